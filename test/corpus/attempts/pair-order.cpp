#include <bits/stdc++.h>
using namespace std;
#define rep(i, n) for (int i = 0; i < (int)(n); i++)
template <class T> void chmin(T& x, T y) { if (y < x) x = y; }
int main() {
  int N, K;
  cin >> N >> K;
  vector<pair<int, int>> P(N);
  rep(i, N) {
    cin >> P[i].first >> P[i].second;
    if (P[i].second == -1) P[i].second = 1e9;
  }
  sort(P.begin(), P.end());
  vector<int> rest(K + 1);
  rep(i, K + 1) {
    vector<int> v;
    for (int j = i; j < N; j++) v.push_back(P[j].first);
    sort(v.begin(), v.end());
    rep(j, K - i) rest[i] += v[j];
  }
  double ans = 1e18;
  rep(c, K) {
    vector<vector<double>> dp(K + 1, vector<double>(c + 2, 1e18));
    dp[0][0] = 0;
    rep(i, K) rep(j, c + 1) {
      chmin(dp[i + 1][j], dp[i][j] + (double)P[i].first / (c + 1));
      chmin(dp[i + 1][j + 1], dp[i][j] + (double)P[i].second / (j + 1));
    }
    rep(i, K + 1) chmin(ans, dp[i][c] + (double)rest[i] / (c + 1));
  }
  cout << fixed << setprecision(12) << ans << endl;
}
