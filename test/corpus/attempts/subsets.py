from itertools import combinations

N = int(input())
K = int(input())
AB = [tuple(map(int, input().split())) for _ in range(N)]
offers = sorted((i for i in range(N) if AB[i][1] != -1), key=lambda i: AB[i][1])
best = 10**9
for m in range(K):
    for team in combinations(offers, m):
        t = sum(AB[i][1] / (r + 1) for r, i in enumerate(team))
        rest = sorted(AB[i][0] for i in range(N) if i not in team)
        best = min(best, t + sum(rest[:K - m]) / (m + 1))
print(best)
