#include <bits/stdc++.h>
using namespace std;
int n, k;
vector<pair<int, int>> st;
double votesWithout(int skip, int count) {
    double s = 0;
    for (int i = 0; i < n && count > 0; i++)
        if (i != skip) s += st[i].first, count--;
    return s;
}
int main() {
    cin >> n >> k;
    st.resize(n);
    for (auto &x : st) cin >> x.first >> x.second;
    sort(st.begin(), st.end());
    double alone = votesWithout(-1, k), pairUp = 1e18;
    for (int i = 0; i < n; i++)
        if (st[i].second != -1) pairUp = min(pairUp, st[i].second + votesWithout(i, k - 1) / 2);
    printf("%.4f\n", min(alone, pairUp));
}
