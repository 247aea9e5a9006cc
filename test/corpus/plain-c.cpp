#include <stdio.h>

int N, K, A[512], B[512], used[512], S[512];
double T[2][512];

void exchange(int *x, int *y) {
	int t = *x;
	*x = *y;
	*y = t;
}

int main(void) {
	int i, j, m, p;
	double ans = 1e9;
	scanf("%d%d", &N, &K);
	for (i = 0; i < N; i++) {
		scanf("%d%d", &A[i], &B[i]);
		if (B[i] < 0) B[i] = 900000000;
	}
	for (i = 0; i < N; i++) {
		for (j = N - 1; j > i; j--) {
			if (B[j] < B[j - 1]) {
				exchange(&A[j], &A[j - 1]);
				exchange(&B[j], &B[j - 1]);
			}
		}
	}
	for (i = 0; i < K; i++) {
		for (j = 0; j < N; j++) used[j] = 0;
		for (m = i; m < K; m++) {
			p = -1;
			for (j = i; j < N; j++) {
				if (!used[j] && (p < 0 || A[j] < A[p])) p = j;
			}
			used[p] = 1;
			S[i] += A[p];
		}
	}
	for (m = 0; m < K; m++) {
		p = 0;
		for (j = 0; j <= m; j++) T[p][j] = 1e12;
		T[p][0] = 0;
		for (i = 0; i <= K; i++) {
			double all = T[p][m] + (double)S[i] / (m + 1);
			if (all < ans) ans = all;
			for (j = 0; j <= m; j++) {
				T[1 - p][j] = T[p][j] + (double)A[i] / (m + 1);
				if (j > 0 && T[p][j - 1] + (double)B[i] / j < T[1 - p][j])
					T[1 - p][j] = T[p][j - 1] + (double)B[i] / j;
			}
			p = 1 - p;
		}
	}
	printf("%f\n", ans);
	return 0;
}
