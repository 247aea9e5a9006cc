import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import * as editors from "../../../worker/core/fix/edits/index.ts";
import { harmIn } from "../../../worker/core/fix/harm.ts";
import { hunksOf } from "../../../worker/core/fix/hunks.ts";
import { laidOut } from "../../../worker/core/fix/layout.ts";
import { listEdits, proposalsOf } from "../../../worker/core/fix/list.ts";
import { diagnose } from "../../../worker/core/source/diagnostics/diagnose.ts";
import { errorsIn } from "../../../worker/core/source/messages/complaints.ts";
import { readSource, spliced } from "../../../worker/core/source/text.ts";
import { programOf } from "../../support/syntax.ts";

const EDITORS = { ...editors };
const around = (body) => `#include <bits/stdc++.h>
#define rep(i, n) for (int i = 0; i < (n); i++)
#define per(i, n) for (int i = (n) - 1; i >= 0; i--)
#define vec(type, name, size) vector<type> name(size)
using namespace std;
struct State { int a, b; } s[505];
int n, k, a[505], b[505];
double best, f[505][505];
void never() { n = k < 0; }
int main() { cin >> n >> k; ${body} }`;

// biome-ignore format: one edit a line
test.each([
  ["bound", "for (int i = 0; i < n; i++) k++;", "for (int i = 0; i <= n; i++) k++;"],
  ["bound", "rep(i, n) k++;", "rep(i, n + 1) k++;"],
  ["bound", "rep(i, n) k++;", "per(i, n) k++;"],
  ["bound", "rep(i, n) rep(j, k) best++;", "rep(i, n) rep(j, k - i) best++;"],
  ["index", "k = a[n - 1];", "k = a[n];"],
  ["off-by-one", "sort(a, a + n);", "sort(a + 1, a + n + 1);"],
  ["comparison", "if (k = 1) n++;", "if (k == 1) n++;"],
  ["operator", "best = best - k;", "best = best + k;"],
  ["assignment", "best = f[n][k]; cout << best;", "best = min(best, f[n][k]); cout << best;"],
  ["parentheses", "best = best / k + 1;", "best = best / (k + 1);"],
  ["parentheses", "best = (double)(n / k);", "best = (double)n / k;"],
  ["variable", "k = a[0] + b[1];", "k = b[0] + b[1];"],
  ["field", "k = s[0].a < s[1].a;", "k = s[0].b < s[1].b;"],
  ["function", "n = max(n, k);", "n = min(n, k);"],
  ["order", "best = f[n][k];", "best = f[k][n];"],
  ["direction", "for (int j = 0; j < k; j++) n++;", "for (int j = k - 1; j >= 0; j--) n++;"],
  ["constant", "best = 1e5;", "best = 1e9;"],
  ["type", "int x, y = best; k = y;", "int x; double y = best; k = y;"],
  ["division", "best = n / k;", "best = (double)n / k;"],
  ["format", "cout << best;", "cout << fixed << setprecision(10) << best;"],
  ["format", 'printf("%g", best);', 'printf("%.10f", best);'],
  ["starting-value", "best = 0;", "best = 1e18;"],
  ["missing-statement", "rep(i, n) cin >> a[i];", "rep(i, n) cin >> a[i]; sort(a, a + n);"],
  ["missing-statement", "rep(i, n) f[i][0] = 1e18;", "rep(i, n) f[i][0] = 1e18; f[0][0] = 0;"],
  ["missing-statement", "rep(i, n) best += 1;", "best = 0; rep(i, n) best += 1;"],
  ["index", "iota(b, b + n, 0); k = a[n];", "iota(b, b + n, 0); k = a[b[n]];"],
  ["index", "f[k][0] = f[k ^ 1][0] + f[k][1];", "f[k][0] = f[k ^ 1][0] + f[k ^ 1][1];"],
  ["direction", "priority_queue<int> z; k = z.top();", "priority_queue<int, vector<int>, greater<int>> z; k = z.top();"],
  ["missing-statement", "vector<int> z; z.push_back(k); n++;", "vector<int> z; z.push_back(k); sort(z.begin(), z.end()); n++;"],
  ["missing-statement", "rep(i, n) cin >> s[i].b;", "rep(i, n) cin >> s[i].b; sort(s, s + n, [](auto &x, auto &y) { return x.b < y.b; });"],
  ["variable", "vec(int, x, n); vec(int, y, n); k = x[0] + y[1];", "vec(int, x, n); vec(int, y, n); k = y[0] + y[1];"],
  ["type", "set<int> z; k = *z.begin();", "multiset<int> z; k = *z.begin();"],
  ["missing-condition", "rep(i, n) cin >> b[i];", "rep(i, n) { cin >> b[i]; if (b[i] == -1) b[i] = 1e9; }"],
  ["placement", "best = 0; rep(i, n) { best += k; }", " rep(i, n) { best = 0; best += k; }"],
  ["placement", "rep(i, n) { k += a[i]; } sort(a, a + n);", "sort(a, a + n); rep(i, n) { k += a[i]; } "],
  ["placement", "vector<int> z(n); rep(i, n) { k += z[0]++; }", " rep(i, n) { vector<int> z(n); k += z[0]++; }"],
  ["missing-statement", "a[0] = k; rep(i, n) { k += a[0]; }", "a[0] = k; rep(i, n) { a[0] = k; k += a[0]; }"],
  ["unused", "int sign = 1; if (n) sign = -1; k = n;", "int sign = 1; if (n) sign = -1; k = sign * n;"],
  ["unused", "rep(i, n) a[i] = i; rep(i, n) cout << min(best, f[i][k]);", "rep(i, n) a[i] = i; rep(i, n) cout << min(best, f[i][k] + a[i]);"],
  ["order", "a[k] = n;", "a[n] = k;"],
  ["syntax", "while (k--); n++;", "while (k--) n++;"],
])("%s: %s", async (kind, before, after) => {
  const text = around(before);
  const edits = listEdits(await programOf(text));
  expect(edits.find(({ changes }) => spliced(text, changes) === around(after))?.kind).toBe(kind);
  // A function that is never called holds no slip.
  expect(edits.filter(({ changes }) => !spliced(text, changes).includes("{ n = k < 0; }"))).toEqual([]);
});

