#include <bits/stdc++.h>
using namespace std;

int main() {
  int n, k;
  cin >> n >> k;
  vector<pair<int, int>> states(n);  // B, and then A
  for (auto &[b, a] : states) {
    cin >> a >> b;
    if (b == -1) b = 1e9;
  }
  sort(states.begin(), states.end());

  double best = 1e18;
  for (int m = 0; m < k; m++) {  // m collaborators
    // The least time with j recruits and v plain votes.
    vector dp(m + 1, vector<double>(k - m + 1, 1e18));
    dp[0][0] = 0;
    for (auto [b, a] : states)
      for (int j = m; j >= 0; j--)
        for (int v = k - m; v >= 0; v--) {
          if (v > 0) dp[j][v] = min(dp[j][v], dp[j][v - 1] + a / (m + 1.0));
          if (j > 0) dp[j][v] = min(dp[j][v], dp[j - 1][v] + 1.0 * b / j);
        }
    best = min(best, dp[m][k - m]);
  }
  printf("%.6f\n", best);
}
