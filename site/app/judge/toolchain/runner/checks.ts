const LONGEST_TEXT = 1000;

/** What support.c exports: addresses in the program's memory, or 0. */
export interface Checked {
  memory: WebAssembly.Memory;
  /** Of the message of a check in the C++ library. */
  failedAssertion: () => number;
  /** Of the file, line and column that clang hands to UndefinedBehaviorSanitizer. */
  badIndex: () => number;
  missedReturn: () => number;
}

/** What the checks saw in a finished run, in a sanitizer's words. */
export function checkReport({ memory, failedAssertion, badIndex, missedReturn }: Checked): string {
  const textAt = (address: number): string => {
    const bytes = new Uint8Array(memory.buffer).slice(address, address + LONGEST_TEXT);
    return new TextDecoder().decode(bytes).split("\0")[0];
  };
  const at = (place: number, fault: string): string => {
    const [file, line, column] = new Uint32Array(memory.buffer, place, 3);
    return `\n${textAt(file)}:${line}:${column}: runtime error: ${fault}\n`;
  };
  if (missedReturn()) return at(missedReturn(), "the function ended without a return");
  if (badIndex()) return at(badIndex(), "index out of bounds");
  return failedAssertion()
    ? `\nmain.cpp: runtime error: ${textAt(failedAssertion()).replace(/^.*?failed: /, "")}\n`
    : "";
}
