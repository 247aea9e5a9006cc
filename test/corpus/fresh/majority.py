n = int(input())
k = int(input())
states = [tuple(map(int, input().split())) for _ in range(n)]
states.sort(key=lambda s: s[1] if s[1] > 0 else 10**9)
best = float("inf")
for helpers in range(n + 1):
    if helpers and states[helpers - 1][1] < 0:
        break
    time = sum(states[i][1] / (i + 1) for i in range(helpers))
    rest = sorted(a for a, _ in states[helpers:])
    # she needs more than K votes to win
    time += sum(rest[: max(0, k + 1 - helpers)]) / (helpers + 1)
    best = min(best, time)
print(best)
