#include <bits/stdc++.h>
using namespace std;
const int M = 105;
int n, k;
struct node { int a, b; } e[505];
double f[M][M][M];
bool cmp(node x, node y) { return x.a < y.a; }
int main() {
    cin >> n >> k;
    for (int i = 1; i <= n; i++) cin >> e[i].a >> e[i].b;
    sort(e + 1, e + n + 1, cmp);
    double ans = 1e9;
    for (int t = 0; t < k; t++) {
        for (int i = 0; i <= n; i++)
            for (int j = 0; j <= k; j++)
                for (int c = 0; c <= t; c++) f[i][j][c] = 1e9;
        f[0][0][0] = 0;
        for (int i = 1; i <= n; i++)
            for (int j = 0; j <= k; j++)
                for (int c = 0; c <= t; c++) {
                    f[i][j][c] = f[i - 1][j][c];
                    if (j) f[i][j][c] = min(f[i][j][c], f[i - 1][j - 1][c] + e[i].a / (t + 1));
                    if (j && c) f[i][j][c] = min(f[i][j][c], f[i - 1][j - 1][c - 1] + e[i].b * 1.0 / c);
                }
        ans = min(ans, f[n][k][t]);
    }
    printf("%.5lf", ans);
}
