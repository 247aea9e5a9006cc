#include <bits/stdc++.h>
using namespace std;
typedef vector<double> vd;
typedef vector<vd> vvd;
int main() {
	int n, k;
	cin >> n >> k;
	vector<pair<int,int>> x(n);
	for (auto &e : x) cin >> e.second >> e.first;
	sort(x.begin(), x.end());
	double res = 1e9;
	for (int g = 0; g < k; g++) {
		vvd d(g + 1, vd(k - g + 1, 1e9));
		d[0][0] = 0;
		for (auto e : x) {
			vvd nd = d;
			for (int h = 0; h <= g; h++) {
				for (int v = 0; v <= k - g; v++) {
					if (v < k - g) nd[h][v + 1] = min(nd[h][v + 1], d[h][v] + e.second / (g + 1.));
					if (h < g && e.first > 0) nd[h + 1][v] = min(nd[h + 1][v], d[h][v] + e.first / (h + 1.));
				}
			}
			d = nd;
		}
		res = min(res, d[g][k - g]);
	}
	printf("%.8f\n", res);
}
