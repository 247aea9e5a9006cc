#include <algorithm>
#include <cstdio>
#include <vector>
using namespace std;
struct S { int a, b; };
int main() {
    int n, k;
    scanf("%d%d", &n, &k);
    vector<S> s(n);
    for (auto &x : s) scanf("%d%d", &x.a, &x.b);
    vector<int> votes, helpers;
    for (auto &x : s) {
        votes.push_back(x.a);
        if (x.b > 0) helpers.push_back(x.b);
    }
    sort(votes.begin(), votes.end());
    sort(helpers.begin(), helpers.end());
    double need = 0;
    for (int i = 0; i < k; i++) need += votes[i];
    // first find helpers, then collect the K votes together
    double best = need, spent = 0;
    for (size_t i = 0; i < helpers.size(); i++) {
        spent += helpers[i] / (i + 1.0);
        best = min(best, spent + need / (i + 2));
    }
    printf("%lf\n", best);
}
