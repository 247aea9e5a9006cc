#include <algorithm>
#include <iomanip>
#include <iostream>
#include <set>
#include <vector>

struct State {
    long long vote;
    long long helper;
};

int main() {
    int n, k;
    std::cin >> n >> k;
    std::vector<State> states(n);
    for (auto& s : states) {
        std::cin >> s.vote >> s.helper;
        if (s.helper < 0) s.helper = 1000000000000LL;
    }
    std::sort(states.begin(), states.end(), [](const State& x, const State& y) { return x.helper < y.helper; });

    std::vector<long long> tail(k + 1, 0);
    for (int used = 0; used <= k; ++used) {
        std::multiset<long long> left;
        for (int i = used; i < n; ++i) left.insert(states[i].vote);
        auto it = left.begin();
        for (int need = k - used; need > 0; --need) tail[used] += *it++;
    }

    double best = 1e100;
    for (int team = 1; team <= k; ++team) {
        std::vector<double> cur(team + 1, 1e100);
        cur[1] = 0;
        for (int i = 0; i <= k; ++i) {
            best = std::min(best, cur[team] + static_cast<double>(tail[i]) / team);
            if (i == k) break;
            for (int size = 1; size <= team; ++size) {
                cur[size] += static_cast<double>(states[i].vote) / team;
                if (size > 1) cur[size] = std::min(cur[size], cur[size - 1] + static_cast<double>(states[i].helper) / (size - 1));
            }
        }
    }
    std::cout << std::fixed << std::setprecision(8) << best << '\n';
}
