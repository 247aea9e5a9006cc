import { expect, test } from "vitest";
import { harmIn } from "../../../worker/judge/cpp/harm.ts";
import { spliced } from "../../../worker/judge/cpp/text.ts";
import { laidOut } from "../../../worker/judge/mend/layout.ts";
import { listEdits, proposalsOf } from "../../../worker/judge/mend/list.ts";
import { around, EDITORS } from "../../support/edits.ts";
import { programOf } from "../../support/syntax.ts";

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
  const edits = await listEdits(await programOf(text));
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
  const mended = [...proposalsOf("braces", EDITORS.braces, program)].map((edit) => spliced(program.text, laidOut(program, edit)));
  expect(mended).toEqual([`int n, k;\n${after}`]);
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
  [
    "int kill; auto clone = kill; struct S { void remove(int key) {} }; void f(int &fork) {}",
    undefined,
  ],
  ["void remove(int at) {}\nint main() { remove(3); }", undefined],
  ['struct S { void remove(int key) {} };\nint main() { remove("x"); }', "remove"],
  ['extern "C" int kill(int, int);\nint main() { kill(1, 9); }', "kill"],
])("%j could do harm through %s", async (text, name) => {
  const headers = { "mine.h": '#include "deep/more.h"', "deep/more.h": "void f() { unlink(0); }" };
  const program = await programOf(text);
  expect(harmIn(program, { headerBeside: (path) => headers[path] })).toBe(name);
  expect(harmIn(program, { isSandbox: true })).toBeUndefined();
});
