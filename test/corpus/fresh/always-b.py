def main():
    n = int(input())
    k = int(input())
    costs = []
    for _ in range(n):
        a, b = map(int, input().split())
        costs.append((a, False) if b == -1 else (b, True))
    costs.sort()
    chosen = sorted(costs[:k], key=lambda c: (not c[1], c[0]))
    speakers, total = 1, 0
    for hours, joins in chosen:
        total += hours / speakers
        speakers += joins
    print(total)


main()
