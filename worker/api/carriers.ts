// Each carrier only turns its bytes into fields. What they mean is for request.ts.
import type { MiddlewareHandler } from "hono";
import { refuse } from "../core/campaign/fault.ts";
import { bareName, byteText, encodedFields, type Field } from "../core/campaign/fields.ts";
import { fieldsInLink } from "../core/campaign/link.ts";
import type { ApiContext } from "./env.ts";
import { replyOptionsSchema } from "./schemas.ts";

/** Each one costs CPU time, and few are read. */
const MAX_FIELDS = 200;
const BOUNDARY = /^multipart\/form-data.*boundary\s*=\s*"?([^";]*[^";\s])/i;
/** A client that sets Content-Type by hand leaves the boundary out of it. */
const FIRST_BOUNDARY = /^--(\S{1,70})\r?\nContent-/i;
const PART_NAME = /^Content-Disposition:.*?;\s*name\s*=\s*(?:"([^"]*)"|([^;\s]*))/im;
/** A text's first line ends, or comes to a comment, a link or JSON, before a form's first name would. */
const FORM_START = /^[^=&\r\n#/{\0]*[=&]/;
const INPUT_FIELD = /(?:^|[&;])(?:%\w\w|[^\w&;]){0,4}input(?:%\w\w|[^\w&;]){0,4}=/;
/** A title such as "seed=5" starts like a form, and a comment below it may hold a link. */
const COMMENT = /(?<![=&])#|(?<!:)\/\//;
const OUR_NAMES = ["input", "coll?[ao]b", ...Object.keys(replyOptionsSchema.entries)].join("|");
const OUR_FIELD = new RegExp(`(?:^|&)(?:(?:amp;)?s=|[^&=]{0,20}(?:${OUR_NAMES}))[^&]*`, "gi");

const isLong = (encoded: string): boolean => encoded.split("&", MAX_FIELDS + 1).length > MAX_FIELDS;

export const queryLimit: MiddlewareHandler = (c, next) => {
  if (!isLong(c.req.url)) return next();
  refuse("too-large", `the query has more than ${MAX_FIELDS} fields`);
};

export function fieldsInQuery(c: ApiContext): Field<string | undefined>[] {
  return fieldsInLink(new URL(c.req.url).search);
}

/** The fields of a body that is a form. curl calls every body a form, so only the content can tell. */
export function fieldsInForm(bytes: Uint8Array, type: string): Field[] | undefined {
  const text = byteText(bytes);
  const boundary = (BOUNDARY.exec(type) ?? FIRST_BOUNDARY.exec(text))?.[1];
  if (boundary) return multipartFields(bytes, text, boundary);
  const input = FORM_START.test(text) ? text.search(INPUT_FIELD) : -1;
  if (input < 0 || COMMENT.test(text.slice(0, input))) return undefined;
  return isLong(text) ? ourFieldsIn(bytes, text) : encodedFields(bytes);
}

/** A URL-encoded form may have any number of another program's fields, so these are not even decoded. */
function ourFieldsIn(bytes: Uint8Array, text: string): Field[] {
  const fields: Field[] = [];
  for (const { 0: field, index } of text.matchAll(OUR_FIELD)) {
    if (fields.length === MAX_FIELDS) refuseLong();
    fields.push(...encodedFields(bytes.subarray(index, index + field.length)));
  }
  return fields;
}

/** The platform's own reader refuses the unquoted names that .NET writes, and takes all text for UTF-8. */
function multipartFields(bytes: Uint8Array, text: string, boundary: string): Field[] {
  const delimiter = `\n--${boundary}`;
  const [preamble, ...parts] = `\n${text}`.split(delimiter, MAX_FIELDS + 3);
  if (parts.length > MAX_FIELDS + 1) refuseLong();
  if (!parts.pop()?.startsWith("--")) refuseBroken();
  let end = preamble.length - 1;
  return parts.map((part) => {
    const start = end + delimiter.length;
    end = start + part.length;
    const head = /^.*?\n\r?(?:\n|$)/s.exec(part)?.[0] ?? refuseBroken();
    const [, quoted, bare] = PART_NAME.exec(head) ?? refuseBroken();
    const value = bytes.subarray(start + head.length, part.endsWith("\r") ? end - 1 : end);
    return [bareName(quoted ?? bare), value];
  });
}

function refuseLong(): never {
  refuse("too-large", `the form has more than ${MAX_FIELDS} fields`);
}

function refuseBroken(): never {
  refuse("syntax", "the body is not the multipart form that its Content-Type names");
}
