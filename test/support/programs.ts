import { readFileSync } from "node:fs";
import { expect } from "vitest";

const CUBIC = readFileSync("test/programs/cubic.cpp", "utf8");
export const GREEDY = readFileSync("test/programs/greedy.cpp", "utf8");

/** The right cubic program, with some of its text replaced. */
export function cubicWith(...edits) {
  return edits.reduce((source, [from, to]) => {
    if (!source.includes(from)) throw new Error(`The cubic program has no ${from}`);
    return source.replace(from, () => to);
  }, CUBIC);
}

export const EXAMPLE = readFileSync("site/app/judge/example.cpp", "utf8");
export const atStart = (code) => ["int main() {", `int main() {\n${code}`];
export const above = (code) => ["int n, k;", `${code}\nint n, k;`];

/** It takes the cheapest vote again and again. */
export const PAYS_TWICE = cubicWith(
  ["accumulate(later.begin(), later.begin() + k - i, 0)", "(k - i) * later[0]"],
  ["double best = rest[0];\n  for (int m = 1;", "double best = 1e18;\n  for (int m = 0;"],
  [
    "row[0] += vote;\n      best = min(best, row[m] + rest[i + 1] / (m + 1));",
    "row[0] += vote;\n      best = min(best, m ? row[m] + rest[i + 1] / (m + 1) : rest[0] / (m + 1));",
  ],
);

const HABITS = cubicWith(
  ["#include", '#pragma GCC optimize("O3")\n#include'],
  above(`uint unused;
#define int long long
static double cube[150][100][100];
inline int read() {
  register int x = 0, sign = 1, c = getchar();
  for (; !isdigit(c); c = getchar()) if (c == '-') sign = -1;
  for (; isdigit(c); c = getchar()) x = 10 * x + c - '0';
  return sign * x;
}`),
  atStart(`#ifndef ONLINE_JUDGE
  freopen("in.txt", "r", stdin);
#endif
  volatile double local[2000][2000];
  for (auto &line : local) line[0] = __gcd(4, 6) + __lg(8) + (__int128)1;
  cerr << clock() << mt19937(chrono::steady_clock::now().time_since_epoch().count())();`),
  ["int main", "signed main"],
  ["cin >> n >> k;", "n = read(), k = read(); cube[n % 150][k % 100][0] = 1;"],
  ["cin >> s.second >> s.first;", "s.second = read(), s.first = read();"],
  ["double best = rest[0];", "long double best = rest[0] + cube[k % 150][0][1];"],
  ["min(best, row", "min<long double>(best, row"],
);

const MAPPED = cubicWith(
  above("#include <sys/mman.h>\n#include <sys/stat.h>\nint size;"),
  atStart(`struct stat file;
  fstat(0, &file);
  size = file.st_size;
  istringstream cin(string((char *)mmap(0, size, PROT_READ, MAP_PRIVATE, 0, 0), size));`),
);

const TEMPLATE = cubicWith(
  [
    "#include <bits/stdc++.h>",
    `#pragma GCC target("avx2")
#include <bits/extc++.h>
#include <ext/rope>
#include <immintrin.h>
#include <atcoder/all>
using namespace atcoder;
using namespace __gnu_pbds;
using mint = modint998244353;
using ld = long double;
template <class T> using ordered = tree<T, null_type, std::less<T>, rb_tree_tag, tree_order_statistics_node_update>;
template <int m> std::ostream &operator<<(std::ostream &out, const static_modint<m> &x) { return out << x.val(); }
constexpr double PI = std::acos(-1);
int add(int x, int y) { return x + y; }
int zero() { return 0; }`,
  ],
  [
    "int main() {",
    `main() {
  ordered<int> seen;
  for (int x : {5, 1, 3}) seen.insert(x);
  gp_hash_table<int, int> table;
  segtree<int, add, zero> sums(vector<int>{1, 2, 3});
  fenwick_tree<int> counts(4);
  counts.add(2, 7);
  dsu sets(3);
  sets.merge(0, 2);
  assert(seen.order_of_key(4) == 2 && *seen.find_by_order(2) == 5 && table[1] == 0 && sets.size(2) == 2);
  assert(sums.prod(1, 3) == 5 && counts.sum(1, 3) == 7 && (mint(-1) / 3 * 3 + 2).val() == 1);`,
  ],
  [
    "  double best",
    `  int zeros[n + 1] = {0};
  long 大きい = 1L << 40;
  basic_string<int> list(2, 7);
  try { if (zeros[n] || 大きい >> 40 != 1 || list[1] != 7) throw runtime_error("no"); } catch (const exception &e) { return 1; }
  ld best`,
  ],
  ["double rest", "ld rest"],
  ["endl;", 'endl;\n  system("pause");'],
);

