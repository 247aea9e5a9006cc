n = int(input())
k = int(input())
states = [tuple(map(int, input().split())) for _ in range(n)]
offers = sorted((b - a, b, i) for i, (a, b) in enumerate(states) if b != -1)
best = float("inf")
for m in range(min(k - 1, len(offers)) + 1):
    team = sorted((b, i) for _, b, i in offers[:m])
    taken = {i for b, i in team}
    rest = sorted(a for i, (a, b) in enumerate(states) if i not in taken)
    time = sum(b / (j + 1) for j, (b, i) in enumerate(team))
    best = min(best, time + sum(rest[: k - m]) / (m + 1))
print(f"{best:.6f}")
