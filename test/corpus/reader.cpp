#include <bits/stdc++.h>
#define F(i,l,r) for(int i=(l);i<=(r);++i)
#define For(i,l,r) for(int i=(l);i<=(r);++i)
#define Rof(i,r,l) for(int i=(r);i>=(l);--i)
#define MAXN 510
typedef double db;
using namespace std;
inline int read(){
    int x=0,s=1;char c=getchar();
    while(c<'0'||c>'9'){if(c=='-')s=-1;c=getchar();}
    while(c>='0'&&c<='9')x=x*10+c-'0',c=getchar();
    return x*s;
}
int n,K;
struct Z{int x,y;}z[MAXN];
bool cmp(Z u,Z v){return u.y==v.y?u.x<v.x:u.y<v.y;}
int h[MAXN][MAXN];
db d[MAXN];
db work(int c){
    db res=1e12;
    For(j,1,c) d[j]=1e12;
    d[0]=0;
    if(!c) res=h[1][K];
    For(i,1,K){
        db w=(db)z[i].x/(c+1);
        Rof(j,c,1) d[j]=min(d[j]+w,d[j-1]+(db)z[i].y/j);
        d[0]+=w;
        res=min(res,d[c]+(db)h[i+1][K-i]/(c+1));
    }
    return res;
}
int main(){
    n=read();K=read();
    For(i,1,n){
        z[i].x=read();
        z[i].y=read();
        if(z[i].y==-1) z[i].y=0x3f3f3f3f;
    }
    sort(z+1,z+1+n,cmp);
    memset(h,0x3f,sizeof(h));
    h[n+1][0]=0;
    Rof(i,n,1){
        h[i][0]=0;
        For(j,1,n-i+1) h[i][j]=min(h[i+1][j],h[i+1][j-1]+z[i].x);
    }
    db ans=1e12;
    For(c,0,K-1) ans=min(ans,work(c));
    printf("%.5f",ans);
    return 0;
}
