// Programs that are too slow, too large or endless, each for another reason. All are model-written.
import { rightProgram } from "./slips.js";

const HERE = "/*!*/";

const SUBSETS = `#include <bits/stdc++.h>
using namespace std;
int main() {
  int n, k;
  cin >> n >> k;
  vector<pair<int, int>> s(n);
  for (auto &[b, a] : s) { cin >> a >> b; if (b < 0) b = 1e9; }
  sort(s.begin(), s.end());
  vector<int> byA(n);
  iota(byA.begin(), byA.end(), 0);
  sort(byA.begin(), byA.end(), [&](int x, int y) { return s[x].second < s[y].second; });
  double best = 1e18;
  vector<char> in(n + 1);
  while (!in[n]) {
    double time = 0, votes = 0;
    int team = 1, won = count(in.begin(), in.end(), 1);
    ${HERE}for (int i = 0; i < n; i++) {
      if (in[i]) time += 1.0 * s[i].first / team++;
      if (!in[byA[i]] && won < k) votes += s[byA[i]].second, won++;
    }
    best = min(best, time + votes / team);
    int at = 0;
    while (in[at]) in[at++] = 0;
    in[at] = 1;
  }
  printf("%.6f\\n", best);
}
`;

/**
 * Each is its kind, its power of N ("2^N" for an exponential, null for none that can be told), a
 * right program, and texts with what stands in their place. A mark stands on each line to blame.
 */
