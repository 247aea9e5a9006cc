#include <bits/stdc++.h>
using namespace std;

struct Town {
    long long vote;
    long long ally;
};

int main() {
    int count, need;
    cin >> count >> need;
    vector<Town> towns(count);
    for (Town& town : towns) {
        cin >> town.vote >> town.ally;
        if (town.ally == -1) town.ally = 1'000'000'000;
    }
    ranges::sort(towns, {}, &Town::ally);

    vector<long long> finish(need + 1);
    for (int from = 0; from < need; ++from) {
        vector<Town> copy = towns;
        sort(copy.begin() + from, copy.end(), [](Town x, Town y) { return x.vote < y.vote; });
        int at = from;
        while (at < need) {
            finish[from] += copy[at].vote;
            ++at;
        }
    }

    double shortest = numeric_limits<double>::max();
    for (int crew = 1; crew <= need; ++crew) {
        const double share = 1.0 / crew;
        vector<double> togo(crew + 1, 1e17);
        togo[crew] = 0;
        for (int i = need - 1; i >= 0; --i) {
            for (int have = 1; have < crew; ++have) {
                double wait = togo[have] + towns[i].vote * share;
                double hire = togo[have + 1] + double(towns[i].ally) / have;
                togo[have] = min(wait, hire);
            }
            togo[crew] = finish[i] * share;
        }
        shortest = min(shortest, togo[1]);
    }
    cout << fixed << setprecision(5) << shortest << "\n";
}