// biome-ignore format: one layout a line
test.each([
  ["a brace on the head's line", "int main() {\n  if (n)\n    n++;\n    k++; // both\n  else\n    k--;\n}", "int main() {\n  if (n) {\n    n++;\n    k++; // both\n  } else\n    k--;\n}"],
  ["a brace on its own", "int main()\n{\n\twhile (n)\n\t\tk++;\n\t\tn--;\n}", "int main()\n{\n\twhile (n)\n\t{\n\t\tk++;\n\t\tn--;\n\t}\n}"],
  ["no spaces", "int main(){\n for(;n;)k=1;n--;\n}", "int main(){\n for(;n;){k=1;n--;}\n}"],
  ["an else of the outer if", "int main() {\n  if (n)\n    if (k) n++;\n  else k++;\n}", "int main() {\n  if (n) {\n    if (k) n++;\n  } else k++;\n}"],
])("braces are written as in a program with %s", async (_name, before, after) => {
  const program = await programOf(`int n, k;\n${before}`);
  const mended = proposalsOf("braces", EDITORS.braces, program).map((edit) => spliced(program.text, laidOut(program, edit)));
  expect(mended).toEqual([`int n, k;\n${after}`]);
});

/** For the editors that wait for evidence: a text, and what the compiler says of it. */
// biome-ignore format: one program a line
const EVIDENCE = {
  character: ["int main() {\u3000}", "1:13: error: stray 'x' in program"],
  leftover: ['int main() { cout << "n?"; cout << 1; }', ""],
  missingReturn: ["int f(int x) { int y = x; }\nint main() { return f(1); }", "1:27: warning: no return statement"],
  missingValue: ["int main() { int sum; sum += 1; }", ""],
  punctuation: ["int main() { f(1)) }", "1:18: error: expected ';' before ')' token"],
  refusedType: ["int main() { min(1, 2.0); }", "1:17: error: no matching function for call to 'min(int, double)'"],
  rename: ["int mian() {}", "1:1: error: undefined reference to `main'"],
  unknownName: ["int total;\nint main() { totl = 1; }", "2:14: error: 'totl' was not declared in this scope"],
  unpairedBrace: ["int main() {\n  if (1) {\n    f();\n}\n", "4:2: error: expected '}' at end of input"],
};
/** For those that find nothing in the corpus's programs, which test/core/fix/pinned lists in full. */
// biome-ignore format: one program a line
const RARE = {
  braces: "rep(i, n); k++;",
  loopOrder: "rep(i, n) rep(j, k) best++;",
  precision: 'float x; scanf("%f", &x);',
  reference: "for (auto x : a) cin >> x; { int k = n; n = k; }",
  retype: "int x = best / 2; k = x;",
  size: "int few[7]; few[n] = k;",
  truncation: "best = (int)best + floor(best);",
  unread: "int sign = -n; k = n;",
};

test("each editor has a file of its own, and gives these edits and no others", async () => {
  expect(Object.keys(EDITORS)).toHaveLength(readdirSync("worker/core/fix/edits").length - 1);
  const rows = [];
  for (const name of Object.keys({ ...EVIDENCE, ...RARE })) {
    const [text, said] = EVIDENCE[name] ?? [around(RARE[name]), ""];
    const messages = said && `main.cpp:${said}`;
    const verdict = said.includes("error") ? "compile-error" : "format-error";
    const finding = { verdict, input: "9", output: "n?1", common: [] };
    const diagnostics = diagnose(
      { source: readSource(text), language: "c++", messages },
      finding,
      [],
    );
    const program = await programOf(text, {
      finding,
      diagnostics,
      firstError: errorsIn(messages, text)[0],
    });
    const edits = proposalsOf(name, EDITORS[name], program).filter(({ changes }) => changes[0]);
    expect(edits, name).not.toEqual([]);
    for (const { changes, grade, isPointedAt } of edits) {
      const shown = hunksOf(text, changes).map(({ after }) => after.replace(/\s+/g, " ").trim());
      rows.push(`${name}, ${isPointedAt ? "pointed at" : grade}: ${shown.join(" | ")}\n`);
    }
  }
  await expect(rows.join("")).toMatchFileSnapshot("pinned/others.edits");
});

test.each([
  ['system("rm x");', "system"],
  ['#define RUN popen\nRUN("x", "r");', "popen"],
  ['remove("x");', "remove"],
  ["std::filesystem::remove_all(p);", "filesystem"],
  ['if (0) fopen("/home/x", "w");', '"/home/x"'],
  ['#include "mine.h"', "unlink"],
  ['system("pause"); // system("rm x")', undefined],
  ["v.erase(remove(v.begin(), v.end(), 0), v.end()); list.remove(1);", undefined],
  ['#ifdef LOCAL\nsystem("diff a b");\n#endif', undefined],
])("%j could do harm through %s", (text, name) => {
  const headers = { "mine.h": '#include "deep/more.h"', "deep/more.h": "void f() { unlink(0); }" };
  expect(harmIn(text, { headerBeside: (path) => headers[path] })).toBe(name);
});
