n = int(input())
k = int(input())
states = [tuple(map(int, input().split())) for _ in range(n)]
offers = sorted((a + b, i) for i, (a, b) in enumerate(states) if b != -1)
best = float("inf")
for m in range(min(k - 1, len(offers)) + 1):
    taken = {i for _, i in offers[:m]}
    rest = sorted(a for i, (a, b) in enumerate(states) if i not in taken)
    time = sum(hours / (j + 1) for j, (hours, i) in enumerate(offers[:m]))
    best = min(best, time + sum(rest[: k - m]) / (m + 1))
print(f"{best:.6f}")
