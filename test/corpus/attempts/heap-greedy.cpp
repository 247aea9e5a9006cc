#include <bits/stdc++.h>
using namespace std;
using P = pair<int, int>;
int main() {
    int N, K;
    cin >> N >> K;
    vector<P> v(N);
    multiset<int> left;
    for (auto &[b, a] : v) {
        cin >> a >> b;
        if (b < 0) b = 1 << 29;
        left.insert(a);
    }
    sort(v.begin(), v.end());
    double ans = 1e100, spent = 0;
    for (int c = 0; c < K; ++c) {
        double sum = 0;
        auto it = left.begin();
        for (int j = c; j < K; ++j) sum += *it++;
        ans = min(ans, spent + sum / (c + 1));
        spent += double(v[c].first) / (c + 1);
        left.erase(left.find(v[c].second));
    }
    cout << setprecision(12) << ans << '\n';
}
