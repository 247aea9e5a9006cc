#include <iostream>
#include <iomanip>
#include <vector>
#include <queue>
#include <algorithm>

constexpr int NONE = 1000000000;
constexpr double BIG = 1e16;

int main() {
    int states, votes;
    std::cin >> states >> votes;
    std::vector<std::pair<int, int>> list(states);
    for (auto &[b, a] : list) {
        std::cin >> a >> b;
        if (b == -1) {
            b = NONE;
        }
    }
    std::sort(list.begin(), list.end());

    std::vector<double> after(votes + 1, 0.0);
    for (int used = 0; used < votes; used++) {
        std::priority_queue<int> heap;
        for (int i = used; i < states; i++) {
            heap.push(list[i].second);
            if ((int)heap.size() > votes - used) {
                heap.pop();
            }
        }
        while (!heap.empty()) {
            after[used] += heap.top();
            heap.pop();
        }
    }

    double best = after[0];
    for (int people = 2; people <= votes; people++) {
        std::vector<double> time(people + 1, BIG);
        time[1] = 0;
        for (int i = 0; i < votes; i++) {
            auto [b, a] = list[i];
            for (int now = people; now >= 1; now--) {
                double plain = time[now] + static_cast<double>(a) / people;
                double hired = now > 1 ? time[now - 1] + static_cast<double>(b) / (now - 1) : BIG;
                time[now] = std::min(plain, hired);
            }
            double total = time[people] + after[i + 1] / people;
            if (total < best) {
                best = total;
            }
        }
    }
    std::cout << std::fixed << std::setprecision(6) << best << std::endl;
    return 0;
}
