import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { savedWith } from "../../../worker/cli/common/saved.ts";
import { adapted, withPlainDouble, withWideLong } from "../../../worker/judge/cpp/adaptations.ts";
import { readSource } from "../../../worker/judge/cpp/source.ts";
import { isCode, spelled, tokensOf } from "../../../worker/judge/cpp/tokens.ts";

const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const TEMPLATE = "int unused;\n".repeat(1000);

test.each([
  ["utf-8", bytesOf("\ufeff// 表\r\nx"), "// 表\nx"],
  ["utf-16le", Buffer.from("\ufeff// 表\r\nx", "utf16le"), "// 表\nx"],
  ["utf-16be", Buffer.from("int x; // 表\rx", "utf16le").swap16(), "int x; // 表\nx"],
  ["shift_jis", bytesOf("// ", [0x82, 0xcc, 0x95, 0x5c], "\nx\x1a"), "// の表\nx"],
  ["gbk", bytesOf(TEMPLATE, "// ", [0xc5, 0xc5, 0xd0, 0xf2]), `${TEMPLATE}// 排序`],
])("a file in %s reads as it would be pasted", (encoding, bytes, text) => {
  expect(readSource(bytes)).toMatchObject({ text, file: { encoding } });
});

test.each(["shift_jis", "gbk", "euc-jp", "big5", "euc-kr", "windows-1252", "windows-1251"])(
  "whatever a file in %s is taken for, its code and a fix's other bytes stay",
  (encoding) => {
    for (const words of [
      "表",
      "排序",
      "ｱソート",
      "答え 可能",
      "café",
      "größe é",
      "정렬",
      "ответ",
    ]) {
      const file = (name) =>
        iconv.encode(`int a; // ${words}\n/*${words}*/${name};\n//${words}\nint c;`, encoding);
      const source = readSource(file("int b"));
      expect(spelled(tokensOf(source.text).filter(isCode))).toBe("int a ; int b ; int c ;");
      const start = source.text.indexOf("int b");
      const saved = savedWith(source, [{ start, end: start + 5, text: "long b" }]);
      expect(Buffer.from(saved)).toEqual(file("long b"));
    }
  },
);

test.each([
  ['a "b//" /* c */ d // e \\\n f\n g', 'a "b//" d g'],
  ['1\'000 \'"\' R"x(")x" 1e-9', '1\'000 \'"\' R"x(")x" 1e-9'],
  ["#define A \\\n b\nc", "c"],
  ["#ifdef LOCAL\na\n#else\nb\n#endif\nc", "b c"],
  ["#ifndef ONLINE_JUDGE\na\n#if 1\nb\n#endif\n#elif 0\nc\n#else\nd\n#endif", "d"],
  ["#define MINE\n#if defined(MINE) && !defined(LOCAL)\na\n#endif", "a"],
  ["#if __cplusplus > 201703L\na\n#else\nb\n#endif", "a b"],
])("the code of %j is %j", (text, code) => {
  expect(spelled(tokensOf(text).filter(isCode))).toBe(code);
});

test.each([
  [
    adapted,
    'std::system("PAUSE"); system("ls"); // system("pause")',
    '(0); system("ls"); // system("pause")',
  ],
  [adapted, 'printf("%.9llf %lld")', 'printf("%.9Lf %lld")'],
  [adapted, 'freopen("/dev/null", "w", stderr);', 'freopen("/dev/null", "w", stderr);'],
  [
    withWideLong,
    'long a = 1L; long long b; long double c; "%ld"',
    'long long a = 1LL; long long b; long double c; "%lld"',
  ],
  [withPlainDouble, 'long double a = 1.0L; "%.9Lf"', ' double a = 1.0; "%.9lf"'],
  [withPlainDouble, "using ld = long double;", "using ld = long double;"],
])("%#: an adaptation changes only what it must", (adapt, text, result) => {
  expect(adapt(text)).toBe(result);
});
