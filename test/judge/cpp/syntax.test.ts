import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  deadCodeIn,
  isIdle,
  isLoop,
  megabytesOf,
  NODE_TYPES,
} from "../../../worker/judge/cpp/syntax/index.ts";
import { programOf } from "../../support/syntax.ts";

test("every type of node that we name is in the grammar", () => {
  const known = JSON.parse(
    readFileSync("node_modules/tree-sitter-cpp/src/node-types.json", "utf8"),
  );
  expect(known.map(({ type }) => type)).toEqual(expect.arrayContaining([...NODE_TYPES]));
});

const around = (body) => `int n; double f[9]; vector<int> v;
void bump(int &x) { x++; }
void wipe() { memset(f, 0, sizeof f); }
int main() { ${body} }`;

test.each([
  ["cin >> n;", "n set"],
  ['scanf("%d", &n);', "n set"],
  ["f[n] += 1;", "f change, n read"],
  ["n = min(n, 1);", "n set, n change"],
  ["sort(v.begin(), v.end());", "v change, v change"],
  ["v.push_back(n);", "v change, n read"],
  ["bump(n);", "n lend"],
  ["wipe();", "f set"],
  ["fill(f, f + n, 0);", "f set, f set, n read"],
])("%s uses %s", async (body, uses) => {
  const { sites, usesIn } = await programOf(around(body));
  const found = usesIn(sites.find(({ text }) => text === body));
  expect(found.map(({ variable, access }) => `${variable.name} ${access}`).join(", ")).toBe(uses);
});

test.each([
  ["int sign = 1; if (n) sign = -1; return n;", ["sign is never read"]],
  [
    "memset(f, -1, sizeof f); fill(f, f + 9, 1); return f[0];",
    ["a value of f is overwritten unread"],
  ],
  ["wipe(); f[0] = 1; return f[1];", []],
])("the dead code of %j is %j", async (body, dead) => {
  expect(deadCodeIn(await programOf(around(body)))).toEqual(dead);
});

test.each([
  ["double x[1 << 10][128];", 1],
  ["const int N = 512; typedef long double ld; ld x[N][N / 4];", 1],
  ["#define M (1020 + 4)\n#define int long long\nint x[M][M];", 8],
  ["struct S { char c; double d[3]; } x[1024][32];", 1],
  ["array<pair<int, double>, 1024> x[64];", 1],
  ["int n; string x[1024];", Number.NaN],
])("%j takes %d MB", async (text, megabytes) => {
  const syntax = await programOf(text);
  expect(
    megabytesOf(
      syntax.variables.find(({ name }) => name === "x"),
      syntax,
    ),
  ).toBe(megabytes);
});

test.each([
  ["while (p < n) if (a[p] > 0) p++;", true],
  ["while (true) if (a[p] > 0) break;", true],
  ["while (p < n) if (a[p] > 0) p++; n += p;", false],
  ["for (;;) p = 1;", false],
  ["for (volatile int i = 0; i < n; i = 1);", false],
  ['while (p < n) printf("%d", p);', false],
  ["while (p < n) cerr << p;", false],
])("a compiler may leave out the loop of `%s`: %s", async (code, expected) => {
  const program = await programOf(`int a[9], n; int main() { int p = 0; ${code} return n; }`);
  expect(isIdle(program.sites.find(isLoop), program)).toBe(expected);
});
