import sys

data = list(map(int, sys.stdin.read().split()))
n, k = data[0], data[1]
rows = list(zip(data[2::2], data[3::2]))
rows.sort(key=lambda row: row[1] - row[0], reverse=True)
result = 1e18
for goal in range(k):
    table = {(0, 0): 0.0}
    for a, b in rows:
        for (won, hired), time in list(table.items()):
            moves = [(hired, a / (goal + 1))]
            if b != -1 and hired < goal:
                moves.append((hired + 1, b / (hired + 1)))
            for after, cost in moves:
                if won < k and time + cost < table.get((won + 1, after), 1e18):
                    table[won + 1, after] = time + cost
    result = min(result, table.get((k, goal), 1e18))
print("%.6f" % result)
