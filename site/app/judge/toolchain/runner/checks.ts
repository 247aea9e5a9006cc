const LONGEST_TEXT = 1000;

/** What support.c exports: addresses in the program's memory, or 0. */
export interface Checked {
  memory: WebAssembly.Memory;
  /** Of the message of a check in the C++ library. */
  failedAssertion: () => number;
  /** Of the file, line and column that clang hands to UndefinedBehaviorSanitizer. */
  badIndex: () => number;
  missedReturn: () => number;
  /** Of the mangled name of what was thrown. */
  thrownType: () => number;
}

function textIn({ buffer }: WebAssembly.Memory, address: number): string {
  const bytes = new Uint8Array(buffer).slice(address, address + LONGEST_TEXT);
  return new TextDecoder().decode(bytes).split("\0")[0];
}

const PLAIN_TYPES: Record<string, string> = {
  i: "int",
  x: "long long",
  d: "double",
  PKc: "const char*",
};

/** The type of an exception, as far as its name is a plain one. */
export function thrownIn({ memory, thrownType }: Checked): string {
  const mangled = thrownType() ? textIn(memory, thrownType()) : "";
  const [, isStandard, length, rest] = /^N?(St)?(?:3__\d)?(\d+)(.*)/.exec(mangled) ?? [];
  return rest
    ? (isStandard ? "std::" : "") + rest.slice(0, Number(length))
    : (PLAIN_TYPES[mangled] ?? "");
}

/** What the checks saw in a finished run, in a sanitizer's words. */
export function checkReport({ memory, failedAssertion, badIndex, missedReturn }: Checked): string {
  const textAt = (address: number): string => textIn(memory, address);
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
