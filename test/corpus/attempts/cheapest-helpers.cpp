#include <bits/stdc++.h>
#define int long long
#define all(x) x.begin(), x.end()
using namespace std;
void solve() {
    int n, k;
    cin >> n >> k;
    vector<int> a(n), b(n), id(n);
    for (int i = 0; i < n; i++) cin >> a[i] >> b[i], b[i] = b[i] < 0 ? 1e15 : b[i];
    iota(all(id), 0);
    stable_sort(all(id), [&](int x, int y) { return b[x] < b[y]; });
    double ans = 1e18, pre = 0;
    for (int c = 0; c < k; c++) {
        vector<int> r;
        for (int i = c; i < n; i++) r.push_back(a[id[i]]);
        sort(all(r));
        ans = min(ans, pre + accumulate(r.begin(), r.begin() + (k - c), 0.0) / (c + 1));
        pre += 1.0 * b[id[c]] / (c + 1);
    }
    cout << fixed << setprecision(10) << ans << '\n';
}
signed main() {
    ios::sync_with_stdio(0), cin.tie(0);
    int T = 1;
    while (T--) solve();
}
