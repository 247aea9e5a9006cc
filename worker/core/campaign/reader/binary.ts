import type { Source } from "./decode.ts";

/** The first bytes of files that people take for text. An .xlsx or a .docx file is a ZIP archive. */
const SIGNATURES = [
  ["\x1f\x8b", "gzip"],
  ["\x28\xb5\x2f\xfd", "zstd"],
  ["PK\x03\x04", "ZIP, .xlsx, .docx"],
  ["\xd0\xcf\x11\xe0", ".xls, .doc"],
  ["%PDF-", "PDF"],
  ["\x89PNG", "PNG"],
  ["\xff\xd8\xff", "JPEG"],
  ["\x7fELF", "ELF"],
  ["MZ\x90", ".exe"],
];
const LONGEST_SIGNATURE = 5;

/** The name of a file's format, if it is known to be no text. */
export function binaryFormatOf(source: Source): string | undefined {
  const bytes = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if (!ArrayBuffer.isView(bytes)) return undefined;
  const start = String.fromCharCode(...bytes.subarray(0, LONGEST_SIGNATURE));
  return SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
}
