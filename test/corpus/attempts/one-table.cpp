#include <bits/stdc++.h>
using namespace std;
#define rep(i,n) for(int i=0;i<(n);i++)
template<class T> void chmin(T&a,T b){if(b<a)a=b;}
double d[502][502];
int main(){
  int n,K;cin>>n>>K;
  vector<array<int,2>> c(n);
  rep(i,n){cin>>c[i][1]>>c[i][0];if(c[i][0]==-1)c[i][0]=1e8;}
  sort(c.begin(),c.end());
  rep(v,K+1)rep(h,K+2)d[v][h]=1e15;
  d[0][1]=0;
  rep(i,n)for(int v=K;v>0;v--)for(int h=v+1;h>=1;h--){
    chmin(d[v][h],d[v-1][h]+c[i][1]/(double)h);
    if(h>1)chmin(d[v][h],d[v-1][h-1]+c[i][0]/(h-1.0));
  }
  printf("%.9f\n",*min_element(d[K]+1,d[K]+K+2));
}
