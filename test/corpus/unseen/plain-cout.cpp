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
  vector<int> rest(k + 1);
  for (int i = 0; i <= k; i++) {
    vector<int> left;
    for (int j = i; j < n; j++) left.push_back(s[j].second);
    sort(left.begin(), left.end());
    for (int j = 0; j < k - i; j++) rest[i] += left[j];
  }
  double best = 1e18;
  for (int m = 0; m < k; m++) {
    vector<double> f(m + 1, 1e18);
    f[0] = 0;
    for (int i = 0; i <= k; i++) {
      best = min(best, f[m] + 1.0 * rest[i] / (m + 1));
      if (i == k) break;
      vector<double> g(m + 1, 1e18);
      for (int j = 0; j <= m; j++) {
        g[j] = min(g[j], f[j] + 1.0 * s[i].second / (m + 1));
        if (j < m) g[j + 1] = f[j] + 1.0 * s[i].first / (j + 1);
      }
      f = g;
    }
  }
  cout << best << endl;
}
