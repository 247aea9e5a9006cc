#include <bits/stdc++.h>
using namespace std;
int n, k;
struct S { int a, b; } s[505];
double dp[102][102][102];
int main() {
    cin >> n >> k;
    for (int i = 1; i <= n; i++) {
        cin >> s[i].a >> s[i].b;
        if (s[i].b == -1) s[i].b = 1e9;
    }
    sort(s + 1, s + n + 1, [](S x, S y) { return x.b < y.b; });
    double ans = 1e18;
    for (int m = 0; m < k; m++) {
        for (int i = 0; i <= n; i++) for (int j = 0; j <= m; j++) for (int v = 0; v <= k - m; v++) {
            double &r = dp[i][j][v];
            if (i == 0) { r = j || v ? 1e18 : 0; continue; }
            r = dp[i - 1][j][v];
            if (j) r = min(r, dp[i - 1][j - 1][v] + 1.0 * s[i].b / j);
            if (v) r = min(r, dp[i - 1][j][v - 1] + 1.0 * s[i].a / (m + 1));
        }
        ans = min(ans, dp[n][m][k - m]);
    }
    printf("%.6f\n", ans);
}
