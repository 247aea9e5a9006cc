#include <bits/stdc++.h>
using namespace std;
int n, k;
vector<array<int, 2>> v;
vector<int> others;
double ans = 1e18;
void dfs(int i, int cnt, double now) {
    if (i == n) {
        vector<int> w = others;
        sort(w.begin(), w.end());
        for (int j = 0; j < k - cnt; j++) now += w[j] / (cnt + 1.0);
        ans = min(ans, now);
        return;
    }
    if (cnt < k && v[i][0] != -1) dfs(i + 1, cnt + 1, now + v[i][0] / (cnt + 1.0));
    others.push_back(v[i][1]);
    dfs(i + 1, cnt, now);
    others.pop_back();
}
int main() {
    cin >> n >> k;
    v.resize(n);
    for (auto& [b, a] : v) cin >> a >> b;
    sort(v.begin(), v.end());
    dfs(0, 0, 0);
    cout << fixed << setprecision(6) << ans << "\n";
}
