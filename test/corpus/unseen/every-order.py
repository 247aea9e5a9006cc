from itertools import permutations

n = int(input())
k = int(input())
states = [tuple(map(int, input().split())) for _ in range(n)]
best = float("inf")
for order in permutations(states, k):
    time = 0
    for m in range(k):
        best = min(best, time + sum(a for a, b in order[m:]) / (m + 1))
        if order[m][1] == -1:
            break
        time += order[m][1] / (m + 1)
print(f"{best:.6f}")