const sortedBy = (less) =>
  cubicWith(above(`struct State {\n  int first, second;\n  ${less}\n};`), [
    "vector<pair<int, int>> states",
    "vector<State> states",
  ]);

const QUIET = cubicWith(
  above(
    "int sign(int x) { if (x < 0) return -1; if (x >= 0) return 1; }\nint unused() {}\n// A drawing: \\\n// ends here",
  ),
  atStart(`#ifdef LOCAL
  freopen("in.txt", "r", stdin);
#endif
  if (fopen("none.in", "r")) freopen("none.in", "r", stdin);
  int last, read;
  for (int i = 0; i < 3; i++) { if (i > 0) k = last * sign(i); last = i; }
  sscanf("1", "%d", &read);
  fprintf(stderr, "%d %s", string("全角　；").size() + read, "");`),
);

const withBytes = (source, bytes) => {
  const [before, after] = source.split("BYTES").map((text) => Buffer.from(text));
  return Buffer.concat([before, Buffer.from(bytes), after]);
};
const SORT = "  sort(states.begin(), states.end());";
const MIXED = cubicWith(atStart("ios::sync_with_stdio(false);"), [
  "cin >> s.second >> s.first;",
  'scanf("%d %d", &s.second, &s.first);',
]);
const NO_HEADER = cubicWith([
  "bits/stdc++.h>",
  "iomanip>\n#include <iostream>\n#include <numeric>\n#include <vector>",
]);
const TAKEN = cubicWith(
  ["int n, k;", "int n, k, y1;"],
  ["cin >> n >> k;", "cin >> n >> y1; k = y1;"],
);
const HANGS = 'freopen("e.in", "r", stdin);\nwhile (!isdigit(getchar()));';

/**
 * C++ programs, each with its score, its finding's verdict, its cause, and its diagnostics as
 * "code line". The page, and the command under each compiler, are all held to this one table.
 */
