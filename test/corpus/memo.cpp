#include <algorithm>
#include <cstdio>
#include <cstring>
#include <vector>
using namespace std;

struct State {
  int vote, helper;
};
int n, k, team;
State states[510];
int tail[510];
double memo[510][510];
bool seen[510][510];

bool byHelper(State x, State y) {
  return x.helper < y.helper;
}

double go(int at, int have) {
  if (have == team) return tail[at] / (team + 1.0);
  if (k - at < team - have) return 1e18;
  if (seen[at][have]) return memo[at][have];
  seen[at][have] = true;
  double skip = go(at + 1, have) + states[at].vote / (team + 1.0);
  double take = go(at + 1, have + 1) + states[at].helper / (have + 1.0);
  return memo[at][have] = min(skip, take);
}

int main() {
  scanf("%d %d", &n, &k);
  for (int i = 0; i < n; i++) {
    scanf("%d %d", &states[i].vote, &states[i].helper);
    if (states[i].helper < 0) states[i].helper = 100000000;
  }
  sort(states, states + n, byHelper);
  for (int i = 0; i < k; i++) {
    vector<int> left;
    for (int j = i; j < n; j++) left.push_back(states[j].vote);
    sort(left.begin(), left.end());
    int sum = 0;
    for (int j = 0; j < k - i; j++) sum += left[j];
    tail[i] = sum;
  }
  double best = 1e18;
  for (team = 0; team < k; team++) {
    memset(seen, 0, sizeof seen);
    best = min(best, go(0, 0));
  }
  printf("%.8f\n", best);
  return 0;
}
