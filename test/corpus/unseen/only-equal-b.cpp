#include <bits/stdc++.h>
using namespace std;
int main() {
  int n, k;
  cin >> n >> k;
  vector<int> a(n), b(n);
  for (int i = 0; i < n; i++) cin >> a[i] >> b[i];
  vector<int> free, plain;
  for (int i = 0; i < n; i++) {
    if (b[i] != -1 && b[i] != a[i]) return puts("0"), 0;
    (b[i] == -1 ? plain : free).push_back(a[i]);
  }
  sort(free.begin(), free.end());
  sort(plain.begin(), plain.end());
  double best = 1e18;
  for (int m = max(0, k - (int)plain.size()); m <= min(k, (int)free.size()); m++) {
    double t = 0;
    for (int i = 0; i < m; i++) t += free[i] / (i + 1.0);
    for (int i = 0; i < k - m; i++) t += plain[i] / (m + 1.0);
    best = min(best, t);
  }
  printf("%.8f\n", best);
}
