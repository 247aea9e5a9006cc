import { describeValue, refuse } from "../fault.ts";
import { fold } from "./fold.ts";

/** Text, or the bytes of a file. */
export type Source = string | Uint8Array | ArrayBuffer;

const LEGACY_ENCODINGS = ["shift_jis", "gbk", "windows-1252"];
const SAMPLE_LENGTH = 4096;

/** Text from a file of any encoding that people save in, without its byte-order mark. */
export function decode(source: Source): string {
  if (typeof source === "string") return source.replace(/^\ufeff/, "");
  if (source instanceof ArrayBuffer) return decode(new Uint8Array(source));
  if (!ArrayBuffer.isView(source)) {
    refuse("wrong-type", `expected text or bytes; found ${describeValue(source)}`);
  }
  const wide = wideEncoding(source);
  if (wide) return new TextDecoder(wide).decode(source);
  return decodeStrictly(source, "utf-8") ?? decodeLegacy(source);
}

/** UTF-16 shows by its byte-order mark, or by the zero byte beside each ASCII character. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";

  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  if (!sample.includes(0)) return undefined;
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  // One stray NUL in a short ASCII text is no pattern.
  if (Math.abs(zeros[0] - zeros[1]) < Math.max(2, sample.length / 8)) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: false }).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * Code pages carry no mark, but agree on ASCII. A wrong one turns full-width digits and spaces
 * into stray letters, so the one that leaves the fewest of those is taken.
 */
function decodeLegacy(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const ranked = LEGACY_ENCODINGS.map((encoding) => ({
    encoding,
    strays: fold(new TextDecoder(encoding).decode(sample)).replace(/[ -~\s\u200b]+/g, "").length,
  })).sort((left, right) => left.strays - right.strays);
  for (const { encoding } of ranked) {
    const text = decodeStrictly(bytes, encoding);
    if (text !== undefined) return text;
  }
  return new TextDecoder("windows-1252").decode(bytes);
}
