// subtask 6
#include <bits/stdc++.h>
using namespace std;
using ld = long double;
int N, K;
pair<ld, ld> s[512];
ld dp[512];
int main() {
    cin >> N >> K;
    for (int i = 0; i < N; i++) {
        cin >> s[i].second >> s[i].first;
        if (s[i].first < 0) s[i].first = 1e12;
    }
    sort(s, s + N);
    ld ans = 1e18;
    for (int m = 0; m < N; m++) {
        fill(dp, dp + m + 1, 1e18);
        dp[0] = 0;
        for (int i = 0; i < N; i++)
            for (int j = m; j >= 0; j--) {
                dp[j] += s[i].second / (m + 1);
                if (j > 0) dp[j] = min(dp[j], dp[j - 1] + s[i].first / j);
            }
        ans = min(ans, dp[m]);
    }
    printf("%.9Lf\n", ans);
}
