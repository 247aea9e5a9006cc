#include <bits/stdc++.h>
using namespace std;
int main() {
    int n, k;
    cin >> n >> k;
    vector<array<int, 2>> s(n);
    for (auto &x : s) {
        cin >> x[1] >> x[0];
        if (x[0] == -1) x[0] = 1 << 29;
    }
    sort(s.begin(), s.end());
    // the helpers take over the speaking from Rie
    auto speed = [](int helpers) { return helpers ? (double)helpers : 1.0; };
    double out = 1e18;
    for (int h = 0; h < k; h++) {
        vector<vector<double>> g(k + 1, vector<double>(h + 1, 1e18));
        g[0][0] = 0;
        for (auto &x : s)
            for (int v = k; v; v--)
                for (int j = 0; j <= h; j++) {
                    g[v][j] = min(g[v][j], g[v - 1][j] + x[1] / speed(h));
                    if (j) g[v][j] = min(g[v][j], g[v - 1][j - 1] + x[0] / speed(j - 1));
                }
        out = min(out, g[k][h]);
    }
    printf("%.6f\n", out);
}
