#include <bits/stdc++.h>
using namespace std;
int main() {
  int n, k;
  cin >> n >> k;
  vector<int> a(n), b(n);
  for (int i = 0; i < n; i++) cin >> a[i] >> b[i];
  vector<pair<int, int>> s;
  for (int i = 0; i < n; i++) s.push_back({b[i] == -1 ? (int)1e9 : b[i], a[i]});
  sort(s.begin(), s.end());
  static double f[700][700][700];
  double best = 1e18;
  for (int m = 0; m < k; m++) {
    for (int i = 0; i <= n; i++)
      for (int j = 0; j <= m; j++)
        for (int v = 0; v <= k - m; v++) {
          double &d = f[i][j][v];
          d = i + j + v == 0 ? 0 : 1e18;
          if (i == 0) continue;
          auto &p = f[i - 1];
          d = p[j][v];
          if (v) d = min(d, p[j][v - 1] + s[i - 1].second / (m + 1.0));
          if (j) d = min(d, p[j - 1][v] + 1.0 * s[i - 1].first / j);
        }
    best = min(best, f[n][m][k - m]);
  }
  printf("%.8f\n", best);
}