// biome-ignore format: one program a line
const TABLE = {
  "the quartic DP": ["time", 4, "quartic", "for (int y = k - m", `${HERE}for (int y = k - m`],
  "a sort for each team size": ["time", 3, "globals", "\t\tfor(int i=m;i<=k;i++)ans=min(ans,f[i][m]+g[i]/(m+1));", `\t\tfor(int i=0;i<=k;i++){\n\t\t\tfor(int j=1;j<=n;j++)t[j]=j>i?p[j].a:1e9;\n\t\t\t${HERE}stable_sort(t+1,t+n+1,[](int x,int y){return log(x)<log(y);});\n\t\t\tans=min(ans,f[i][m]+accumulate(t+1,t+k-i+1,0.0)/(m+1));\n\t\t}`],
  "a recursion with no memo": ["time", "2^N", "memo", "  if (seen[at][have]) return memo[at][have];\n  seen[at][have] = true;\n", "", "double go(", `${HERE}double go(`, "return memo[at][have] = min", "return min", "    memset(seen, 0, sizeof seen);\n", ""],
  "a memo in a map": ["time", 3, "stamps", "double val[502][502];", "map<pair<int, int>, double> val;", "double &ret = val[pos][got];", `${HERE}double &ret = val[{pos, got}];`],
  "a vector passed by value": ["time", 4, "lambdas", "int main() {", "__attribute__((noinline)) double at(vector<double> v, int j) { return v[j]; }\nint main() {", "next[j] = min(next[j], dp[j] +", `${HERE}next[j] = min(next[j], at(dp, j) +`],
  "every subset": ["time", "2^N", SUBSETS],
  "a memset of the whole table": ["time", 2, "globals", "double f[N][N]", "double h[N][N],f[N][N]", "\t\t\tfor(int j=0;j<=min(i,m);j++){\n", `\t\t\t${HERE}memset(h,0,sizeof h);\n\t\t\tans+=h[i][m];\n\t\t\tfor(int j=0;j<=min(i,m);j++){\n`],
  "a tail that is summed anew in the inner loop": ["time", 4, "verbose", "\t\t\t\tdouble Plain", `\t\t\t\tdouble Spent = 0;\n\t\t\t\t${HERE}for (int x = 1; x <= i; x++) Spent += 1.0 * A[x] / (j + x);\n\t\t\t\tif (Spent < 0) continue;\n\t\t\t\tdouble Plain`],
  "a selection for each team size": ["time", 4, "plain-c", "\tfor (i = 0; i < K; i++) {\n", "\tfor (int again = 0; again < K; again++) for (i = 0; i < K; i++) {\n\t\tS[i] = 0;\n", "for (j = i; j < N; j++) {", `${HERE}for (j = i; j < N; j++) {`],
  "debugging output": ["time", 3, "bindings", "                time[now] = std::min", `                ${HERE}std::cerr << plain << ' ' << hired << std::endl;\n                time[now] = std::min`],
  "a global cube": ["memory", null, "macros", "const double INF", `${HERE}double cube[805][805][805];\nconst double INF`, "    double ans = INF;", "    double ans = INF + cube[N][K][0]++;"],
  "a local cube": ["memory", null, "bindings", "    double best = after[0];", `    ${HERE}volatile long long cube[600][600][600];\n    cube[0][states][votes] = 1;\n    double best = after[0];`],
  "a cube of vectors": ["memory", null, "lambdas", "  double answer = solve(0);", `  ${HERE}vector<vector<vector<long double>>> all(n + 1, vector<vector<long double>>(n + 1, vector<long double>(n + 1)));\n  double answer = solve(0) + all[n][k][0];`],
  "a cube that is filled": ["memory", null, "phases", "  double dp[M][M]", `  ${HERE}int big[M+200][M+200][M+200];\n  double dp[M][M]`, "    sort(e+1,e+n+1);", "    memset(big,1,sizeof big);\n    low[k]=big[n][k][0]-big[0][0][0];\n    sort(e+1,e+n+1);"],
  "a history that is kept": ["memory", null, "solver-class", "    vector<double> cur, old;", `    vector<double> cur, old;\n    ${HERE}vector<vector<double>> history;`, "            old = cur;", "            old = cur;\n            history.push_back(vector<double>(4 * total));"],
  "a recursion that never returns": ["memory", null, "stamps", "double rec(", `${HERE}double rec(`, "   mark[pos][got] = stamp;\n", "", "ret = rec(pos + 1, got) +", "ret = rec(pos, got) +"],
  "a counter that is not stepped": ["endless", null, "backward", "        while (at < need) {", `        ${HERE}while (at < need) {`, "            ++at;\n", ""],
  "a heap that is not popped": ["endless", null, "bindings", "        while (!heap.empty()) {", `        ${HERE}while (!heap.empty()) {`, "heap.top();\n            heap.pop();", "heap.top();"],
  "a reader that waits for more": ["endless", null, "reader", "    while(c<'0'||c>'9')", `    ${HERE}while(c<'0'||c>'9')`, "    For(i,1,n){", "    For(i,0,n){"],
  "the wrong counter": ["endless", null, "verbose", "\t\tfor (int i = Goal; i <= K; i++) {", `\t\t${HERE}for (int i = Goal; i <= K; Goal *= 1) {`],
  "a cube of variable length": ["memory", null, "backward", "    double shortest", `    ${HERE}long double cube[count + 1][count + 1][count + 1];\n    for (auto &plane : cube) for (auto &row : plane) for (auto &cell : row) cell = need;\n    if (cube[0][need][0] < 0) return 1;\n    double shortest`],
  "a search that never narrows": ["endless", null, "macros", "    double ans = INF;", `    double ans = INF;\n    int lo = 0, hi = K;\n    ${HERE}while (lo < hi) {\n        int mid = (lo + hi) / 2;\n        rep(i, N) cheap[K] += v[i].se < mid - K;\n        if (cheap[mid] > 0) lo = mid;\n        else hi = mid;\n    }\n    cerr << lo;`],
};

/** Every second one was kept aside while the code was written. */
export const BOTTLENECKS = Object.entries(TABLE).map(([name, row], index) => {
  const [kind, exponent, program, ...texts] = row;
  let marked = program.includes("\n") ? program : rightProgram(program);
  for (let at = 0; at < texts.length; at += 2) {
    if (!marked.includes(texts[at])) throw new Error(`${name}: there is no ${texts[at]}`);
    marked = marked.replace(texts[at], () => texts[at + 1]);
  }
  const line = marked.split(HERE)[0].split("\n").length;
  return { name, kind, exponent, line, source: marked.replace(HERE, ""), isAside: index % 2 === 1 };
});
