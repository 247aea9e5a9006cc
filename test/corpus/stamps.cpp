#include <bits/stdc++.h>
#define FOR(i, a, b) for (int i = a; i < b; i++)
#define pb push_back
using namespace std;
typedef tuple<int, int> item;

int n, need, mates, stamp;
vector<item> v;
int bucket[1001], suf[502], mark[502][502];
double val[502][502];

double rec(int pos, int got) {
   if (got == mates) return suf[pos] / (mates + 1.0);
   if (mates - got > need - pos) return 1e16;
   double &ret = val[pos][got];
   if (mark[pos][got] == stamp) return ret;
   mark[pos][got] = stamp;
   ret = rec(pos + 1, got) + get<1>(v[pos]) / (mates + 1.0);
   ret = min(ret, rec(pos + 1, got + 1) + get<0>(v[pos]) / (got + 1.0));
   return ret;
}

int main() {
   cin >> n >> need;
   FOR(i, 0, n) {
      int a, b;
      cin >> a >> b;
      v.pb(item(b < 0 ? 50000000 : b, a));
   }
   sort(v.begin(), v.end());
   for (int i = n - 1; i >= 0; i--) {
      bucket[get<1>(v[i])]++;
      int left = max(0, need - i);
      FOR(h, 1, 1001) {
         int take = min(left, bucket[h]);
         suf[i] += take * h;
         left -= take;
      }
   }
   double out = 1e16;
   FOR(c, 0, need) {
      mates = c;
      stamp++;
      out = min(out, rec(0, 0));
   }
   printf("%.9f\n", out);
}
