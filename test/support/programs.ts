import { readFileSync } from "node:fs";

const CUBIC = readFileSync("test/programs/cubic.cpp", "utf8");
export const GREEDY = readFileSync("site/app/judge/greedy.cpp", "utf8");

/** The right cubic program, with some of its text replaced. */
export function cubicWith(...edits) {
  return edits.reduce((source, [from, to]) => {
    if (!source.includes(from)) throw new Error(`The cubic program has no ${from}`);
    return source.replace(from, () => to);
  }, CUBIC);
}

export const atStart = (code) => ["int main() {", `int main() {\n${code}`];
export const above = (code) => ["int n, k;", `${code}\nint n, k;`];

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

/**
 * C++ programs, each with its score, its finding's verdict and its cause. The command and the
 * page are both held to this one table.
 */
// biome-ignore format: one program a line
export const PROGRAMS = {
  "contestants' habits": [HABITS, 100],
  "mapped input, and a name that newer C++ took": [MAPPED, 100],
  greedy: [GREEDY, 10, "wrong-answer", "greedy"],
  "plain cout": [cubicWith([" << fixed << setprecision(10)", ""]), 28, "wrong-answer", "six-digits"],
  memset: [cubicWith(["fill(row, row + m + 1, 1e18)", "memset(row, 0x3f, sizeof row)"]), 0, "wrong-answer", "memset"],
  freopen: [cubicWith(atStart('freopen("e.in", "r", stdin); freopen("e.out", "w", stdout);')), 0, "format-error", "freopen"],
  "an assertion": [cubicWith(["cin >> n >> k;", "cin >> n >> k; assert(n <= 20);"]), 23, "crash"],
  "an endless loop": [cubicWith(atStart("for (volatile int i = 0; ; i = 1);")), 0, "time-out"],
  "a flood": [cubicWith(atStart('for (;;) puts("1234567890");')), 0, "flood"],
  "a typing slip": [cubicWith(["sort(states", "sotr(states"]), 0, "compile-error"],
};
