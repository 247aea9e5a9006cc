#include <bits/stdc++.h>
using namespace std;

int main() {
  int n, k;
  cin >> n >> k;
  vector<int> a(n), b(n), order(n);
  int offers = 0;
  for (int i = 0; i < n; ++i) {
    cin >> a[i] >> b[i];
    if (b[i] == -1) b[i] = 1e9;
    else ++offers;
  }
  iota(order.begin(), order.end(), 0);
  sort(order.begin(), order.end(), [&](int x, int y) { return b[x] < b[y]; });

  vector<long long> suffix(n + 1);
  long long total = 0;
  multiset<int> pool;
  for (int i = n - 1; i >= 0; --i) {
    pool.insert(a[order[i]]);
    int need = k - i;
    total = 0;
    for (auto it = pool.begin(); need > 0; ++it, --need) total += *it;
    suffix[i] = total;
  }

  auto solve = [&](int m) -> double {
    vector<double> dp(m + 1, 1e18);
    dp[0] = 0;
    double result = dp[m] + suffix[0] / double(m + 1);
    for (int i = 0; i < k; ++i) {
      int id = order[i];
      vector<double> next(m + 1, 1e18);
      for (int j = 0; j <= m; ++j) {
        next[j] = min(next[j], dp[j] + a[id] / double(m + 1));
        if (j < m) next[j + 1] = min(next[j + 1], dp[j] + b[id] / double(j + 1));
      }
      dp.swap(next);
      result = min(result, dp[m] + suffix[i + 1] / double(m + 1));
    }
    return result;
  };

  double answer = solve(0);
  for (int m = 1; m <= min(k - 1, offers); ++m) answer = min(answer, solve(m));
  cout << fixed << setprecision(9) << answer << '\n';
}
