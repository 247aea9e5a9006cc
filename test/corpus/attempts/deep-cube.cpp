#include <bits/stdc++.h>
using namespace std;
int N, K;
pair<int, int> S[501];
int main() {
    cin >> N >> K;
    for (int i = 0; i < N; i++) cin >> S[i].second >> S[i].first;
    sort(S, S + N);
    double ans = 1e18;
    for (int m = 0; m < K; m++) {
        vector dp(501, vector(501, vector<double>(601, 1e18)));
        dp[0][0][0] = 0;
        for (int i = 0; i < N; i++)
            for (int j = 0; j <= min(i, m); j++)
                for (int v = 0; v <= min(i, K - m); v++) {
                    double now = dp[i][j][v];
                    dp[i + 1][j][v] = min(dp[i + 1][j][v], now);
                    dp[i + 1][j][v + 1] = min(dp[i + 1][j][v + 1], now + S[i].second / (m + 1.0));
                    if (S[i].first > 0) dp[i + 1][j + 1][v] = min(dp[i + 1][j + 1][v], now + S[i].first / (j + 1.0));
                }
        ans = min(ans, dp[N][m][K - m]);
    }
    printf("%.7f\n", ans);
}
