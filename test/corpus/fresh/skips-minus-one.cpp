#include <bits/stdc++.h>
using namespace std;
double dp[505][505];
int main() {
    int n, k;
    cin >> n >> k;
    vector<pair<int, int>> p;
    while (n--) {
        int a, b;
        cin >> a >> b;
        if (b == -1) continue;  // nothing to gain here
        p.emplace_back(b, a);
    }
    sort(p.begin(), p.end());
    k = min(k, (int)p.size());
    double ans = k ? 1e18 : 0;
    for (int m = 0; m < k; m++) {
        for (int i = 0; i <= k; i++) fill(dp[i], dp[i] + m + 2, 1e18);
        dp[0][0] = 0;
        for (auto e : p)
            for (int i = k; i > 0; i--)
                for (int j = 0; j <= m; j++) {
                    dp[i][j] = min(dp[i][j], dp[i - 1][j] + e.second / (m + 1.0));
                    if (j) dp[i][j] = min(dp[i][j], dp[i - 1][j - 1] + e.first / (double)j);
                }
        ans = min(ans, dp[k][m]);
    }
    printf("%.7f\n", ans);
}
