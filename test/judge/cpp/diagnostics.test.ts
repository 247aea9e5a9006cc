// What the text alone shows. test/compilers has what takes a compiler's word.
import { expect, test } from "vitest";
import { diagnose } from "../../../worker/judge/cpp/diagnostics/diagnose.ts";
import { readSource } from "../../../worker/judge/cpp/source.ts";
import { build, judgeBuild } from "../../../worker/library.ts";
import { RIGHT_NAMES, rightProgram } from "../../corpus/slips.js";
import { marksIn } from "../../support/programs.ts";

const marksOf = (source) =>
  marksIn({
    diagnostics: diagnose({ source: readSource(source), language: "c++", messages: "" }, null, []),
  });

test.each([
  ["int sum; sum += 1;", true],
  ["double a, best; cin >> a; best = min(best, a);", true],
  ["ll best; rep(i, n) chmin(best, f(i));", true],
  ["double best; if (t < best) best = t;", true],
  ["int count; while (f()) count++;", true],
  ["int sum; sum = 0; sum += 1;", false],
  ["int t; cin >> t; while (t--);", false],
  ['int t; scanf("%d", &t); t--;', false],
  ["int t; read(t); t--;", false],
  ["int a, b; tie(a, b) = p; a += b;", false],
  ["double best; if (i == 0 || t < best) best = t;", false],
  ["int i; for (i = 0; i < n; i++);", false],
  ["int i; rep(i, n) { i++; }", false],
  ["static int calls; calls++;", false],
  ["struct S { int sum; void f() { sum += 1; } };", false],
])("%s has no starting value: %s", (body, isNamed) => {
  expect(marksOf(`int total;\nvoid f() {\n${body} total++;\n}`)).toEqual(
    isNamed ? ["no-value 3"] : [],
  );
});

test.each([
  ["// C:\\work\\\nsort(a, a + n);", ["comment 1"]],
  ["// /\\\n// \\/\nint a;", []],
  ["// \\\n\nint a;", []],
  [
    Buffer.from([...Buffer.from('int a;\nputs("'), 0x95, 0x5c, ...Buffer.from('");')]),
    ["encoding 2"],
  ],
  [Buffer.from([...Buffer.from("// "), 0x95, 0x5c, ...Buffer.from("\n\nint a;")]), []],
  ...RIGHT_NAMES.map((name) => [rightProgram(name), []]),
])("%#: a backslash is named only where it takes code", (source, marks) => {
  expect(marksOf(source)).toEqual(marks);
});

test.each([
  ["\u3000", "full-width space (U+3000)"],
  ["\u00a0", "no-break"],
  ["\u201c", 'only looks like "'],
  ["\u2212", "only looks like -"],
])("%j is a compile error under any compiler, so none is asked", async (stray, words) => {
  const report = await judgeBuild(await build(`// ${stray}\nint a =${stray}1;`, {}));
  expect([report.score, marksIn(report)]).toEqual([0, ["character 2"]]);
  expect(report.diagnostics[0].message).toContain(words);
});
