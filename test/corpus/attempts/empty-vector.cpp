#include <bits/stdc++.h>
using namespace std;
int main() {
    int n, k;
    cin >> n >> k;
    vector<int> votes, helpers;
    for (int i = 0; i < n; i++) {
        int a, b;
        cin >> a >> b;
        votes.push_back(a);
        if (b != -1) helpers.push_back(b);
    }
    sort(votes.begin(), votes.end());
    sort(helpers.begin(), helpers.end());
    double time = helpers.at(0);
    for (int i = 1; i < k; i++) time += votes[i - 1] / 2.0;
    cout << fixed << time << endl;
}
