#include <bits/stdc++.h>
using namespace std;
const int N = 510;
int n, K, suf[N];
struct City { int a, b; } c[N];
double f[N][N];
int main() {
	scanf("%d%d", &n, &K);
	for (int i = 1; i <= n; i++) scanf("%d%d", &c[i].a, &c[i].b);
	for (int i = 1; i <= n; i++) if (c[i].b == -1) c[i].b = 1e9;
	sort(c + 1, c + 1 + n, [](City p, City q) { return p.a < q.a; });
	for (int i = 0; i <= K; i++) {
		priority_queue<int, vector<int>, greater<int>> q;
		for (int j = i; j <= n; j++) q.push(c[j].a);
		for (int j = i; j < K; j++) suf[i] += q.top(), q.pop();
	}
	double res = suf[0];
	for (int t = 1; t <= K; t++) {
		for (int i = 0; i <= K; i++) for (int j = 0; j <= t; j++) f[i][j] = 1e17;
		f[0][0] = 0;
		for (int i = 1; i <= K; i++) {
			for (int j = 0; j <= t; j++) {
				f[i][j] = f[i - 1][j] + c[i].a / (t + 1);
				if (j > 0) f[i][j] = min(f[i][j], f[i - 1][j - 1] + 1.0 * c[i].b / j);
			}
			res = min(res, f[i][t] + 1.0 * suf[i] / (t + 1));
		}
	}
	printf("%.7f\n", res);
	return 0;
}
