import { printable } from "../../core/campaign/fault.ts";

/** Words quoted so that a POSIX shell passes each on as it is. */
export function shellWords(words: string[]): string {
  const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;
  return printable(
    words.map((word) => (/^[\w+,./:=@-]+$/.test(word) ? word : quote(word))).join(" "),
  );
}