// biome-ignore format: one program a line
export const PROGRAMS = {
  "contestants' habits": [HABITS, 100],
  "mapped input, and a name that newer C++ took": [MAPPED, 100],
  "a template, and what only GCC takes": [TEMPLATE, 100],
  "an operator< that is not const": [sortedBy("bool operator<(const State &other) { return first < other.first; }"), 100],
  "what compilers warn of in a right program": [QUIET, 100],
  "UTF-16": [Buffer.from(`\ufeff${cubicWith()}`, "utf16le"), 100, undefined, undefined, ["encoding 1"]],
  "a Shift-JIS comment": [withBytes(cubicWith([SORT, `  // BYTES\n${SORT}`]), [0x95, 0x5c]), 100, undefined, undefined, ["encoding 12"]],
  greedy: [GREEDY, 10, "wrong-answer", "greedy"],
  "plain cout": [cubicWith([" << fixed << setprecision(10)", ""]), 28, "wrong-answer", "six-digits"],
  memset: [cubicWith(["fill(row, row + m + 1, 1e18)", "memset(row, 0x3f, sizeof row)"]), 0, "wrong-answer", "memset", ["memset 21"]],
  "memset with -1": [cubicWith(["fill(row, row + m + 1, 1e18)", "memset(row, -1, sizeof row)"]), 5, "wrong-answer", "collaborator-count", ["memset 21"]],
  "mixed streams": [MIXED, 0, "wrong-answer", undefined, ["mixed-streams 6", "mixed-streams 10"]],
  "no header": [NO_HEADER, 0, "compile-error", undefined, ["compile-error 15"]],
  "a header that only some GCCs bring along": [cubicWith(["bits/stdc++.h>", "algorithm>\n#include <iomanip>\n#include <iostream>\n#include <numeric>\n#include <vector>"], atStart("uint32_t unused = INT32_MAX;")), 100, undefined, undefined, ["header 10"]],
  "a name that the library has": [TAKEN, 0, "compile-error", undefined, ["name-taken 3"]],
  "a misspelt main": [cubicWith(["main", "mian"], ["endl;", "endl; return 0;"]), 0, "compile-error", undefined, ["no-main 5"]],
  freopen: [cubicWith(atStart('freopen("e.in", "r", stdin); freopen("e.out", "w", stdout);')), 0, "format-error", "freopen", ["freopen 6"]],
  "freopen, and then a hang": [cubicWith(atStart(HANGS)), 0, "time-out", "freopen", ["freopen 6"]],
  "a prompt": [cubicWith(atStart('cout << "请输入：";')), 0, "format-error", "extra-output", ["prompt 6"]],
  "a number of tests": [cubicWith(["int main() {", "void solve() {"], ["endl;\n}", "endl;\n}\nint main() {\n  int t;\n  cin >> t;\n  while (t--) solve();\n}"]), 0, expect.any(String), "test-count", ["test-count 34"]],
  "%lf for a long double": [cubicWith(["cout << fixed << setprecision(10) << best << endl;", 'printf("%.6lf", (long double)best);']), 0, expect.any(String), undefined, ["format 30"]],
  "no return": [cubicWith(above("int load(int &x, int &y) {\n  cin >> x >> y;\n}"), ["cin >> n >> k;", "load(n, k);"]), 0, expect.any(String), expect.toBeOneOf([null, "no-output"]), ["no-return 5"]],
  "an assertion": [cubicWith(["cin >> n >> k;", "cin >> n >> k; assert(n <= 20);"]), 23, "crash"],
  "an endless loop": [cubicWith(atStart("for (volatile int i = 0; ; i = 1);")), 0, "time-out"],
  "a flood": [cubicWith(atStart('for (;;) puts("1234567890");')), 0, "flood"],
  "a full-width space": [cubicWith([SORT, `\u3000${SORT}`]), 0, "compile-error", undefined, ["character 12"]],
  "a full-width semicolon in GBK": [withBytes(cubicWith([SORT, SORT.replace(";", "BYTES")]), [0xa3, 0xbb]), 0, "compile-error", undefined, ["character 12"]],
  "a sort with no operator<": [sortedBy(""), 0, "compile-error", undefined, ["compile-error 16"]],
  "a use of what a stand-in only declares": [cubicWith(above("#include <atcoder/maxflow>"), atStart("atcoder::mf_graph<int> graph(2);")), 0, "compile-error", undefined, ["stand-in 7"]],
  gets: [cubicWith(atStart("char line[99]; gets(line);")), 0, "compile-error", undefined, ["compile-error 6"]],
  "a typing slip": [cubicWith(["sort(states", "sotr(states"]), 0, "compile-error", undefined, ["compile-error 12"]],
};

/** Slips, each with the line of its fix and the text that it gives that line. The page finds the same. */
// biome-ignore format: one slip a line
export const FIXES = {
  "a bound": [cubicWith(["j > 0;", "j > 1;"]), 25, "j >= 1"],
  "the wrong variable": [cubicWith(["j < n;", "j < k;"]), 15, "j < n"],
  "a forgotten sort": [cubicWith([`${SORT}\n`, ""]), 12, SORT],
  "a small array": [cubicWith(["  vector<pair<int, int>> states(n);", "  vector<pair<int, int>> states(n);\n  array<int, 100> seen;\n  seen.at(n) = 1;"]), 8, "array<int, 505>"],
  "a missing semicolon": [cubicWith(["row[0] = 0;", "row[0] = 0"]), 22, "row[0] = 0;"],
};

export const marksIn = ({ diagnostics }) => diagnostics.map(({ code, line }) => `${code} ${line}`);

const READS = "cin >> n >> k;";
const PRINTS = "cout << fixed << setprecision(10) << best << endl;";
const recursion = (memo, look, store, reset = "") => `#include <bits/stdc++.h>
using namespace std;
int n, k, team;
vector<pair<int, int>> states;
${memo}
double least(int i, int won, int hired) {
  if (won == k) return hired == team ? 0 : 1e18;
  if (i == n) return 1e18;
  ${look}
  double time = min(least(i + 1, won, hired), least(i + 1, won + 1, hired) + states[i].second / (team + 1.0));
  if (hired < team && states[i].first < 1e9) time = min(time, least(i + 1, won + 1, hired + 1) + states[i].first / (hired + 1.0));
  return ${store} = time;
}
int main() {
  ${READS}
  states.resize(n);
  for (auto &[b, a] : states) { cin >> a >> b; if (b < 0) b = 1e9; }
  sort(states.begin(), states.end());
  double best = 1e18;
  for (team = 0; team < k; team++) {
    ${reset}
    best = min(best, least(0, 0, 0));
  }
  ${PRINTS}
}
`;
const AT = "[{i, won, hired}]";
const inMap = (reset) =>
  recursion(
    "map<array<int, 3>, double> known;",
    `if (known.count({i, won, hired})) return known${AT};`,
    `known${AT}`,
    reset,
  );
