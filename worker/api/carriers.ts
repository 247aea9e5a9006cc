// Each carrier only turns its bytes into fields. What they mean is for request.ts.
import * as multipart from "multipasta";
import { InputError, refuse } from "../core/campaign/fault.ts";
import { bareName, encodedFields, type Field, limitFields } from "../core/campaign/fields.ts";
import { fieldsInLink } from "../core/campaign/link.ts";
import { decode } from "../core/campaign/reader/decode.ts";
import type { ApiContext } from "./env.ts";

/** Contest text, JSON, a comment or a link shows itself before a form's first name would end. */
const FORM_START = /^[^=&\r\n#/{"\0]{0,200}[=&].*/;
const INPUT_OR_COMMENT = /(?:^|[&;])(input)=|\s#|\s\/\//;

export function fieldsInQuery(c: ApiContext): Field<string | undefined>[] {
  return fieldsInLink(new URL(c.req.url).search);
}

/** The fields of a body that is a form. curl calls every body URL-encoded, so only the content can tell. */
export function fieldsInForm(bytes: Uint8Array, type: string): Field[] | undefined {
  const text = decode(bytes);
  if (/^multipart\/form-data/i.test(type) && (/boundary/i.test(type) || text.startsWith("--")))
    return multipartFields(bytes, type);
  const [line] = FORM_START.exec(text) ?? [];
  // Above other lines, "seed=5" is a title.
  const isForm = line && (text.trimEnd().length <= line.length || INPUT_OR_COMMENT.exec(line)?.[1]);
  return isForm ? encodedFields(text) : undefined;
}

/** The platform's own reader refuses the unquoted names that .NET writes. */
function multipartFields(bytes: Uint8Array, type: string): Field[] {
  const fields: Field[] = [];
  let isWhole = false;
  try {
    const parser = multipart.make({
      headers: { "content-type": type },
      isFile: () => false,
      onFile: refuseBroken,
      onField: ({ name, contentDisposition }, value) =>
        contentDisposition ? limitFields(fields.push([bareName(name), value])) : refuseBroken(),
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
