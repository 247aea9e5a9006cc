// A changed text as the bytes of the file that it came from.
import type { SourceText, Splice } from "./text.ts";

/** Each unit of the text with the offset of its first byte, and last the end of them all. */
function unitsOf(bytes: Uint8Array, encoding: string): { unit: string; at: number }[] {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const units: { unit: string; at: number }[] = [];
  for (let at = 0, end = 1; end <= bytes.length; end++) {
    const letter = decoder.decode(bytes.subarray(end - 1, end), { stream: true });
    const isDropped =
      (letter === "\ufeff" && at === 0) || (letter === "\n" && units.at(-1)?.unit === "\r");
    if (letter === "\n" && isDropped) units[units.length - 1].unit = "\r\n";
    if (!isDropped) units.push(...letter.split("").map((unit) => ({ unit, at })));
    if (letter) at = end;
  }
  return [...units, { unit: "", at: bytes.length }];
}

/** Every byte outside the splices stays, and new text gets the file's encoding and line ends. */
export function savedWith({ text, file }: SourceText, splices: Splice[]): Uint8Array {
  const { bytes, encoding } = file ?? { bytes: new TextEncoder().encode(text), encoding: "utf-8" };
  const units = unitsOf(bytes, encoding);
  const bytesOf = (letter: string): number[] => {
    if (encoding === "utf-8") return [...new TextEncoder().encode(letter)];
    const codes = letter.split("").map((unit) => unit.charCodeAt(0));
    if (encoding === "utf-16le") return codes.flatMap((code) => [code & 0xff, code >> 8]);
    if (encoding === "utf-16be") return codes.flatMap((code) => [code >> 8, code & 0xff]);
    // No code page has an encoder here, but a fix writes only ASCII and what the file already holds.
    const index = letter > "\x7f" ? text.indexOf(letter) : -1;
    return index < 0
      ? codes
      : [...bytes.subarray(units[index].at, units[index + letter.length].at)];
  };

  const parts: Iterable<number>[] = [];
  let done = 0;
  for (const { start, end, text: added } of splices.toSorted((x, y) => x.start - y.start)) {
    const near = [text.indexOf("\n", start), text.lastIndexOf("\n")].find((at) => at >= 0);
    const lineEnd = near === undefined ? "\n" : units[near].unit;
    parts.push(
      bytes.subarray(done, units[start].at),
      [...added.replaceAll("\n", lineEnd)].flatMap(bytesOf),
    );
    done = units[end].at;
  }
  return Uint8Array.from([...parts, bytes.subarray(done)].flatMap((part) => [...part]));
}
