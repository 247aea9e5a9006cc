#include<bits/stdc++.h>
using namespace std;
namespace Task{
  const int M=507;
  int n,k,low[M];
  array<int,2> e[M];
  double dp[M][M],res=1e15;
  int get(){
    int v=0,neg=1,ch=getchar();
    while(!isdigit(ch)){
      if(ch=='-')neg=-1;
      ch=getchar();
    }
    while(isdigit(ch)){
      v=v*10+(ch^48);
      ch=getchar();
    }
    return v*neg;
  }
  void input(){
    n=get();k=get();
    for(int i=1;i<=n;++i){
      e[i][1]=get();
      e[i][0]=get();
      if(e[i][0]==-1)e[i][0]=1e8;
    }
  }
  void build(){
    sort(e+1,e+n+1);
    for(int i=0;i<k;++i){
      priority_queue<int,vector<int>,greater<int>> q;
      for(int j=i+1;j<=n;++j)q.push(e[j][1]);
      for(int c=i;c<k;++c){
        low[i]+=q.top();
        q.pop();
      }
    }
  }
  void wipe(int t){
    for(int i=0;i<=k;++i)fill(dp[i],dp[i]+t+2,1e15);
  }
  void run(int t){
    wipe(t);
    dp[0][0]=0;
    for(int i=0;i<k;++i){
      for(int j=0;j<=t&&j<=i;++j){
        dp[i+1][j]=min(dp[i+1][j],dp[i][j]+e[i+1][1]/(t+1.));
        dp[i+1][j+1]=min(dp[i+1][j+1],dp[i][j]+e[i+1][0]/(j+1.));
      }
    }
    for(int i=t;i<=k;++i)res=min(res,dp[i][t]+low[i]/(t+1.));
  }
}
int main(){
  Task::input();
  Task::build();
  for(int t=0;t<Task::k;++t)Task::run(t);
  printf("%.7f\n",Task::res);
}
