import type * as v from "valibot";
import { excerpt, InputError, refuse } from "../core/campaign/fault.ts";
import type { Field } from "../core/campaign/fields.ts";
import { TASK_LIMITS } from "../core/campaign/limits.ts";
import { textOf } from "../core/campaign/reader/decode.ts";
import { readFields } from "../core/campaign/reader/parse.ts";
import type { Campaign } from "../core/campaign/schema.ts";
import { placeOfPath } from "../core/campaign/validate.ts";
import { validOptions } from "../core/options.ts";
import { spellingDistance } from "../core/spelling.ts";
import { readBody } from "./body.ts";
import { fieldsInForm, fieldsInQuery, startOf } from "./carriers.ts";
import type { ApiContext } from "./env.ts";
import { replyOptionsSchema } from "./schemas.ts";

export interface SolveRequest {
  campaign: Campaign;
  options: v.InferOutput<typeof replyOptionsSchema>;
}

const OPTIONS = Object.keys(replyOptionsSchema.entries);
/** Longer than any option's name, with the name of a field around it. */
const NAME_END = 60;

export function requestInQuery(c: ApiContext): SolveRequest {
  return meaningOf(fieldsInQuery(c));
}

export function requestInBody(c: ApiContext): Promise<SolveRequest> {
  const type = c.req.header("Content-Type") ?? "";
  return readBody(c, (bytes) => requestOf(fieldsInQuery(c), bytes, type));
}

/** A body that is no form is itself the input. */
export function requestOf(query: Field[], body: Uint8Array, type: string): SolveRequest {
  const form = fieldsInForm(body, type);
  try {
    return meaningOf([...query, ...(form ?? [["input", body] as Field])]);
  } catch (error) {
    throw !form && type.includes("urlencoded") ? withCurlAdvice(error, body) : error;
  }
}

function meaningOf(given: Field[]): SolveRequest {
  const { campaign, fields } = readFields(given, { limits: TASK_LIMITS, takesOptions: true });
  return { campaign, options: validOptions(replyOptionsSchema, byName(fields.flatMap(asOption))) };
}

/** The option that a field gives, if any. One that is misspelt or nested is refused. */
function asOption([name, value]: Field): Field<string>[] {
  const meant = optionMeantBy(name.slice(-NAME_END));
  if (!meant) return [];
  const text = textOf(value).trim().toLowerCase();
  // An empty control is an option left out, but a name with no "=" is a mistake.
  if (value !== undefined && text === "") return [];
  if (meant !== name)
    refuse("bad-option", `there is no such option; did you mean ${meant}?`, placeOfPath([name]));
  return [[name, text]];
}

function optionMeantBy(name: string): string | undefined {
  // No other word is like "collaborators", so it may be misspelt in any number of places.
  if (/\bcoll?[ao]b|collaborator/i.test(name)) return "collaborators";
  const word = /(?<![\w-])[\w-]*(?=\]?$)/.exec(name)?.[0].toLowerCase() ?? "";
  return OPTIONS.find((option) => spellingDistance(word, option) < Infinity);
}

/** Fields by name. Of two values for one name, one would be dropped in silence. */
export function byName(fields: Field<string>[]): Record<string, string> {
  const values = new Map<string, string>();
  for (const [name, value] of fields) {
    const earlier = values.get(name) ?? value;
    if (earlier !== value) {
      const found = `${excerpt(earlier)} and ${excerpt(value)}`;
      refuse("ambiguous", `expected one value; found ${found}`, placeOfPath([name]));
    }
    values.set(name, value);
  }
  return Object.fromEntries(values);
}

function withCurlAdvice(error: unknown, bytes: Uint8Array): unknown {
  const isOneLine = !bytes.includes(10) && !bytes.includes(13) && !/[{[]/.test(startOf(bytes));
  if (!(error instanceof InputError) || !isOneLine) return error;
  const [first, ...rest] = error.faults;
  const message =
    "the body has no line ends; `curl -d @FILE` strips them, so use `curl --data-binary @FILE`";
  const advice = { code: "stripped-line-ends", message } as const;
  return first.line ? new InputError([first, advice, ...rest]) : error;
}
