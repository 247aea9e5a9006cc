#include <bits/stdc++.h>
using namespace std;
int main() {
    int n, k;
    scanf("%d %d", &n, &k);
    vector<int> a(n), b(n), done(n);
    for (int i = 0; i < n; i++) scanf("%d %d", &a[i], &b[i]);
    double total = 0;
    int team = 1;
    for (int left = k; left > 0; left--) {
        int x = -1, y = -1;
        for (int i = 0; i < n; i++) {
            if (done[i]) continue;
            if (x < 0 || a[i] < a[x]) x = i;
            if (b[i] > 0 && (y < 0 || b[i] < b[y])) y = i;
        }
        // a helper is good as long as there is work left for them
        if (y >= 0 && left > 1) total += (double)b[y] / team++, done[y] = 1;
        else total += (double)a[x] / team, done[x] = 1;
    }
    printf("%.10f\n", total);
}
