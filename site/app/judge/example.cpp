#include <bits/stdc++.h>
using namespace std;

int main() {
  int n, k;
  cin >> n >> k;
  vector<pair<int, int>> states(n);  // B, A
  for (auto &[b, a] : states) {
    cin >> a >> b;
    if (b == -1) b = 1e9;
  }
  sort(states.begin(), states.end());

  // rest[i]: the cheapest k - i votes after the first i states
  vector<double> rest(k + 1);
  for (int i = 0; i < k; i++) {
    vector<int> votes;
    for (int j = i; j < n; j++) votes.push_back(states[j].second);
    sort(votes.begin(), votes.end());
    for (int j = 0; j < k - i; j++) rest[i] += votes[j];
  }

  double best = rest[0];
  for (int m = 1; m < k - 1; m++) {  // m collaborators
    vector<double> dp(m + 1, 1e18);
    dp[0] = 0;
    for (int i = 0; i < k; i++) {
      double vote = states[i].second / (m + 1.0);
      double hours = states[i].first;
      for (int j = m; j > 0; j--)
        dp[j] = min(dp[j] + vote, dp[j - 1] + hours / j);
      dp[0] += vote;
      best = min(best, dp[m] + rest[i + 1] / (m + 1));
    }
  }
  printf("%.6f\n", best);
}
