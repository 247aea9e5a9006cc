#include <iostream>
#include <algorithm>
using namespace std;
int N, K, A[510], B[510];
int main() {
    cin >> N >> K;
    for (int i = 0; i < N; i++) cin >> A[i] >> B[i];
    sort(A, A + N);
    int total = 0;
    for (int i = 0; i < K; i++) total += A[i];
    cout << total << endl;
}
