#include<bits/stdc++.h>
#define int long long
using namespace std;
const int N=505;
const double inf=1e18;
struct node{
	int a,b;
	bool operator<(const node &o)const{return b<o.b;}
}p[N];
int n,k,t[N];
double f[N][N],g[N],ans=inf;
signed main(){
	scanf("%lld%lld",&n,&k);
	for(int i=1;i<=n;i++){
		scanf("%lld%lld",&p[i].a,&p[i].b);
		if(p[i].b==-1)p[i].b=1e9;
	}
	sort(p+1,p+n+1);
	for(int i=0;i<=k;i++){
		int c=0;
		for(int j=i+1;j<=n;j++)t[++c]=p[j].a;
		sort(t+1,t+c+1);
		for(int j=1;j<=k-i;j++)g[i]+=t[j];
	}
	for(int m=0;m<k;m++){
		for(int i=0;i<=k;i++)for(int j=0;j<=m;j++)f[i][j]=inf;
		f[0][0]=0;
		for(int i=1;i<=k;i++){
			for(int j=0;j<=min(i,m);j++){
				f[i][j]=f[i-1][j]+1.0*p[i].a/(m+1);
				if(j)f[i][j]=min(f[i][j],f[i-1][j-1]+1.0*p[i].b/j);
			}
		}
		for(int i=m;i<=k;i++)ans=min(ans,f[i][m]+g[i]/(m+1));
	}
	printf("%.6lf\n",ans);
	return 0;
}
