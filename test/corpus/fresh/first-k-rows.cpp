#include <iostream>
#include <iomanip>
using namespace std;
int a[600], b[600];
int main() {
    int n, k;
    cin >> n >> k;
    for (int i = 1; i <= n; i++) cin >> a[i] >> b[i];
    double now = 0;
    int people = 1;
    for (int i = 1; i <= k; i++) {
        if (b[i] != -1 && i < k) {
            now += 1.0 * b[i] / people;
            people++;
        } else {
            now += 1.0 * a[i] / people;
        }
    }
    cout << fixed << setprecision(6) << now << endl;
    return 0;
}
