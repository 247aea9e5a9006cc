#include <cstdio>
#include <algorithm>
using namespace std;
const int MAXN=505;
struct node{int a,b;}p[MAXN];
int n,k,t[MAXN],suf[MAXN];
double f[MAXN][MAXN];
bool cmp(node x,node y){return x.b<y.b;}
double work(int c)
{
	for(int i=0;i<=k;i++)
		for(int j=0;j<=c;j++) f[i][j]=1e15;
	f[0][0]=0；
	for(int i=1;i<=k;i++)
		for(int j=0;j<=c;j++)
		{
			f[i][j]=f[i-1][j]+1.0*p[i].a/(c+1);
			if(j) f[i][j]=min(f[i][j],f[i-1][j-1]+1.0*p[i].b/j);
		}
	double res=1e15;
	for(int i=c;i<=k;i++) res=min(res,f[i][c]+1.0*suf[i]/(c+1));
	return res;
}
int main()
{
	scanf("%d%d",&n,&k);
	for(int i=1;i<=n;i++)
	{
		scanf("%d%d",&p[i].a,&p[i].b);
		if(p[i].b==-1) p[i].b=1000000000;
	}
	sort(p+1,p+n+1,cmp);
	for(int i=0;i<=k;i++)
	{
		for(int j=i+1;j<=n;j++) t[j]=p[j].a;
		sort(t+i+1,t+n+1);
		for(int j=i+1;j<=k;j++) suf[i]+=t[j];
	}
	double ans=1e15;
	for(int c=0;c<k;c++) ans=min(ans,work(c));
	printf("%.6lf\n",ans);
	return 0;
}
