n, k = map(int, input().split())
states = [tuple(map(int, input().split())) for _ in range(n)]
states.sort()
print(sum(a for a, b in states[:k]))
