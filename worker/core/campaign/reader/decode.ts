import { legacyHookDecode } from "@exodus/bytes/encoding-browser.js";
import { describeValue, refuse } from "../fault.ts";

/** Text, or the bytes of a file. */
export type Source = string | Uint8Array | ArrayBuffer;

export const isSource = (value: unknown): value is Source =>
  typeof value === "string" || value instanceof ArrayBuffer || ArrayBuffer.isView(value);

/** The Encoding Standard's "decode": by the byte-order mark, or else as UTF-8. Other bytes become U+FFFD. */
export function decode(source: Source): string {
  if (!isSource(source))
    refuse("wrong-type", `expected text or bytes; found ${describeValue(source)}`);
  return typeof source === "string" ? source.replace(/^\ufeff/, "") : legacyHookDecode(source);
}

/** A field's value as text, whether it came as bytes or as JSON. */
export function textOf(value: unknown): string {
  return isSource(value) ? decode(value) : value == null ? "" : JSON.stringify(value);
}
