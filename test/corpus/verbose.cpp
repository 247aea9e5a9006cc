#include <iostream>
#include <algorithm>
#include <cstdio>
#include <vector>
using namespace std;

int N, K;
int A[509], B[509];
double dp[509][509];
double Rest[509];
vector<pair<int, int>> Sorted;

void Update(double &target, double value) {
	if (target > value) target = value;
}

int main() {
	// Step 1. Input
	cin >> N >> K;
	for (int i = 1; i <= N; i++) {
		cin >> A[i] >> B[i];
		if (B[i] == -1) {
			B[i] = 300000000;
		}
		Sorted.push_back(make_pair(B[i], A[i]));
	}

	// Step 2. Sort
	sort(Sorted.begin(), Sorted.end());
	for (int i = 1; i <= N; i++) {
		A[i] = Sorted[i - 1].second;
		B[i] = Sorted[i - 1].first;
	}

	// Step 3. The votes that are left
	vector<int> List;
	for (int i = 0; i <= K; i++) {
		List.clear();
		for (int j = i + 1; j <= N; j++) List.push_back(A[j]);
		sort(List.begin(), List.end());
		double Sum = 0;
		for (int j = 0; j < K - i; j++) Sum += List[j];
		Rest[i] = Sum;
	}

	// Step 4. Dynamic programming
	double Answer = 1e12;
	for (int Goal = 0; Goal < K; Goal++) {
		for (int i = 0; i <= K; i++) {
			for (int j = 0; j <= Goal; j++) dp[i][j] = 1e12;
		}
		dp[0][0] = 0;
		for (int i = 1; i <= K; i++) {
			for (int j = 0; j <= Goal; j++) {
				double Plain = 1.0 * A[i] / (Goal + 1);
				Update(dp[i][j], dp[i - 1][j] + Plain);
				if (j >= 1) {
					double Hire = 1.0 * B[i] / j;
					Update(dp[i][j], dp[i - 1][j - 1] + Hire);
				}
			}
		}
		for (int i = Goal; i <= K; i++) {
			Update(Answer, dp[i][Goal] + Rest[i] / (Goal + 1));
		}
	}
	printf("%.12lf\n", Answer);
	return 0;
}
