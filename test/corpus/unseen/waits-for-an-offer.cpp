#include <bits/stdc++.h>
using namespace std;
int main() {
  int n, k;
  cin >> n >> k;
  vector<int> a(n), b(n);
  for (int i = 0; i < n; i++) cin >> a[i] >> b[i];
  vector<bool> used(n);
  double t = 0;
  int people = 1, at = 0;
  while (people <= k) {
    if (!used[at] && b[at] != -1) {
      used[at] = true;
      t += 1.0 * b[at] / people++;
    }
    at = (at + 1) % n;
  }
  printf("%.8f\n", t);
}
