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
  sort(offers.begin(), offers.end(), [&](int x, int y) { return b[x] < b[y]; });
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
  double mean = accumulate(a.begin(), a.end(), 0.0) / n;
  vector<int> team;
  for (int s : offers)
    if (b[s] < mean && (int)team.size() < k - 1) team.push_back(s);
  printf("%.8f\n", timeOf(team));
}
