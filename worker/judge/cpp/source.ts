import { getBOMEncoding, legacyHookDecode } from "@exodus/bytes/encoding-browser.js";
import { chardet } from "jschardet";
import { decode, type Source } from "../../core/campaign/reader/decode.ts";
import type { SourceText } from "./text.ts";

/**
 * The detector's names, and the Encoding Standard's. Windows-1252 is left out: any bytes are
 * valid in it, so it would win over a short comment in Japanese or Chinese.
 */
const ENCODINGS: Record<string, string> = {
  "utf-8": "utf-8",
  "utf-16-le": "utf-16le",
  "utf-16-be": "utf-16be",
  cp932: "shift_jis",
  gb18030: "gbk",
};

/** A program or a file's name as text. Unlike a campaign, its words are shown, so its code page matters. */
export function decodeWords(bytes: Uint8Array): { text: string; encoding: string } {
  // ASCII tells nothing, and with nothing to read the detector does not load its models.
  const first = bytes.findIndex((byte) => byte === 0 || byte > 0x7f);
  const found = chardet.detect(bytes.subarray(first < 0 ? bytes.length : first & ~1), {
    includeEncodings: Object.keys(ENCODINGS),
    noMatchEncoding: "cp932",
    compatNames: false,
  });
  const encoding = getBOMEncoding(bytes) ?? ENCODINGS[`${found.encoding}`] ?? "utf-8";
  return { text: legacyHookDecode(bytes, encoding), encoding };
}

export function readSource(source: Source): SourceText {
  const bytes = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if (!ArrayBuffer.isView(bytes)) return plainly(decode(bytes));
  // Old Windows tools end a file with Ctrl+Z.
  const body = bytes.at(-1) === 0x1a && !bytes.includes(0) ? bytes.subarray(0, -1) : bytes;
  const { text, encoding } = decodeWords(body);
  return { ...plainly(text), file: { bytes, encoding } };
}

function plainly(text: string): SourceText {
  return { text: text.replace(/\r\n?/g, "\n"), lineEnd: text.includes("\r\n") ? "\r\n" : "\n" };
}
