#include <bits/stdc++.h>
using namespace std;
int main() {
    int n, k;
    cin >> n >> k;
    vector<int> with, without;
    for (int i = 0; i < n; i++) {
        int a, b;
        cin >> a >> b;
        if (b != -1 && b != a) {
            cout << -1 << endl;
            return 0;
        }
        (b == -1 ? without : with).push_back(a);
    }
    sort(with.begin(), with.end());
    sort(without.begin(), without.end());
    double ans = 1e18;
    for (int m = 0; m <= k && m <= (int)with.size(); m++) {
        if (k - m > (int)without.size()) continue;
        double t = 0;
        for (int i = 0; i < m; i++) t += with[i] / (i + 1.0);
        for (int i = 0; i < k - m; i++) t += without[i] / (m + 2.0) * (m > 0) + without[i] * (m == 0);
        ans = min(ans, t);
    }
    cout << fixed << setprecision(9) << ans << endl;
}
