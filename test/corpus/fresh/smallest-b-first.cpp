#include <bits/stdc++.h>
using namespace std;
int main() {
    ios::sync_with_stdio(false);
    int n, k;
    cin >> n >> k;
    multiset<int> votes;
    priority_queue<pair<int, int>, vector<pair<int, int>>, greater<>> offers;
    for (int i = 0, a, b; i < n; i++) {
        cin >> a >> b;
        votes.insert(a);
        if (~b) offers.push({b, a});
    }
    double best = 1e18, used = 0;
    for (int team = 1; team <= k; team++) {
        double sum = accumulate(votes.begin(), next(votes.begin(), k - team + 1), 0.0);
        best = min(best, used + sum / team);
        if (offers.empty()) break;
        used += 1.0 * offers.top().first / team;
        votes.erase(votes.find(offers.top().second));
        offers.pop();
    }
    cout << fixed << setprecision(8) << best << '\n';
}
