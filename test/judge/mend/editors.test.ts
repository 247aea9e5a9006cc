import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import * as editors from "../../../worker/judge/mend/edits/index.ts";
import { outputOf } from "../../support/edits.ts";

/** For each editor, some code, and every edit that it makes of that. */
// biome-ignore format: one edit a line
const OUTPUTS = {
  borrowed: ["best = a[n - 1] / k + a[k] / n;", [
    "rare index: ",
    "rare variable: ",
    "rare variable: best = a[n - 1] / n + a[k] / n;",
    "rare index: best = a[n - 1] / k + a[n - 1] / n;",
    "rare variable: best = a[n - 1] / k + a[k] / k;",
    "rare variable: ",
  ]],
  braces: ["rep(i, n); k++;", [
    "likely syntax: rep(i, n) k++;",
  ]],
  buffer: [{ text: "char z[99];\nint main() { fread(z, 1, 99, stdin); }", input: "9".padEnd(200) }, [
    "pointed size: char z[1 << 16]; int main() { fread(z, 1, (1 << 16) - 1, stdin); }",
  ]],
  character: [{ text: "int main() {　}", said: "1:13: error: stray 'x' in program" }, [
    "pointed character: int main() { }",
  ]],
  container: ["set<int> z; priority_queue<int> q; k = z.size() + q.top();", [
    "common type: multiset<int> z; priority_queue<int> q; k = z.size() + q.top();",
    "common direction: set<int> z; priority_queue<int, vector<int>, greater<int>> q; k = z.size() + q.top();",
  ]],
  division: ["best = n / k + k / n;", [
    "likely division: best = (double)n / k + k / n;",
    "common division: best = (double)n / k + (double)k / n;",
    "likely division: best = n / k + (double)k / n;",
  ]],
  extraPart: ["if (n && k) best += n * k;", [
    "remote extra-statement: best += n * k;",
    "remote comparison: if (n) best += n * k;",
    "remote comparison: if (k) best += n * k;",
    "remote operator: if (n && k) best += n;",
  ]],
  extraStatement: ["if (n) k++; else return 1;", [
    "remote extra-statement: int main() { if (n) k++; else return 1; }",
    "remote extra-statement: if (n) ; else return 1;",
  ]],
  field: ["k = s[0].a < s[1].a;", [
    "common field: ",
    "common field: ",
    "common field: k = s[0].b < s[1].a;",
    "common field: k = s[0].b < s[1].b;",
    "common field: ",
    "common field: ",
    "common field: k = s[0].a < s[1].b;",
    "common field: k = s[0].b < s[1].b;",
  ]],
  indirection: ["iota(b, b + 9, 0); k = a[n] + a[b[k]];", [
    "rare index: iota(b, b + 9, 0); k = a[b[n]] + a[b[k]];",
    "rare index: iota(b, b + 9, 0); k = a[n] + a[k];",
    "rare index: iota(b, b + 9, 0); k = a[n] + a[b[b[k]]];",
  ]],
  infinity: ["best = min(1e5, 0.01); k = INT_MAX;", [
    "likely constant: best = min(1e9, 0.01); k = INT_MAX;",
    "common constant: best = min(1e5, 1e-9); k = INT_MAX;",
    "rare constant: best = min(1e5, 0.01); k = 1000000000;",
  ]],
  leftover: [{ text: "int main() { cout << \"n?\"; cout << 1; }", said: "" }, [
    "pointed extra-statement: int main() { cout << 1; }",
  ]],
  loopDirection: ["rep(i, n) k++;", [
    "common bound: ",
    "common bound: per(i, n) k++;",
    "common direction: for (int i = n - 1; i >= 0; i--) k++;",
  ]],
  loopOrder: ["rep(i, n) rep(j, k) best++;", [
    "remote order: rep(j, k) rep(i, n) best++;",
  ]],
  macroBody: ["rep(i, n) k++;", [
    "remote bound: #define rep(i, n) for (int i = 0; i <= (n); i++)",
  ]],
  memset: ["memset(f, 0x3f, sizeof f);", [
    "pointed starting-value: for (auto &row : f) fill(begin(row), end(row), 1e18);",
    "pointed starting-value: for (auto &row : f) fill(begin(row), end(row), -1);",
    "pointed starting-value: memset(f, 0x7f, sizeof f);",
    "rare starting-value: memset(f, 0, sizeof f);",
    "rare starting-value: memset(f, -1, sizeof f);",
  ]],
  minimum: ["best = f[n][k]; chmin(best, n);", [
    "rare assignment: chmin(best, f[n][k]); chmin(best, n);",
    "remote assignment: best = f[n][k]; best = n;",
  ]],
  minusOne: ["rep(i, n) cin >> b[i];", [
    "common missing-condition: rep(i, n) { cin >> b[i]; if (b[i] == -1) b[i] = 1e9; }",
  ]],
  missingDivisor: ["rep(i, n) best += a[i];", [
    "remote operator: rep(i, n) best += a[i] / (i + 1.0);",
    "remote operator: rep(i, n) best += a[i] / (double)i;",
  ]],
  missingGuard: ["best = f[k - 1][0] + b[n] / k;", [
    "rare missing-condition: if (k > 0) best = f[k - 1][0] + b[n] / k;",
    "rare missing-condition: if (b[n] != -1) best = f[k - 1][0] + b[n] / k;",
  ]],
  missingMemo: [{ text: "bool seen[9]; int memo[9];\nint go(int i) { if (seen[i]) return memo[i]; return go(i - 1); }\nint main() { go(8); }", said: "" }, [
    "common missing-statement: int go(int i) { if (seen[i]) return memo[i]; seen[i] = true; return go(i - 1); }",
    "common assignment: int go(int i) { if (seen[i]) return memo[i]; return memo[i] = go(i - 1); }",
  ]],
  missingReset: ["rep(i, n) { best += f[i][0]++; }", [
    "rare missing-statement: best = 0; rep(i, n) { best += f[i][0]++; }",
    "rare missing-statement: best = 1e18; rep(i, n) { best += f[i][0]++; }",
    "rare missing-statement: for (auto &row : f) fill(begin(row), end(row), 1e18); rep(i, n) { best += f[i][0]++; }",
    "rare missing-statement: memset(f, 0, sizeof f); rep(i, n) { best += f[i][0]++; }",
  ]],
  missingReturn: [{ text: "int f(int x) { int y = x; }\nint main() { return f(1); }", said: "1:27: warning: no return statement" }, [
    "pointed return: int f(int x) { int y = x; return y; }",
    "pointed return: int f(int x) { int y = x; return 0; }",
  ]],
  missingSeed: ["double d[9]; fill(d, d + 9, 1e18);", [
    "likely missing-statement: double d[9]; fill(d, d + 9, 1e18); d[0] = 0;",
    "likely missing-statement: double d[9]; fill(d, d + 9, 1e18); d[0] = 0;",
    "likely missing-statement: double d[9]; fill(d, d + 9, 1e18); d[1] = 0;",
    "likely missing-statement: double d[9]; fill(d, d + 9, 1e18); d[1] = 0;",
    "likely missing-statement: double d[9]; fill(d, d + 9, 1e18); d[n] = 0;",
    "likely missing-statement: double d[9]; fill(d, d + 9, 1e18); d[n] = 0;",
    "likely missing-statement: double d[9]; fill(d, d + 9, 1e18); d[n + 1] = 0;",
    "likely missing-statement: double d[9]; fill(d, d + 9, 1e18); d[n + 1] = 0;",
    "likely missing-statement: double d[9]; fill(d, d + 9, 1e18); d[k] = 0;",
    "likely missing-statement: double d[9]; fill(d, d + 9, 1e18); d[k] = 0;",
    "likely missing-statement: double d[9]; fill(d, d + 9, 1e18); d[k + 1] = 0;",
    "likely missing-statement: double d[9]; fill(d, d + 9, 1e18); d[k + 1] = 0;",
  ]],
  missingSort: ["rep(i, n) cin >> a[i];", [
    "common missing-statement: rep(i, n) cin >> a[i]; sort(a, a + n);",
    "common missing-statement: rep(i, n) cin >> a[i]; sort(a + 1, a + n + 1);",
  ]],
  missingTerm: ["rep(i, 9) rep(j, k) n++;", [
    "remote bound: rep(i, 9) rep(j, k - i) n++;",
  ]],
  missingUpdate: ["int at = 0; while (at < n) { k += at; }", [
    "rare missing-statement: int at = 0; while (at < n) { k += at; at++; }",
    "rare missing-statement: int at = 0; while (at < n) { k += at; at--; }",
  ]],
  missingValue: [{ text: "int main() { int sum; sum += 1; }", said: "" }, [
    "pointed starting-value: int main() { int sum = 0; sum += 1; }",
    "pointed starting-value: int main() { int sum = 1; sum += 1; }",
  ]],
  move: ["best = 0; rep(i, 9) { best += i; }", [
    "common placement: int main() { best = 0; rep(i, 9) { best += i; } cin >> n >> k; }",
    "remote missing-statement: best = 0; rep(i, 9) { best += i; } cin >> n >> k;",
    "common placement: rep(i, 9) { best += i; } best = 0;",
    "remote missing-statement: best = 0; rep(i, 9) { best += i; } best = 0;",
    "common placement: rep(i, 9) { best = 0; best += i; }",
    "remote missing-statement: best = 0; rep(i, 9) { best = 0; best += i; }",
    "common placement: rep(i, 9) { best += i; best = 0; }",
    "remote missing-statement: best = 0; rep(i, 9) { best += i; best = 0; }",
    "common placement: rep(i, 9) { best += i; } best = 0;",
    "remote missing-statement: rep(i, 9) { best += i; } best = 0; rep(i, 9) { best += i; }",
  ]],
  negation: ["if (k) n = -n;", [
    "rare comparison: if (!k) n = -n;",
    "rare operator: if (k) n = n;",
  ]],
  offByOne: ["k = a[n - 1] + b[0];", [
    "common off-by-one: k = a[n - 1] + b[0] + 1;",
    "common off-by-one: k = a[n - 1] + b[0] - 1;",
    "rare index: k = a[n - 2] + b[0];",
    "likely index: k = a[n] + b[0];",
    "rare index: k = a[n - 1] + b[-1];",
    "likely index: k = a[n - 1] + b[1];",
  ]],
  operator: ["while (k <= n && n) if (k = 1) best += n * k;", [
    "common bound: while (k <= n || n) if (k = 1) best += n * k;",
    "likely bound: while (k < n && n) if (k = 1) best += n * k;",
    "common bound: while (k >= n && n) if (k = 1) best += n * k;",
    "likely comparison: while (k <= n && n) if (k == 1) best += n * k;",
    "common assignment: while (k <= n && n) if (k += 1) best += n * k;",
    "common assignment: while (k <= n && n) if (k = 1) best = n * k;",
    "rare assignment: while (k <= n && n) if (k = 1) best -= n * k;",
    "common operator: while (k <= n && n) if (k = 1) best += n / k;",
    "remote operator: while (k <= n && n) if (k = 1) best += n + k;",
  ]],
  origin: ["for (int i = 0; i < n; i++) sort(a, a + n);", [
    "common bound: for (int i = 1; i <= n; i++) sort(a, a + n);",
    "common off-by-one: for (int i = 0; i < n; i++) sort(a + 1, a + n + 1);",
  ]],
  otherFunction: ["k = *lower_bound(a, b, max(n, k));", [
    "common function: k = *upper_bound(a, b, max(n, k));",
    "common function: k = *lower_bound(a, b, min(n, k));",
  ]],
  parentheses: ["best = n / k + 1;", [
    "common parentheses: best = n / (k + 1);",
  ]],
  pasted: [{ text: "Try:\n```cpp\nint z = 1 &lt;&lt; 2;\n```\nBye", said: "1:1: error: stray" }, [
    "pointed pasted: int z = 1 << 2;",
  ]],
  precision: ["float x; scanf(\"%f\", &x);", [
    "common type: double x; scanf(\"%lf\", &x);",
  ]],
  punctuation: [{ text: "int main() { f(1)) }", said: "1:18: error: expected ';' before ')' token" }, [
    "pointed syntax: int main() { f(1);) }",
    "pointed syntax: int main() { f(1) }",
  ]],
  reference: ["for (auto x : a) cin >> x; { int k = n; n = k; }", [
    "common type: for (auto &x : a) cin >> x; { int k = n; n = k; }",
    "common variable: for (auto x : a) cin >> x; { k = n; n = k; }",
  ]],
  refusedType: [{ text: "int main() { min(1, 2.0); }", said: "1:17: error: no matching function for call to 'min(int, double)'" }, [
    "pointed type: int main() { min<double>(1, 2.0); }",
    "pointed type: int main() { min<long long>(1, 2.0); }",
  ]],
  rename: [{ text: "int mian() {}", said: "1:1: error: undefined reference to `main'" }, [
    "pointed name: int main() {}",
  ]],
  retype: ["int x = best / 2; k = x;", [
    "likely type: double x = best / 2; k = x;",
  ]],
  size: ["int few[7]; few[n] = k;", [
    "pointed size: int few[505]; few[n] = k;",
    "likely size: int few[505]; few[n] = k;",
    "likely size: int few[505]; few[n] = k;",
  ]],
  sortOrder: ["vector<int> v; sort(v.rbegin(), v.rend());", [
    "likely direction: vector<int> v; sort(v.begin(), v.end());",
    "rare direction: vector<int> v; sort(v.rbegin(), v.rend(), greater<>());",
  ]],
  startingValue: ["best = 0; vector<double> v(n);", [
    "common starting-value: best = 1e18; vector<double> v(n);",
    "common starting-value: best = 0; vector<double> v(n, 1e18);",
  ]],
  step: ["while (k--) break;", [
    "rare direction: while (k++) break;",
    "common order: while (--k) break;",
    "common operator: while (k--) continue;",
  ]],
  streamFormat: ["cout << best;", [
    "common format: cout << fixed << setprecision(10) << best;",
  ]],
  stringFormat: ["printf(\"time %g\", best);", [
    "common format: printf(\"time %.10f\", best);",
    "pointed format: printf(\"%g\\n\", best);",
  ]],
  swap: ["best = f[n][k] - best;", [
    "common order: int main() { cin >> k >> n; best = f[n][k] - best; }",
    "rare order: best = best - f[n][k];",
    "common order: best = f[k][n] - best;",
  ]],
  truncation: ["best = (int)best + floor(best);", [
    "likely type: best = (double)best + floor(best);",
    "common function: best = (int)best + best;",
  ]],
  unknownName: [{ text: "int total;\nint main() { totl = 1; }", said: "2:14: error: 'totl' was not declared in this scope" }, [
    "pointed name: int main() { total = 1; }",
  ]],
  unpairedBrace: [{ text: "int main() {\n  if (1) {\n    f();\n}\n", said: "4:2: error: expected '}' at end of input" }, [
    "pointed syntax: } }",
  ]],
  unread: ["int sign = -n; k = n;", [
    "likely unused: int sign = -n; k = n + k;",
    "likely unused: int sign = -n; k = k * n;",
    "likely unused: int sign = -n; k = n / k;",
    "likely unused: int sign = -n; k = n - k;",
    "likely unused: int sign = -n; k = min(k, n);",
    "likely unused: int sign = -n + k; k = n;",
    "likely unused: int sign = k * -n; k = n;",
    "likely unused: int sign = -n / k; k = n;",
    "likely unused: int sign = -n - k; k = n;",
    "likely unused: int sign = min(k, -n); k = n;",
    "likely unused: int sign = -n; k = n + sign;",
    "likely unused: int sign = -n; k = sign * n;",
    "likely unused: int sign = -n; k = n / sign;",
    "likely unused: int sign = -n; k = n - sign;",
    "likely unused: int sign = -n; k = min(sign, n);",
    "likely missing-statement: int main() { never(); cin >> n >> k; int sign = -n; k = n; }",
    "likely missing-statement: never(); int sign = -n; k = n;",
    "likely missing-statement: int sign = -n; never(); k = n;",
  ]],
  variable: ["a[n] = b[k];", [
    "common variable: ",
    "common variable: int main() { cin >> k >> k; a[n] = b[k]; }",
    "common variable: int main() { cin >> n >> n; a[n] = b[k]; }",
    "common variable: ",
    "common variable: ",
    "common variable: b[n] = b[k];",
    "common variable: ",
    "common variable: a[k] = b[k];",
    "common variable: a[n] = a[k];",
    "common variable: ",
    "common variable: a[n] = b[n];",
    "common variable: ",
  ]],
  visualStudio: [{ text: 'int main() { scanf_s(""); printf_s(""); }', said: "1:14: error: 'scanf_s' was not declared" }, [
    'pointed name: int main() { scanf(""); printf(""); }',
  ]],
};

test.each(Object.entries(OUTPUTS))(
  "%s gives these edits and no others",
  async (name, [code, edits]) => {
    expect(await outputOf(name, code)).toEqual(edits);
  },
);

test("each editor has a file of its own, and a row above", () => {
  expect(Object.keys(editors).sort()).toEqual(Object.keys(OUTPUTS));
  expect(readdirSync("worker/judge/mend/edits")).toHaveLength(Object.keys(OUTPUTS).length + 1);
});
