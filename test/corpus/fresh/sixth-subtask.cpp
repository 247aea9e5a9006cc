#include <bits/stdc++.h>
#define rep(i, n) for (int i = 0; i < (int)(n); i++)
using namespace std;
int main() {
    int N, K;
    cin >> N >> K;
    if (K != N) {
        puts("0");
        return 0;
    }
    vector<int> A(N), B(N);
    rep(i, N) cin >> A[i] >> B[i];
    double ans = 1e18;
    rep(m, N) {
        vector<double> dp(m + 1, 1e18);
        dp[0] = 0;
        rep(i, N) {
            vector<double> nx(m + 1, 1e18);
            rep(j, m + 1) {
                nx[j] = min(nx[j], dp[j] + A[i] / (m + 1.0));
                if (j < m && B[i] != -1) nx[j + 1] = min(nx[j + 1], dp[j] + B[i] / (j + 1.0));
            }
            dp = nx;
        }
        ans = min(ans, dp[m]);
    }
    printf("%.10f\n", ans);
}
