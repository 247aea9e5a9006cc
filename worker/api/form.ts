// Forms are read as bytes: a campaign in one may be in any encoding, and the platform assumes UTF-8.
import { refuse } from "../core/campaign/fault.ts";
import type { Source } from "../core/campaign/reader/decode.ts";
import { type Field, optionMeantBy } from "./options.ts";

export interface Form {
  /** The fields named `input`. */
  inputs: Source[];
  fields: Field[];
}

/** In a multipart form or a query. Each one costs CPU time, and few are read. */
export const MAX_FIELDS = 200;
/** A form sent from a file may open with a byte-order mark. */
const INPUT_FIELD = /((?:^|^\xef\xbb\xbf|&(?:amp;)?)input=)[^&]*/g;
/** A field whose name is as long as an option's. A blank one is an option left out. */
const SHORT_FIELD = /(?:^|^\xef\xbb\xbf|&)([\w-]{4,20})=([^&]+)/g;
const PERCENT = 0x25;
const PLUS = 0x2b;
const SPACE = 0x20;
/** By byte; NaN for what is no hexadecimal digit. */
const HEX_VALUES = Float32Array.from({ length: 256 }, (_, byte) =>
  Number.parseInt(String.fromCharCode(byte), 16),
);

/** One character for each byte: enough to find a form's fields, and far cheaper than UTF-8. */
export function byteText(bytes: Uint8Array): string {
  return new TextDecoder("latin1").decode(bytes);
}

/** The `input` fields of a URL-encoded form. Two are enough to refuse it. */
export function encodedInputs(form: Uint8Array): Uint8Array[] {
  const [first, second] = byteText(form).matchAll(INPUT_FIELD);
  return [first, second]
    .filter((match) => match !== undefined)
    .map(({ 0: field, 1: name, index }) =>
      percentDecode(form.subarray(index + name.length, index + field.length)),
    );
}

/** The fields of a URL-encoded form that are options, or are meant to be. */
export function encodedOptions(form: Uint8Array): Field[] {
  return [...byteText(form).matchAll(SHORT_FIELD)]
    .filter(([, name]) => optionMeantBy(name))
    .flatMap(([, name, value]) => [...new URLSearchParams(`${name}=${value.trim()}`)]);
}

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

export async function multipartForm(bytes: Uint8Array, type: string): Promise<Form> {
  if (byteText(bytes).split(/^Content-Disposition/im, MAX_FIELDS + 2).length > MAX_FIELDS + 1) {
    refuse("too-large", `the form has more than ${MAX_FIELDS} fields`);
  }
  const form = await new Response(bytes, { headers: { "Content-Type": type } })
    .formData()
    .catch(() =>
      refuse("syntax", "the body is not the multipart form that its Content-Type names"),
    );
  const inputs: Source[] = [];
  const fields: Field[] = [];
  for (const [name, value] of form) {
    const isText = typeof value === "string";
    if (name === "input") inputs.push(isText ? value : await value.arrayBuffer());
    else if (optionMeantBy(name)) fields.push([name, (isText ? value : await value.text()).trim()]);
  }
  return { inputs, fields: fields.filter(([, value]) => value !== "") };
}
