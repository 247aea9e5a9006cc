import { InputError, refuse } from "../core/campaign/fault.ts";
import type { Source } from "../core/campaign/reader/decode.ts";
import { parse } from "../core/campaign/reader/parse.ts";
import type { Campaign } from "../core/campaign/schema.ts";
import { decodeToken } from "../core/campaign/share.ts";
import type { ApiContext } from "./env.ts";

/** The campaign in `?s=` or `?input=`. */
export function campaignInQuery(c: ApiContext): Campaign {
  const tokens = c.req.queries("s") ?? [];
  const inputs = encodedInputs(new URL(c.req.url).search.slice(1));
  const source = onlyOne([...tokens, ...inputs], "?s=TOKEN or ?input=TEXT");
  return typeof source === "string" ? decodeToken(source) : parse(source);
}

/** The campaign in a body: raw, or as the form field `input`. */
export async function campaignInBody(c: ApiContext): Promise<Campaign> {
  const type = c.req.header("Content-Type") ?? "";
  const bytes = new Uint8Array(await c.req.arrayBuffer());
  if (/^multipart\/form-data.*boundary=/i.test(type)) {
    return parse(onlyOne(await multipartInputs(bytes, type), 'the form field "input"'));
  }

  // curl calls every body a form, so only the content can tell.
  const text = new TextDecoder().decode(bytes);
  const inputs = encodedInputs(text);
  if (inputs.length > 0) return parse(onlyOne(inputs, 'the form field "input"'));
  try {
    return parse(bytes);
  } catch (error) {
    const mayBeStripped = type.includes("urlencoded") && /^[^\r\n{[]+$/.test(text);
    throw error instanceof InputError && mayBeStripped ? withCurlAdvice(error) : error;
  }
}

function onlyOne<T>(values: T[], where: string): T {
  if (values.length === 0) refuse("empty", `there is no input; expected ${where}`);
  if (values.length > 1)
    refuse("ambiguous", `expected one campaign in ${where}; found ${values.length}`);
  return values[0];
}

/** The `input` fields of a URL-encoded form, as bytes: URLSearchParams would assume UTF-8. */
function encodedInputs(form: string): Uint8Array[] {
  return Array.from(form.matchAll(/(?:^|&)input=([^&]*)/g), ([, value]) => percentDecode(value));
}

function percentDecode(value: string): Uint8Array {
  const bytes = new TextEncoder().encode(value.replaceAll("+", " "));
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    const hex = bytes[i] === 0x25 ? String.fromCharCode(bytes[i + 1], bytes[i + 2]) : "";
    const isEscape = hex !== "" && /^[\da-f]{2}$/i.test(hex);
    bytes[length++] = isEscape ? Number.parseInt(hex, 16) : bytes[i];
    if (isEscape) i += 2;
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
