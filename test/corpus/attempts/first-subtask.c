#include <stdio.h>
#include <stdlib.h>
int a[500];
int up(const void *x, const void *y) { return *(const int *)x - *(const int *)y; }
int main(void) {
    int n, k, b, i, sum = 0;
    scanf("%d %d", &n, &k);
    for (i = 0; i < n; i++) scanf("%d %d", &a[i], &b);
    qsort(a, n, sizeof(int), up);
    for (i = 0; i < k; i++) sum += a[i];
    printf("%d\n", sum);
    return 0;
}
