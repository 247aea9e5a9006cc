// Each carrier only turns its bytes into fields. What they mean is for request.ts.
import * as multipart from "multipasta";
import { InputError, refuse } from "../core/campaign/fault.ts";
import { bareName, encodedFields, type Field, limitFields } from "../core/campaign/fields.ts";
import { fieldsInLink } from "../core/campaign/link.ts";
import { decode } from "../core/campaign/reader/decode.ts";
import type { ApiContext } from "./env.ts";

/** Contest text, JSON, a comment or a link shows itself before a form's first name would end. */
const FORM_START = /^[^=&\r\n#/{"\0]*[=&]/;
const INPUT_OR_COMMENT = /(?:^|[&;])(input)=|\s#|\s\/\//;

/** Decoding is slow where bytes are not UTF-8, so a body is first told by its start. */
export const startOf = (bytes: Uint8Array): string => decode(bytes.subarray(0, 256));
/** Reading a part's headers costs much more than reading its value. Each counts 32 more, as in HTTP/2. */
const MAX_HEADER_BYTES = 40 * 1024;
/** Bare characters outside ASCII cost several times as much. A campaign in full width has 5,000. */
const MAX_UNESCAPED = 10_000;

export function fieldsInQuery(c: ApiContext): Field<string | undefined>[] {
  return fieldsInLink(new URL(c.req.url).search);
}

/** The fields of a body that is a form. curl calls every body URL-encoded, so only the content can tell. */
export function fieldsInForm(bytes: Uint8Array, type: string): Field[] | undefined {
  const start = startOf(bytes);
  if (/^multipart\/form-data/i.test(type) && (/boundary/i.test(type) || start.startsWith("--")))
    return multipartFields(bytes, type);
  if (!FORM_START.test(start)) return undefined;
  const text = decode(bytes);
  const [line] = text.split(/[\r\n]/, 1);
  // Above other lines, "seed=5" is a title.
  const isForm = text.trimEnd().length <= line.length || INPUT_OR_COMMENT.exec(line)?.[1];
  if (!isForm) return undefined;
  if (text.split(/[\x80-\uffff]/, MAX_UNESCAPED + 1).length > MAX_UNESCAPED)
    refuse("too-large", `the form has ${MAX_UNESCAPED} or more characters that should be escaped`);
  return encodedFields(text);
}

/** The platform's own reader refuses the unquoted names that .NET writes. */
function multipartFields(bytes: Uint8Array, type: string): Field[] {
  const fields: Field[] = [];
  let isWhole = false;
  let headerBytes = 0;
  const onField = (part: multipart.PartInfo, value: Uint8Array): void => {
    for (const line of Object.values(part.headers).flat()) headerBytes += line.length + 32;
    if (headerBytes > MAX_HEADER_BYTES) refuse("too-large", "the form's headers are too long");
    if (!part.contentDisposition) refuseBroken();
    limitFields(fields.push([bareName(part.name), value]));
  };
  try {
    const parser = multipart.make({
      headers: { "content-type": type },
      isFile: () => false,
      onFile: refuseBroken,
      onField,
      onError: refuseBroken,
      onDone: () => {
        isWhole = true;
      },
    });
    parser.write(bytes);
    parser.end();
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  return isWhole ? fields : refuseBroken();
}

function refuseBroken(): never {
  refuse(
    "syntax",
    "the body is not a whole multipart form, with CRLF line ends and the boundary that its Content-Type names",
  );
}
