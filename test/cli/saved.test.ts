import { expect, test } from "vitest";
import { savedWith } from "../../worker/cli/common/saved.ts";
import { readSource } from "../../worker/judge/cpp/source.ts";

const raw = (text) => Buffer.from(text, "latin1");
const wide = (text) => Buffer.from(text, "utf16le");

// The second line is copied to the start of the third, whose b becomes c.
// biome-ignore format: one file a line
test.each([
  ["a mark and CRLF", Buffer.from("\ufeffa\r\n// 😀\r\nb"), Buffer.from("\ufeffa\r\n// 😀\r\n// 😀\r\nc")],
  ["mixed line ends", raw("a\r\nx\nb\r\nz\r"), raw("a\r\nx\nx\r\nc\r\nz\r")],
  ["Shift-JIS and Ctrl+Z", raw("a\n// \x82\xcc\x95\x5c\nb\n\x1a"), raw("a\n// \x82\xcc\x95\x5c\n// \x82\xcc\x95\x5c\nc\n\x1a")],
  ["GBK", raw("a\r\n// \xc5\xc5\xd0\xf2\r\nb"), raw("a\r\n// \xc5\xc5\xd0\xf2\r\n// \xc5\xc5\xd0\xf2\r\nc")],
  ["UTF-16", wide("\ufeffa\r\n// 表\r\nb"), wide("\ufeffa\r\n// 表\r\n// 表\r\nc")],
  ["UTF-16, big end first", wide("\ufeffa\n// 表\nb").swap16(), wide("\ufeffa\n// 表\n// 表\nc").swap16()],
])("a change keeps %s", (_name, before, after) => {
  const source = readSource(before);
  const start = source.text.indexOf("b");
  const splice = { start, end: start + 1, text: `${source.text.split("\n")[1]}\nc` };
  expect(Buffer.from(savedWith(source, [splice]))).toEqual(after);
  expect(Buffer.from(savedWith(source, []))).toEqual(before);
});
