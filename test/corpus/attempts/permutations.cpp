#include <bits/stdc++.h>
using namespace std;
int main(){
  int n,k;cin>>n>>k;
  vector<int>a(n),b(n),p(n);
  for(int i=0;i<n;i++)cin>>a[i]>>b[i],p[i]=i;
  double ans=1e18;
  do{
    for(int m=0;m<k;m++){
      double t=0;int c=1;
      for(int i=0;i<k;i++){
        if(i<m&&b[p[i]]!=-1)t+=1.0*b[p[i]]/c++;
        else t+=1.0*a[p[i]]/c;
      }
      ans=min(ans,t);
    }
  }while(next_permutation(p.begin(),p.end()));
  printf("%.8f\n",ans);
}
