#include <bits/stdc++.h>
using namespace std;
int n, k;
int a[25], b[25], role[25];
int best = INT_MAX;
int simulate() {
    vector<int> bs;
    int rest = 0, hours = 0, team = 1;
    for (int i = 0; i < n; i++) {
        if (role[i] == 1) rest += a[i];
        if (role[i] == 2) bs.push_back(b[i]);
    }
    sort(bs.begin(), bs.end());
    for (int need : bs) {
        while (need > 0) need -= team, hours++;
        team++;
    }
    while (rest > 0) rest -= team, hours++;
    return hours;
}
void rec(int i, int c) {
    if (i == n) {
        if (c == k) best = min(best, simulate());
        return;
    }
    for (role[i] = 0; role[i] < (b[i] < 0 ? 2 : 3); role[i]++) rec(i + 1, c + (role[i] > 0));
}
int main() {
    cin >> n >> k;
    if (n > 10) return 0;
    for (int i = 0; i < n; i++) cin >> a[i] >> b[i];
    rec(0, 0);
    cout << best << endl;
}
