#include <algorithm>
#include <iomanip>
#include <iostream>
#include <vector>
using namespace std;

class Solver
{
public:
    void load()
    {
        cin >> total >> goal;
        for (int i = 0; i < total; i++)
        {
            int a, b;
            cin >> a >> b;
            if (b == -1)
                b = 100000000;
            area.emplace_back(b, a);
        }
        sort(area.begin(), area.end());
    }
    void prepare()
    {
        cheapest.assign(goal + 1, 0);
        vector<int> pile;
        for (int i = total - 1; i >= 0; i--)
        {
            pile.push_back(area[i].second);
            sort(pile.begin(), pile.end());
            for (int j = 0; j < goal - i; j++)
                cheapest[i] += pile[j];
        }
    }
    double attempt(int helpers)
    {
        double voices = helpers + 1;
        cur.assign(helpers + 1, 1e18);
        cur[0] = 0;
        double found = cur[helpers] + cheapest[0] / voices;
        for (int i = 0; i < goal; i++)
        {
            old = cur;
            for (int j = 0; j <= helpers; j++)
            {
                cur[j] = old[j] + area[i].second / voices;
                if (j > 0)
                    cur[j] = min(cur[j], old[j - 1] + 1.0 * area[i].first / j);
            }
            found = min(found, cur[helpers] + cheapest[i + 1] / voices);
        }
        return found;
    }
    int total, goal;
    vector<pair<int, int>> area;
    vector<int> cheapest;
    vector<double> cur, old;
};

int main()
{
    Solver solver;
    solver.load();
    solver.prepare();
    double answer = 1e18;
    for (int h = 0; h < solver.goal; h++)
        answer = min(answer, solver.attempt(h));
    cout << fixed << setprecision(8) << answer << endl;
}
