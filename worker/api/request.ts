import type * as v from "valibot";
import { excerpt, InputError, refuse } from "../core/campaign/fault.ts";
import { bareName, byteText, type Field } from "../core/campaign/fields.ts";
import { campaignInLink } from "../core/campaign/link.ts";
import { decode, type Source } from "../core/campaign/reader/decode.ts";
import { parseRequest } from "../core/campaign/reader/parse.ts";
import type { Campaign } from "../core/campaign/schema.ts";
import { encodeToken } from "../core/campaign/share.ts";
import { placeOfPath } from "../core/campaign/validate.ts";
import { validOptions } from "../core/options.ts";
import { spellingDistance } from "../core/spelling.ts";
import { readBody } from "./body.ts";
import { fieldsInForm, fieldsInQuery } from "./carriers.ts";
import type { ApiContext } from "./env.ts";
import { replyOptionsSchema } from "./schemas.ts";

export interface SolveRequest {
  campaign: Campaign;
  options: v.InferOutput<typeof replyOptionsSchema>;
}

const OPTIONS = Object.keys(replyOptionsSchema.entries);
/** A token, an input and a body may agree. */
const MOST_CAMPAIGNS = 3;

export function requestInQuery(c: ApiContext): SolveRequest {
  return meaningOf(fieldsInQuery(c), "?s=TOKEN or ?input=TEXT");
}

/** A body that is no form is itself the input. */
export function requestInBody(c: ApiContext): Promise<SolveRequest> {
  const type = c.req.header("Content-Type") ?? "";
  return readBody(c, (bytes) => {
    const form = fieldsInForm(bytes, type);
    try {
      const fields = form ?? (bytes.length > 0 ? [["input", bytes] as Field] : []);
      return meaningOf([...fieldsInQuery(c), ...fields], 'the body, or its form field "input"');
    } catch (error) {
      throw !form && type.includes("urlencoded") ? withCurlAdvice(error, bytes) : error;
    }
  });
}

/** Decides which field is the campaign and which are options, whatever carried them. The rest pass. */
function meaningOf(given: Field[], where: string): SolveRequest {
  const fields = [...given];
  const read = ([name, value = ""]: Field): Campaign =>
    name === "s" ? campaignInLink(textOf(value)) : parseRequest(value as Source, {}, fields);
  const named = given.filter(([name]) => name === "input" || name === "s");
  if (named.length === 0) refuse("empty", `there is no input; expected ${where}`);
  // Beside an input, an `s` that starts like no token is some other program's.
  const likely = named.filter(([name, value]) => name !== "s" || textOf(value).startsWith("1"));
  const campaign = likely.length > 1 ? agreed(likely, read) : read(likely[0] ?? named[0]);
  if (!campaign) refuse("ambiguous", `expected one campaign in ${where}; found more`);
  return { campaign, options: validOptions(replyOptionsSchema, byName(fields.flatMap(asOptions))) };
}

/** The campaign that several fields give, if each gives the same. */
function agreed(fields: Field[], read: (field: Field) => Campaign): Campaign | undefined {
  try {
    const campaigns = fields.length <= MOST_CAMPAIGNS ? fields.map(read) : [];
    return new Set(campaigns.map(encodeToken)).size === 1 ? campaigns[0] : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The option that a field gives, if any. One that is misspelt or nested is refused. */
function asOptions([spelling, value]: Field): Field<string>[] {
  const name = bareName(spelling);
  const meant = optionMeantBy(name);
  if (!meant) {
    const inner = value?.constructor === Object ? Object.entries(value) : [];
    return inner.flatMap(([key, each]) => asOptions([`${name}.${key}`, each]));
  }
  const text = textOf(value).trim().toLowerCase();
  // A form's empty box is an option left out. In a link, a name with no value is a mistake.
  if (value !== undefined && text === "") return [];
  if (meant !== name)
    refuse("bad-option", `there is no such option; did you mean ${meant}?`, placeOfPath([name]));
  return [[name, text]];
}

function optionMeantBy(name: string): string | undefined {
  // No other word is like "collaborators", so it may be misspelt in any number of places.
  if (/^coll?[ao]b|collaborator/i.test(name)) return "collaborators";
  const word = /\w*(?=\]?$)/.exec(name.slice(-20).replaceAll("-", "_"))?.[0].toLowerCase() ?? "";
  return OPTIONS.find((option) => spellingDistance(word, option) < Infinity);
}

function textOf(value: unknown): string {
  if (value instanceof Uint8Array) return decode(value);
  return typeof value === "object" && value ? JSON.stringify(value) : `${value ?? ""}`;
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
  if (!(error instanceof InputError) || !/^[^\r\n{[]+$/.test(byteText(bytes))) return error;
  const [first, ...rest] = error.faults;
  const message =
    "the body has no line ends; `curl -d @FILE` strips them, so use `curl --data-binary @FILE`";
  const advice = { code: "stripped-line-ends", message } as const;
  return first.code === "bad-option" ? error : new InputError([first, advice, ...rest]);
}
