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

  // The cheapest votes that are still needed once the first i states are won.
  vector<double> rest(k + 1);
  for (int i = 0; i <= k; i++) {
    vector<int> votes;
    for (int j = i; j < n; j++) votes.push_back(states[j].second);
    sort(votes.begin(), votes.end());
    rest[i] = accumulate(votes.begin(), votes.begin() + k - i, 0);
  }

  double best = rest[0];
  for (int m = 1; m < k; m++) {  // m collaborators
    vector<double> dp(m + 1, 1e18);
    dp[0] = 0;
    for (int i = 0; i < k; i++) {
      auto [b, a] = states[i];
      for (int j = m; j >= 0; j--) {
        dp[j] += a / (m + 1.0);
        if (j > 0) dp[j] = min(dp[j], dp[j - 1] + 1.0 * b / j);
      }
      best = min(best, dp[m] + rest[i + 1] / (m + 1));
    }
  }
  printf("%.6f\n", best);
}
