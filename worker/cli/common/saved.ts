// A changed text as the bytes of the file that it came from.
import { legacyHookDecode } from "@exodus/bytes/encoding-browser.js";
import iconv from "iconv-lite";
import type { SourceText, Splice } from "../../judge/view.ts";

/** Every byte outside the splices stays, even if the code page was mistaken. New text gets the file's encoding and line ends. */
export function savedWith({ text, file }: SourceText, splices: Splice[]): Uint8Array {
  const { bytes, encoding } = file ?? { bytes: Buffer.from(text), encoding: "utf-8" };
  const decodedTo = (end: number): string => legacyHookDecode(bytes.subarray(0, end), encoding);
  // One for each place in the text, where every line end is one character.
  const units = decodedTo(bytes.length).match(/\r\n|./gs) ?? [];

  /** The most bytes that decode to no more than the text before a place. */
  function offsetOf(place: number): number {
    const { length } = units.slice(0, place).join("");
    // A byte-order mark decodes to nothing, but a part of one does not.
    let low = [3, 2].find((end) => end <= bytes.length && decodedTo(end) === "") ?? 0;
    for (let high = bytes.length; low < high; ) {
      const middle = Math.ceil((low + high) / 2);
      if (decodedTo(middle).length <= length) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  const parts: Uint8Array[] = [];
  let done = 0;
  for (const { start, end, text: added } of splices.toSorted((x, y) => x.start - y.start)) {
    const near = [text.indexOf("\n", start), text.lastIndexOf("\n")].find((at) => at >= 0);
    const lineEnd = near === undefined ? "\n" : units[near];
    parts.push(
      bytes.subarray(done, offsetOf(start)),
      iconv.encode(added.replaceAll("\n", lineEnd), encoding),
    );
    done = offsetOf(end);
  }
  return Buffer.concat([...parts, bytes.subarray(done)]);
}
