#include <bits/stdc++.h>
using namespace std;
int A[505], B[505];
int main() {
    int N, K;
    cin >> N >> K;
    for (int i = 0; i < N; i++) cin >> A[i];
    for (int i = 0; i < N; i++) cin >> B[i];
    vector<int> order(N);
    iota(order.begin(), order.end(), 0);
    sort(order.begin(), order.end(), [](int x, int y) { return (unsigned)B[x] < (unsigned)B[y]; });
    double ans = 1e18;
    for (int m = 0; m < K; m++) {
        double t = 0;
        vector<int> rest;
        for (int i = 0; i < N; i++) {
            if (i < m) t += (unsigned)B[order[i]] / (i + 1.0);
            else rest.push_back(A[order[i]]);
        }
        sort(rest.begin(), rest.end());
        for (int i = 0; i < K - m; i++) t += rest[i] / (m + 1.0);
        ans = min(ans, t);
    }
    cout << fixed << setprecision(10) << ans << endl;
}
