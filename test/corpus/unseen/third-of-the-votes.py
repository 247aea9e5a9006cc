n = int(input())
k = int(input())
states = [tuple(map(int, input().split())) for _ in range(n)]
offers = sorted((b, i) for i, (a, b) in enumerate(states) if b != -1)[: k // 3]
taken = {i for b, i in offers}
time = sum(b / (j + 1) for j, (b, i) in enumerate(offers))
rest = sorted(a for i, (a, b) in enumerate(states) if i not in taken)
print(f"{time + sum(rest[: k - len(offers)]) / (len(offers) + 1):.6f}")
