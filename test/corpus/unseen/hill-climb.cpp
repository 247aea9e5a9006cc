#include <bits/stdc++.h>
using namespace std;
int main() {
  int n, k;
  cin >> n >> k;
  vector<int> a(n), b(n);
  for (int i = 0; i < n; i++) cin >> a[i] >> b[i];
  vector<int> offers;
  for (int i = 0; i < n; i++)
    if (b[i] != -1) offers.push_back(i);
  auto timeOf = [&](vector<int> team) {
    sort(team.begin(), team.end(), [&](int x, int y) { return b[x] < b[y]; });
    vector<bool> used(n);
    double t = 0;
    int people = 1;
    for (int s : team) t += 1.0 * b[s] / people++, used[s] = true;
    vector<int> rest;
    for (int i = 0; i < n; i++)
      if (!used[i]) rest.push_back(a[i]);
    sort(rest.begin(), rest.end());
    for (int i = 0; i + (int)team.size() < k; i++) t += 1.0 * rest[i] / people;
    return t;
  };
  vector<int> team;
  double now = timeOf(team);
  while ((int)team.size() < k - 1) {
    int pick = -1;
    for (int s : offers) {
      if (count(team.begin(), team.end(), s)) continue;
      auto more = team;
      more.push_back(s);
      double t = timeOf(more);
      if (t < now) now = t, pick = s;
    }
    if (pick < 0) break;
    team.push_back(pick);
  }
  printf("%.8f\n", now);
}
