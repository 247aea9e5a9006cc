#include <bits/stdc++.h>
using namespace std;
struct State { int a, b, id; };
int main() {
    int n, k;
    cin >> n >> k;
    vector<State> all(n), can;
    for (int i = 0; i < n; i++) {
        cin >> all[i].a >> all[i].b;
        all[i].id = i;
        if (all[i].b != -1) can.push_back(all[i]);
    }
    sort(all.begin(), all.end(), [](State x, State y) { return x.a < y.a; });
    double answer = 1e18;
    int m = min((int)can.size(), 16);
    for (int mask = 0; mask < 1 << m; mask++) {
        vector<bool> used(n);
        int team = 1, got = 0;
        double t = 0;
        for (int i = 0; i < m; i++)
            if (mask >> i & 1) t += (double)can[i].b / team++, got++, used[can[i].id] = true;
        for (auto s : all)
            if (got < k && !used[s.id]) t += (double)s.a / team, got++;
        answer = min(answer, t);
    }
    printf("%.6f\n", answer);
}
