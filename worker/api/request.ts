import type { MiddlewareHandler } from "hono";
import { InputError, refuse } from "../core/campaign/fault.ts";
import { TASK_LIMITS } from "../core/campaign/limits.ts";
import { campaignInLink, inputInLink } from "../core/campaign/link.ts";
import { decode } from "../core/campaign/reader/decode.ts";
import { readJson } from "../core/campaign/reader/json.ts";
import { parse } from "../core/campaign/reader/parse.ts";
import type { Campaign } from "../core/campaign/schema.ts";
import { validate } from "../core/campaign/validate.ts";
import { readBody } from "./body.ts";
import type { ApiContext } from "./env.ts";
import { byteText, encodedInputs, encodedOptions, MAX_FIELDS, multipartForm } from "./form.ts";
import { type Field, fieldsInQuery, optionMeantBy } from "./options.ts";

/** A campaign, and the fields that came with it. */
export interface SolveRequest {
  campaign: Campaign;
  fields: Field[];
}

const FORM_FIELD = 'the form field "input"';
/** A text's first line ends, or comes to a comment or a link, before a form's first name would. */
const FORM_START = /^([^=&\r\n#/{]*)[=&]/;
const JSON_WITH_INPUT = /^(?:\xef\xbb\xbf)?\s*\{[\s\S]*"input"/;

export const queryLimit: MiddlewareHandler = (c, next) => {
  if (c.req.url.split("&", MAX_FIELDS + 1).length <= MAX_FIELDS) return next();
  refuse("too-large", `the query has more than ${MAX_FIELDS} fields`);
};

/** The campaign in `?s=` or `?input=`. */
export function requestInQuery(c: ApiContext): SolveRequest {
  const fields = fieldsInQuery(c);
  const tokens = fields.flatMap(([name, value]) => (name === "s" ? [value] : []));
  const inputs = encodedInputs(new TextEncoder().encode(new URL(c.req.url).search.slice(1)));
  const source = onlyOne([...tokens, ...inputs], "?s=TOKEN or ?input=TEXT");
  const campaign =
    typeof source === "string" ? campaignInLink(source) : parse(inputInLink(decode(source)));
  return { campaign, fields };
}

/** The campaign in a body: raw, or as the `input` of a form or of JSON. */
export async function requestInBody(c: ApiContext): Promise<SolveRequest> {
  const type = c.req.header("Content-Type") ?? "";
  const { campaign, fields } = await readBody(c, async (bytes) => {
    if (!/^multipart\/form-data.*boundary=/i.test(type))
      return inEncodedForm(bytes) ?? inJsonFields(bytes) ?? inText(bytes, type);
    const { inputs, fields } = await multipartForm(bytes, type);
    return { campaign: parse(onlyOne(inputs, FORM_FIELD)), fields };
  });
  return { campaign, fields: [...fieldsInQuery(c), ...fields] };
}

/** The `input` of a JSON body. A fault's line and column count within the input's own text. */
export function campaignInField(input: unknown): Campaign {
  try {
    return typeof input === "string" ? parse(input) : validate(input);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.faults.map((fault) => ({
        ...fault,
        path: fault.path ? `input.${fault.path}` : "input",
      })),
    );
  }
}

/** curl calls every body a form, so only the content can tell. */
function inEncodedForm(bytes: Uint8Array): SolveRequest | undefined {
  const firstName = FORM_START.exec(byteText(bytes))?.[1];
  const inputs = firstName === undefined ? [] : encodedInputs(bytes);
  // A title such as "seed=5" starts like a form, and a comment below it may hold a link.
  const isText = (): unknown => !firstName?.endsWith("input") && orNothing(() => parse(bytes));
  if (inputs.length === 0 || isText()) return undefined;
  return { campaign: parse(onlyOne(inputs, FORM_FIELD)), fields: encodedOptions(bytes) };
}

/** `{"input": …}` with options beside it. A saved solution's fields are no options. */
function inJsonFields(bytes: Uint8Array): SolveRequest | undefined {
  const text = byteText(bytes);
  if (!JSON_WITH_INPUT.test(text) || text.includes('"plan"')) return undefined;
  // The reader takes more than strict JSON, and explains what it does not.
  const body = orNothing(() => readJson(decode(bytes), TASK_LIMITS) as Record<string, unknown>);
  const { input, output: _, ...others } = body ?? {};
  const fields = Object.entries(others).filter(([, value]) => value !== null);
  if (input === undefined || !fields.every(([name]) => optionMeantBy(name))) return undefined;
  return {
    campaign: campaignInField(input),
    fields: fields.map(([name, value]) => [
      name,
      typeof value === "string" ? value : JSON.stringify(value),
    ]),
  };
}

function inText(bytes: Uint8Array, type: string): SolveRequest {
  try {
    return { campaign: parse(bytes), fields: [] };
  } catch (error) {
    const mayBeStripped = type.includes("urlencoded") && /^[^\r\n{[]+$/.test(byteText(bytes));
    throw error instanceof InputError && mayBeStripped ? withCurlAdvice(error) : error;
  }
}

function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function onlyOne<T>(values: T[], where: string): T {
  if (values.length === 0) refuse("empty", `there is no input; expected ${where}`);
  if (values.length > 1) refuse("ambiguous", `expected one campaign in ${where}; found more`);
  return values[0];
}

function withCurlAdvice({ faults }: InputError): InputError {
  const [first, ...rest] = faults;
  const message =
    "the body has no line ends; `curl -d @FILE` strips them, so use `curl --data-binary @FILE`";
  return new InputError([first, { code: "stripped-line-ends", message }, ...rest]);
}
