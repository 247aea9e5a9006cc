// Slips planted in the right programs beside this file. Programs and slips are all model-written.
import { readFileSync } from "node:fs";

/** For each program, texts and what stands in their place. Four texts make two slips at once. */
// biome-ignore format: one slip a line
const PLANTED = {
  globals: [
    ["j<=k-i", "j<k-i"],
    ["int m=0;", "int m=1;"],
    ["j=i+1;j<=n", "j=i;j<=n"],
    ["sort(p+1,p+n+1)", "sort(p+1,p+n)"],
    ["return b<o.b", "return a<o.a"],
    ["return b<o.b", "return b>o.b"],
    ["1.0*p[i].b/j", "p[i].b/j"],
    ["1.0*p[i].a/(m+1)", "1.0*p[i].a/m+1"],
    ["f[i-1][j-1]+", "f[i][j-1]+"],
    ["\t\tf[0][0]=0;\n", ""],
    ["\t\tsort(t+1,t+c+1);\n", ""],
    ["\t\tif(p[i].b==-1)p[i].b=1e9;\n", ""],
    ["N=505", "N=105"],
    ["inf=1e18", "inf=1e5"],
    ["%.6lf", "%.1lf"],
    ["&p[i].a,&p[i].b", "&p[i].b,&p[i].a"],
    ["g[i]+=t[j]", "g[i]=t[j]"],
    ["ans=min(ans,f", "ans=max(ans,f"],
    ["int c=0;", "int c;"],
    ["double f[N][N]", "float f[N][N]", "min(f[i][j],f", "min<double>(f[i][j],f"],
    ["g[i]/(m+1)", "g[i]/(m+2)", "%.6lf", "%.1lf"],
    ["j<=n;j++)t", "j<=k;j++)t"],
  ],
  macros: [
    ["rep(c, K)", "rep(c, K - 1)"],
    ["rep(i, K + 1) chmin", "rep(i, K) chmin"],
    ["chmin(ans,", "chmax(ans,"],
    ["w.push_back(v[j].se)", "w.push_back(v[j].fi)"],
    ["w.push_back(v[j].se)", "w.push_back(v[i].se)"],
    ["v[i].fi / (j + 1)", "v[i].fi / (c + 1)"],
    ["(double)cheap[i]", "cheap[i]"],
    ["    sort(all(v));\n", ""],
    ["        sort(all(w));\n", ""],
    ["fixed << setprecision(12) << ", ""],
    ["1 << 28", "1 << 10"],
    ["dp[i + 1][j + 1], dp[i][j]", "dp[i + 1][j], dp[i][j]"],
    ["vector<double>(c + 2, INF)", "vector<double>(c + 2)"],
    ["double ans = INF", "double ans = 0"],
    [">> v[i].se >> v[i].fi", ">> v[i].fi >> v[i].se"],
    ["v[i].fi == -1", "v[i].fi = -1"],
    ["rep2(j, i, N)", "rep2(j, i + 1, N)"],
    ["return a > b ? a = b", "return a < b ? a = b"],
    ["dp[0][0] = 0;", "dp[0][0] = 0"],
    ["rep(j, K - i)", "rep(j, K)"],
    ["rep(i, K) rep(j, c + 1)", "rep(i, K) rep(j, c - 1)"],
    ["v[j].se);", "v[j].fi);", "(double)cheap[i]", "cheap[i]"],
  ],
  memo: [
    ["    memset(seen, 0, sizeof seen);\n", ""],
    ["  seen[at][have] = true;\n", ""],
    ["(have + 1.0)", "(have + 1)"],
    ["min(skip, take)", "max(skip, take)"],
    ["go(at + 1, have + 1)", "go(at + 1, have)"],
    ["k - at < team - have", "k - at <= team - have"],
    ["double go(", "int go("],
    ["int sum = 0;", "int sum;"],
    ["x.helper < y.helper", "x.vote < y.vote"],
    ["helper = 100000000", "helper = 1001"],
    ["&n, &k", "&k, &n"],
    ["memo[510][510]", "memo[110][110]"],
    ["%.8f", "%d"],
    ["  return x.helper < y.helper;", "  x.helper < y.helper;"],
    ["#include <algorithm>\n", ""],
    ["tail[at] / (team + 1.0)", "tail[at] / team + 1.0"],
    ["return memo[at][have];", "return memo[have][at];"],
    ["best = min(best, go(0, 0));", "best = go(0, 0);"],
    ['  scanf("%d %d", &n', '  freopen("vote.in", "r", stdin);\n  scanf("%d %d", &n'],
    ["sum += left[j]", "sum += left[i]"],
  ],
  lambdas: [
    ["b[x] < b[y]", "a[x] < a[y]"],
    ["b[x] < b[y]", "b[x] > b[y]"],
    ["      dp.swap(next);\n", ""],
    ["    total = 0;\n", ""],
    ["suffix[i + 1] /", "suffix[i] /"],
    ["int id = order[i]", "int id = i"],
    ["pool.insert(a[order[i]])", "pool.insert(a[i])"],
    ["m <= min(k - 1, offers)", "m < min(k - 1, offers)"],
    ["-> double", "-> int"],
    ["double(j + 1)", "double(j)"],
    ["setprecision(9)", "setprecision(1)"],
    ["i >= 0; --i", "i > 0; --i"],
    ["need = k - i", "need = n - i"],
    ["b[id] /", "a[id] /"],
    ["    dp[0] = 0;\n", ""],
    ["multiset<int>", "set<int>"],
    ["dp[j] + a[id]", "dp[j] - a[id]"],
    ["i >= 0; --i", "i > 0; --i", "fixed << setprecision(9) << ", ""],
  ],
  reader: [
    ["Rof(j,c,1)", "For(j,1,c)"],
    ["h[i+1][K-i]", "h[i][K-i]"],
    ["For(c,0,K-1)", "For(c,1,K-1)"],
    ["(db)z[i].x/(c+1)", "(db)(z[i].x/(c+1))"],
    ["d[0]+=w", "d[0]=w"],
    ["db w=", "int w="],
    ["sort(z+1,z+1+n,cmp)", "sort(z,z+n,cmp)"],
    ["MAXN 510", "MAXN 500"],
    ["    For(j,1,c) d[j]=1e12;\n", ""],
    ["    d[0]=0;\n", ""],
    ["u.x<v.x:u.y<v.y", "u.x<v.x:u.y>v.y"],
    ["    return res;\n", ""],
    ["typedef double db", "typedef float db"],
    ["h[i+1][j-1]+z[i].x", "h[i+1][j-1]+z[i].y"],
    ["For(i,1,K){", "For(i,2,K){"],
    ["z[i].y==-1", "z[i].x==-1"],
    ["res=min(res,d[c]", "res=min(res,d[i]"],
    ["    db ans=1e12;\n", '    db ans=1e12;\n    printf("%d %d\\n",n,K);\n'],
  ],
  bindings: [
    ["auto &[b, a] : list", "auto [b, a] : list"],
    ["auto [b, a] = list[i]", "auto [a, b] = list[i]"],
    ["heap.size() > votes - used", "heap.size() >= votes - used"],
    ["now = people; now >= 1; now--", "now = 1; now <= people; now++"],
    ["total < best", "total > best"],
    ["people <= votes", "people < votes"],
    ["time[1] = 0", "time[0] = 0"],
    ["static_cast<double>(b) / (now - 1)", "static_cast<double>(b) / now"],
    ["std::sort(list.begin(), list.end())", "std::sort(list.rbegin(), list.rend())"],
    ["NONE = 1000000000", "NONE = 10000"],
    ["std::fixed << ", ""],
    ["std::vector<double> after(votes + 1, 0.0)", "std::vector<int> after(votes + 1, 0)"],
    ["int i = used; i < states", "int i = 0; i < states"],
    ["best = total;", "best = totl;"],
    ["double plain", "int plain", "std::min(plain", "std::min<double>(plain"],
    ["b == -1", "b != -1"],
  ],
  quartic: [
    ["x >= 0; x--", "x > 0; x--"],
    ["s[i].first / x", "s[i].first / (x + 1)"],
    ["i < n; i++)\n      for", "i < k; i++)\n      for"],
  ],
};

export const rightProgram = (name) => readFileSync(new URL(`${name}.cpp`, import.meta.url), "utf8");
export const RIGHT_NAMES = Object.keys(PLANTED);

/** Each program with each of its bugs, and the lines that they are on. */
export const planted = (table) =>
  Object.entries(table)
    .flatMap(([program, slips]) => slips.map((texts) => ({ program, texts })))
    .map(({ program, texts }, index) => {
      let source = rightProgram(program);
      const lines = [];
      for (let at = 0; at < texts.length; at += 2) {
        const [from, to] = texts.slice(at);
        const start = source.indexOf(from);
        if (start < 0) throw new Error(`${program} has no ${from}`);
        const same = [...from].findIndex((letter, i) => letter !== to[i]);
        lines.push(source.slice(0, start + (same < 0 ? from.length : same)).split("\n").length);
        source = source.replace(from, () => to);
      }
      const name = `${index} ${program}: ${texts.map((text) => text.trim() || "nothing").join(" → ")}`;
      return { name: name.replace(/\s+/g, " "), program, source, lines };
    });

export const SLIPS = planted(PLANTED);
