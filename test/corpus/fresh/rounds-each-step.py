from itertools import combinations

N = int(input())
K = int(input())
S = [list(map(int, input().split())) for _ in range(N)]
can = sorted((i for i in range(N) if S[i][1] != -1), key=lambda i: S[i][1])
answer = 10**9
for size in range(min(K, len(can)) + 1):
    for team in combinations(can, size):
        t = 0
        for people, i in enumerate(team, 1):
            t += round(S[i][1] / people)
        others = sorted(S[i][0] for i in range(N) if i not in team)
        for a in others[: K - size]:
            t += round(a / (size + 1))
        answer = min(answer, t)
print(answer)
