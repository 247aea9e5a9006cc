#include <bits/stdc++.h>
using namespace std;
typedef long long ll;
int n, k, want;
pair<int, int> st[500];
int tailSum[501];
unordered_map<ll, double> seen;
double f(int i, int got) {
    if (got == want) return 1.0 * tailSum[i] / (want + 1);
    if (i == k) return 1e12;
    ll key = i * 1000LL + got;
    if (seen.find(key) != seen.end()) return seen[key];
    double x = f(i + 1, got) + 1.0 * st[i].second / (want + 1);
    double y = f(i + 1, got + 1) + 1.0 * st[i].first / (got + 1);
    seen[key] = min(x, y);
    return seen[key];
}
int main() {
    cin >> n >> k;
    for (int i = 0; i < n; i++) { cin >> st[i].second >> st[i].first; if (st[i].first < 0) st[i].first = 1e9; }
    sort(st, st + n);
    for (int i = 0; i <= k; i++) {
        vector<int> w;
        for (int j = i; j < n; j++) w.push_back(st[j].second);
        sort(w.begin(), w.end());
        for (int j = 0; j < k - i; j++) tailSum[i] += w[j];
    }
    double ans = 1e12;
    for (want = 0; want < k; want++) { seen.clear(); ans = min(ans, f(0, 0)); }
    cout << fixed << setprecision(4) << ans;
}
