#include <bits/stdc++.h>
using namespace std;
int main() {
    int N, K;
    cin >> N >> K;
    vector<int> A(N), B(N);
    for (int i = 0; i < N; i++) cin >> A[i] >> B[i];
    double ans = 1e9;
    for (int bit = 0; bit < (1 << min(N, 20)); bit++) {
        vector<int> help, vote;
        bool ok = true;
        for (int i = 0; i < N; i++) {
            if (i < 20 && (bit >> i & 1)) {
                if (B[i] == -1) ok = false;
                help.push_back(A[i] + B[i]);
            } else vote.push_back(A[i]);
        }
        if (!ok || (int)help.size() > K) continue;
        sort(help.begin(), help.end());
        sort(vote.begin(), vote.end());
        double t = 0;
        int p = 1;
        for (int h : help) t += (double)h / p++;
        for (int i = 0; i < K - (int)help.size(); i++) t += (double)vote[i] / p;
        ans = min(ans, t);
    }
    printf("%.8f\n", ans);
}
