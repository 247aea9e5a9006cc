#include <bits/stdc++.h>
using namespace std;
double dp[503][503];
int main() {
    int n, k;
    scanf("%d %d", &n, &k);
    vector<pair<int, int>> s(n);
    for (auto &[b, a] : s) {
        scanf("%d %d", &a, &b);
        if (b == -1) b = 1 << 28;
    }
    sort(s.begin(), s.end());
    for (auto &row : dp) for (auto &x : row) x = 1e18;
    dp[0][1] = 0;  // votes, speakers
    for (auto [b, a] : s)
        for (int v = k - 1; v >= 0; v--)
            for (int p = v + 1; p >= 1; p--) {
                dp[v + 1][p] = min(dp[v + 1][p], dp[v][p] + double(a) / p);
                dp[v + 1][p + 1] = min(dp[v + 1][p + 1], dp[v][p] + double(b) / p);
            }
    printf("%f\n", *min_element(dp[k], dp[k] + k + 2));
}
