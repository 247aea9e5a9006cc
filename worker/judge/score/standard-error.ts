const KEPT_LENGTH = 2000;
const MAX_LINES = 12;
const MAX_LINE_LENGTH = 300;

/** The line in which a sanitizer, or a checked library, says what went wrong. */
const CHECK_FAILED = /(?:ERROR|WARNING): (?!Leak)\w+Sanitizer|: runtime error: |^Error: attempt to/;
const DETAIL = /^(?:READ|WRITE) of size|^SUMMARY: |^0x[\da-f]+ is located/;
const FRAME = /^\s+#\d+ 0x/;
const LIBRARY_FRAME = /\/usr\/(?:include|lib)|\/lib\/|libsanitizer|__libc_|\b_start\b/;

export function hasSanitizerReport(errors: string): boolean {
  return CHECK_FAILED.test(errors);
}

/** The end of standard error; or of a sanitizer's long report, the lines that say what and where. */
export function tellingLines(errors: string): string {
  const lines = errors.split(/\r?\n/);
  const start = lines.findIndex((line) => CHECK_FAILED.test(line));
  if (start < 0) return lines.join("\n").slice(-KEPT_LENGTH).trimEnd();

  const isTelling = (line: string): boolean =>
    CHECK_FAILED.test(line) || DETAIL.test(line) || (FRAME.test(line) && !LIBRARY_FRAME.test(line));
  const telling = [...new Set(lines.slice(start).filter(isTelling))];
  return telling
    .slice(0, MAX_LINES)
    .map((line) => line.slice(0, MAX_LINE_LENGTH))
    .join("\n");
}

/** The kinds of fault that were reported, without their places and numbers, which a change moves. */
export const sanitizerFaultsIn = (errors: string): string[] =>
  [...errors.matchAll(/(?:ERROR: \w+Sanitizer: (?!failed)[\w-]+|runtime error: .*)/g)].map(
    ([fault]) => fault.replace(/-?(?:0x[\da-f]+|\d+)/g, "0"),
  );
