#include<cstdio>
#include<algorithm>
using namespace std;
struct node{int a,b;}e[505];
int n,k;double best=1e9;
bool cmp(node x,node y){return x.b<y.b;}
void dfs(int i,int got,int team,double t,int sum){
	if(got==k){best=min(best,t+1.0*sum/team);return;}
	if(i>n)return;
	dfs(i+1,got,team,t,sum);
	dfs(i+1,got+1,team,t,sum+e[i].a);
	if(e[i].b<=1000)dfs(i+1,got+1,team+1,t+1.0*e[i].b/team,sum);
}
int main(){
	scanf("%d%d",&n,&k);
	for(int i=1;i<=n;i++){scanf("%d%d",&e[i].a,&e[i].b);if(e[i].b<0)e[i].b=9999;}
	sort(e+1,e+n+1,cmp);
	dfs(1,0,1,0,0);
	printf("%.5f",best);
}
