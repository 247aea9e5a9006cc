import type { MiddlewareHandler } from "hono";
import { InputError, refuse } from "../core/campaign/fault.ts";
import type { Source } from "../core/campaign/reader/decode.ts";
import { parse } from "../core/campaign/reader/parse.ts";
import type { Campaign } from "../core/campaign/schema.ts";
import { decodeToken } from "../core/campaign/share.ts";
import type { ApiContext } from "./env.ts";

/** In a form or a query. Each one costs CPU time, and few are read. */
const MAX_FIELDS = 200;
/** A form sent from a file may open with a byte-order mark. */
const INPUT_FIELD = /((?:^|^\xef\xbb\xbf|&)input=)[^&]*/g;
const PERCENT = 0x25;
const PLUS = 0x2b;
const SPACE = 0x20;
/** By byte; NaN for what is no hexadecimal digit. */
const HEX_VALUES = Float32Array.from({ length: 256 }, (_, byte) =>
  Number.parseInt(String.fromCharCode(byte), 16),
);

export const queryLimit: MiddlewareHandler = (c, next) => {
  if (c.req.url.split("&", MAX_FIELDS + 1).length <= MAX_FIELDS) return next();
  refuse("too-large", `the query has more than ${MAX_FIELDS} fields`);
};

/** The campaign in `?s=` or `?input=`. */
export function campaignInQuery(c: ApiContext): Campaign {
  const tokens = c.req.queries("s") ?? [];
  const inputs = encodedInputs(new TextEncoder().encode(new URL(c.req.url).search.slice(1)));
  const source = onlyOne([...tokens, ...inputs], "?s=TOKEN or ?input=TEXT");
  return typeof source === "string" ? decodeToken(source) : parse(percentDecode(source));
}

/** The campaign in a body: raw, or as the form field `input`. */
export async function campaignInBody(c: ApiContext): Promise<Campaign> {
  const type = c.req.header("Content-Type") ?? "";
  const bytes = new Uint8Array(await c.req.arrayBuffer());
  if (/^multipart\/form-data.*boundary=/i.test(type)) {
    if (byteText(bytes).split(/^Content-Disposition/im, MAX_FIELDS + 2).length > MAX_FIELDS + 1) {
      refuse("too-large", `the form has more than ${MAX_FIELDS} fields`);
    }
    return parse(onlyOne(await multipartInputs(bytes, type), 'the form field "input"'));
  }

  // curl calls every body a form, so only the content can tell.
  const inputs = encodedInputs(bytes);
  if (inputs.length > 0) return parse(percentDecode(onlyOne(inputs, 'the form field "input"')));
  try {
    return parse(bytes);
  } catch (error) {
    const mayBeStripped = type.includes("urlencoded") && /^[^\r\n{[]+$/.test(byteText(bytes));
    throw error instanceof InputError && mayBeStripped ? withCurlAdvice(error) : error;
  }
}

function onlyOne<T>(values: T[], where: string): T {
  if (values.length === 0) refuse("empty", `there is no input; expected ${where}`);
  if (values.length > 1) refuse("ambiguous", `expected one campaign in ${where}; found more`);
  return values[0];
}

/** One character for each byte: enough to find a form's fields, and far cheaper than UTF-8. */
function byteText(bytes: Uint8Array): string {
  return new TextDecoder("latin1").decode(bytes);
}

/** The `input` fields of a URL-encoded form, still encoded. Two are enough to refuse it. */
function encodedInputs(form: Uint8Array): Uint8Array[] {
  const [first, second] = byteText(form).matchAll(INPUT_FIELD);
  return [first, second]
    .filter((match) => match !== undefined)
    .map(({ 0: field, 1: name, index }) =>
      form.subarray(index + name.length, index + field.length),
    );
}

/** Gives bytes: URLSearchParams would assume UTF-8. */
export function percentDecode(value: Uint8Array): Uint8Array {
  const bytes = value.slice();
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    const mayEscape = bytes[i] === PERCENT && i + 2 < bytes.length;
    const escaped = mayEscape ? 16 * HEX_VALUES[bytes[i + 1]] + HEX_VALUES[bytes[i + 2]] : -1;
    if (escaped >= 0) i += 2;
    bytes[length++] = escaped >= 0 ? escaped : bytes[i] === PLUS ? SPACE : bytes[i];
  }
  return bytes.subarray(0, length);
}

async function multipartInputs(bytes: Uint8Array, type: string): Promise<Source[]> {
  const form = await new Response(bytes, { headers: { "Content-Type": type } })
    .formData()
    .catch(() =>
      refuse("syntax", "the body is not the multipart form that its Content-Type names"),
    );
  return Promise.all(
    form.getAll("input").map((field) => (typeof field === "string" ? field : field.arrayBuffer())),
  );
}

function withCurlAdvice({ faults }: InputError): InputError {
  const [first, ...rest] = faults;
  const message =
    "the body has no line ends; `curl -d @FILE` strips them, so use `curl --data-binary @FILE`";
  return new InputError([first, { code: "stripped-line-ends", message }, ...rest]);
}
