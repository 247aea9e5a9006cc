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

  double best = 1e18, recruiting = 0;
  for (int m = 0; m < k; m++) {  // m collaborators
    vector<int> votes;
    for (int i = m; i < n; i++) votes.push_back(states[i].second);
    sort(votes.begin(), votes.end());
    double hours = accumulate(votes.begin(), votes.begin() + k - m, 0);
    best = min(best, recruiting + hours / (m + 1));
    recruiting += states[m].first / (m + 1.0);
  }
  printf("%.6f\n", best);
}