const CELL = "[i][won][hired]";

/** Programs as students write them, each with its score and its advice's code, line and lesson. */
// biome-ignore format: one program a line
export const ADVICE = {
  "a map as the memo": [inMap("known.clear();"), 23, "costly-step", 5, "constant"],
  "a memo that goes stale": [inMap(), 5, "partial-fix", 22, "order"],
  "a table for subtask 5": [recursion("double known[104][104][104]; short round_of[104][104][104];", `if (round_of${CELL} == team + 1) return known${CELL};`, `round_of${CELL} = team + 1, known${CELL}`), 56, "outgrown", 5, "factor"],
  "a division by zero": ["#include <cstdio>\nint main() {\n  int n, k;\n  scanf(\"%d %d\", &n, &k);\n  printf(\"%d\", 7 / (n - k));\n}\n", 0, "crash", 5, null],
  "cout behind a macro": [cubicWith(above("#define O std::cout"), [PRINTS, "O << best;"]), 28, "fix", 31, "printing"],
  "memset behind a macro": [cubicWith(above("#define RESET memset(row, 63, sizeof row)"), ["fill(row, row + m + 1, 1e18)", "RESET"]), 0, "fix", expect.any(Number), "printing"],
  "a buffer for the whole input": [cubicWith(above("char all[2000];"), [READS, `fread(all, 1, sizeof all - 1, stdin);\n  istringstream cin(all);\n  ${READS}`]), 56, "fix", 3, null],
  "a chat's fence": [`\`\`\`cpp\n${cubicWith()}\`\`\`\n`, 0, "fix", 1, null],
  "Visual Studio's scanf": [cubicWith([READS, 'scanf_s("%d %d", &n, &k);']), 0, "fix", 6, null],
  "a function with no body": [cubicWith(above("int twice(int);"), [READS, `${READS} k = twice(k) / 2;`]), 0, "never-defined", 3, null],
  "a loop with no effect that never ends": [cubicWith([SORT, `${SORT}\n  int offers = 0;\n  while (offers < n) if (states[offers].first < 2000) offers += 1; else n += 0;\n  k += offers > n;`]), 0, expect.toBeOneOf(["endless", "fix"]), 14, null],
  "an array that GCC cannot link": [cubicWith(above("double spare[500000000];"), [READS, `${READS} spare[n] = 1;`]), 0, expect.toBeOneOf(["memory", "fix"]), 3, expect.toBeOneOf(["cubic", null])],
  "a slip beside a huge constant": [cubicWith(above("const int inf = 0x3f3f3f3f;"), ["s.first = 1e9", "s.first = inf"], ["j > 0;", "j > 1;"]), 5, "fix", 26, "order"],
  "a slip beside a harmless stray read": [cubicWith(["j > 0;", "j > 1;"], ["row[0] = 0;", "row[0] = 0 * rest[m - 2];"]), 5, "fix", 25, "order"],
};

export const adviceIn = ({ score, advice }) => [score, advice.code, advice.line, advice.lesson];

/** For each of `PROGRAMS` that fails, the advice's code, line and lesson, at the command and on the page. */
export const ADVICE_ON_PROGRAMS = {
  greedy: ["greedy", null, "greedy"],
  "plain cout": ["fix", 30, "printing"],
  memset: ["fix", 21, "printing"],
  "memset with -1": ["fix", 21, "order"],
  "mixed streams": ["fix", 6, null],
  "no header": ["fix", 1, null],
  "a name that the library has": ["fix", 3, null],
  "a misspelt main": ["fix", 5, null],
  freopen: ["fix", 6, null],
  "freopen, and then a hang": ["freopen", 6, null],
  "a prompt": ["fix", 6, null],
  "a number of tests": ["fix", 34, null],
  "%lf for a long double": ["fix", 30, null],
  "no return": ["fix", 3, null],
  "an assertion": ["fix", 6, null],
  "an endless loop": ["endless", 6, null],
  "a flood": ["output", null, null],
  "a full-width space": ["fix", 12, null],
  "a full-width semicolon in GBK": ["fix", 12, null],
  "a sort with no operator<": ["compile-error", 16, null],
  "a use of what a stand-in only declares": ["stand-in", 7, null],
  gets: ["compile-error", 6, null],
  "a typing slip": ["fix", 12, null],
};
