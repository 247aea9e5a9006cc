#include <bits/stdc++.h>
using namespace std;
using ld = double;
int main() {
    int n, k;
    cin >> n >> k;
    vector<pair<int, int>> v(n);
    for (auto &[b, a] : v) {
        cin >> a >> b;
        if (b < 0) b = 1000000000;
    }
    sort(v.begin(), v.end());
    ld res = 1e18;
    for (int c = 0; c < k && c < 30; c++) {
        // every helper makes the team twice as fast
        vector<vector<ld>> d(k + 2, vector<ld>(c + 2, 1e18));
        d[0][0] = 0;
        for (auto [b, a] : v)
            for (int w = k - 1; w >= 0; w--)
                for (int j = 0; j <= c; j++) {
                    d[w + 1][j] = min(d[w + 1][j], d[w][j] + a / pow(2.0, c));
                    d[w + 1][j + 1] = min(d[w + 1][j + 1], d[w][j] + b / pow(2.0, j));
                }
        res = min(res, d[k][c]);
    }
    printf("%.9f\n", res);
}
