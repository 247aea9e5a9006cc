import sys
data = list(map(int, sys.stdin.read().split()))
n, k = data[:2]
s = sorted((b if b > 0 else 10**9, a) for a, b in zip(data[2::2], data[3::2]))
tail = [sum(sorted(a for _, a in s[i:])[:k - i]) for i in range(k + 1)]
ans = tail[0]
for m in range(1, min(k, sum(b < 10**9 for b, _ in s) + 1)):
    dp = [0] + [10**18] * m
    for i in range(k):
        b, a = s[i]
        dp = [dp[0] + a // (m + 1)] + [min(dp[j] + a // (m + 1), dp[j - 1] + b // j) for j in range(1, m + 1)]
        ans = min(ans, dp[m] + tail[i + 1] // (m + 1))
print(ans)
