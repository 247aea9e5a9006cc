#include <bits/stdc++.h>
using namespace std;
int n, k, a[505], b[505];
double best = 1e18;
void dfs(int i, int taken, int hired, int sumA, int sumB) {
    if (taken == k) {
        best = min(best, sumB + sumA / (hired + 1.0));
        return;
    }
    if (n - i < k - taken) return;
    dfs(i + 1, taken + 1, hired, sumA + a[i], sumB);
    if (b[i] != -1) dfs(i + 1, taken + 1, hired + 1, sumA, sumB + b[i]);
    dfs(i + 1, taken, hired, sumA, sumB);
}
int main() {
    cin >> n >> k;
    for (int i = 0; i < n; i++) cin >> a[i] >> b[i];
    dfs(0, 0, 0, 0, 0);
    cout << setprecision(12) << best << "\n";
}
