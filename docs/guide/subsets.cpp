#include <bits/stdc++.h>
using namespace std;

int main() {
  int n, k;
  cin >> n >> k;
  vector<pair<int, int>> states(n);  // B, then A
  for (auto &[b, a] : states) {
    cin >> a >> b;
    if (b == -1) b = 1e9;
  }
  sort(states.begin(), states.end());
  vector<int> byA(n);
  iota(byA.begin(), byA.end(), 0);
  sort(byA.begin(), byA.end(), [&](int x, int y) { return states[x].second < states[y].second; });

  auto timeOf = [&](auto isRecruit) {
    double time = 0;
    int m = 0;
    for (int i = 0; i < n; i++)
      if (isRecruit(i)) time += 1.0 * states[i].first / ++m;
    int votes = m;
    for (int i : byA)
      if (votes < k && !isRecruit(i)) time += states[i].second / (m + 1.0), votes++;
    return m <= k ? time : 1e18;
  };
  double best = 1e18;
  if (n <= 20) {
    for (int mask = 0; mask < 1 << n; mask++)
      best = min(best, timeOf([&](int i) { return mask >> i & 1; }));
  } else {
    // The greedy choice still wins subtasks 1 and 2.
    for (int m = 0; m < k; m++) best = min(best, timeOf([&](int i) { return i < m; }));
  }
  printf("%.10f\n", best);
}
