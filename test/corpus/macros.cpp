#include <bits/stdc++.h>
using namespace std;
using ll = long long;
using P = pair<int, int>;
template <class T> using vc = vector<T>;
#define rep(i, n) for (int i = 0; i < (int)(n); i++)
#define rep2(i, a, b) for (int i = (a); i < (int)(b); i++)
#define per(i, n) for (int i = (int)(n) - 1; i >= 0; i--)
#define all(x) x.begin(), x.end()
#define fi first
#define se second
template <class T> bool chmin(T &a, T b) { return a > b ? a = b, true : false; }
template <class T> bool chmax(T &a, T b) { return a < b ? a = b, true : false; }
ll power(ll x, ll n) { return n ? power(x * x, n / 2) * (n % 2 ? x : 1) : 1; }
const double INF = 1e15;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int N, K;
    cin >> N >> K;
    vc<P> v(N);
    rep(i, N) {
        cin >> v[i].se >> v[i].fi;
        if (v[i].fi == -1) v[i].fi = 1 << 28;
    }
    sort(all(v));
    vc<int> cheap(K + 1, 0);
    rep(i, K + 1) {
        vc<int> w;
        rep2(j, i, N) w.push_back(v[j].se);
        sort(all(w));
        rep(j, K - i) cheap[i] += w[j];
    }
    double ans = INF;
    rep(c, K) {
        vector<vector<double>> dp(K + 1, vector<double>(c + 2, INF));
        dp[0][0] = 0;
        rep(i, K) rep(j, c + 1) {
            chmin(dp[i + 1][j], dp[i][j] + (double)v[i].se / (c + 1));
            chmin(dp[i + 1][j + 1], dp[i][j] + (double)v[i].fi / (j + 1));
        }
        rep(i, K + 1) chmin(ans, dp[i][c] + (double)cheap[i] / (c + 1));
    }
    cout << fixed << setprecision(12) << ans << endl;
}
