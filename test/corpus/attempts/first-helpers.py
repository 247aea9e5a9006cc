import sys
data = list(map(int, sys.stdin.read().split()))
n, k = data[:2]
states = sorted(zip(data[3::2], data[2::2]), key=lambda s: s[0] if s[0] > 0 else 10**9)
best = float("inf")
spent = 0.0
for c in range(k):
    rest = sorted(a for b, a in states[c:])
    best = min(best, spent + sum(rest[:k - c]) / (c + 1))
    if states[c][0] < 0:
        break
    spent += states[c][0] / (c + 1)
print(best)
