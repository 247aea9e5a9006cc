#include <bits/stdc++.h>
using namespace std;
int n, k;
pair<int, int> s[505];
double dp[505][505];
int main() {
  cin >> n >> k;
  for (int i = 0; i < n; i++) {
    cin >> s[i].second >> s[i].first;
    if (s[i].first == -1) s[i].first = 1e9;
  }
  sort(s, s + n);
  double best = 1e18;
  for (int m = 0; m < k; m++) {
    for (int x = 0; x <= m; x++) fill(dp[x], dp[x] + k - m + 1, 1e18);
    dp[0][0] = 0;
    for (int i = 0; i < n; i++)
      for (int x = m; x >= 0; x--)
        for (int y = k - m; y >= 0; y--) {
          if (x > 0) dp[x][y] = min(dp[x][y], dp[x - 1][y] + 1.0 * s[i].first / x);
          if (y > 0) dp[x][y] = min(dp[x][y], dp[x][y - 1] + s[i].second / (m + 1.0));
        }
    best = min(best, dp[m][k - m]);
  }
  printf("%.6f\n", best);
}
