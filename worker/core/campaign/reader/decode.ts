import { describeValue, refuse } from "../fault.ts";
import { fold } from "./fold.ts";

/** Text, or the bytes of a file. */
export type Source = string | Uint8Array | ArrayBuffer;

interface Decoded {
  text: string;
  encoding: string;
}

const LEGACY_ENCODINGS = ["shift_jis", "gbk", "windows-1252"];
const SAMPLE_LENGTH = 4096;

/** Text from a file of any encoding that people save in, without its byte-order mark. */
export function decode(source: Source): string {
  if (typeof source === "string") return source.replace(/^\ufeff/, "");
  if (source instanceof ArrayBuffer) return decode(new Uint8Array(source));
  if (!ArrayBuffer.isView(source)) {
    refuse("wrong-type", `expected text or bytes; found ${describeValue(source)}`);
  }
  return decodeNamed(source).text;
}

/** Also tells the encoding. Code pages are told apart by the start of `sample`. */
export function decodeNamed(bytes: Uint8Array, sample: Uint8Array = bytes): Decoded {
  const wide = wideEncoding(bytes);
  return wide
    ? decodeAs(bytes, wide)
    : (decodeStrictly(bytes, "utf-8") ?? decodeLegacy(bytes, sample));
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

function decodeAs(bytes: Uint8Array, encoding: string, fatal = false): Decoded {
  return { text: new TextDecoder(encoding, { fatal, ignoreBOM: false }).decode(bytes), encoding };
}

function decodeStrictly(bytes: Uint8Array, encoding: string): Decoded | undefined {
  try {
    return decodeAs(bytes, encoding, true);
  } catch {
    return undefined;
  }
}

/**
 * Code pages carry no mark, but agree on ASCII. A wrong one turns full-width digits and spaces
 * into stray letters, so the one that leaves the fewest of those is taken.
 */
function decodeLegacy(bytes: Uint8Array, telling: Uint8Array): Decoded {
  const sample = telling.subarray(0, SAMPLE_LENGTH);
  const ranked = LEGACY_ENCODINGS.map((encoding) => ({
    encoding,
    strays: fold(decodeAs(sample, encoding).text).replace(/[ -~\s\u200b]+/g, "").length,
  })).sort((left, right) => left.strays - right.strays);
  for (const { encoding } of ranked) {
    const decoded = decodeStrictly(bytes, encoding);
    if (decoded) return decoded;
  }
  return decodeAs(bytes, "windows-1252");
}
