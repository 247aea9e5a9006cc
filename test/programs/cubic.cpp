#include <bits/stdc++.h>
using namespace std;
int n, k;
double rest[505], row[505];
int main() {
  cin >> n >> k;
  vector<pair<int, int>> states(n);
  for (auto &s : states) {
    cin >> s.second >> s.first;
    if (s.first < 0) s.first = 1e9;
  }
  sort(states.begin(), states.end());
  for (int i = 0; i < k; i++) {
    vector<int> later;
    for (int j = i; j < n; j++) later.push_back(states[j].second);
    sort(later.begin(), later.end());
    rest[i] = accumulate(later.begin(), later.begin() + k - i, 0);
  }
  double best = rest[0];
  for (int m = 1; m < k; m++) {
    fill(row, row + m + 1, 1e18);
    row[0] = 0;
    for (int i = 0; i < k; i++) {
      double vote = states[i].second / (m + 1.0);
      for (int j = m; j > 0; j--) row[j] = min(row[j] + vote, row[j - 1] + 1.0 * states[i].first / j);
      row[0] += vote;
      best = min(best, row[m] + rest[i + 1] / (m + 1));
    }
  }
  cout << fixed << setprecision(10) << best << endl;
}
