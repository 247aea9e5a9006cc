#include <bits/stdc++.h>
using namespace std;
int main(){
    int n,k; cin>>n>>k;
    vector<int> with, without;
    for(int i=0;i<n;i++){
        int a,b; cin>>a>>b;
        if(b==-1) without.push_back(a);
        else with.push_back(b);
    }
    sort(with.begin(),with.end());
    sort(without.begin(),without.end());
    double t=0; int people=1;
    for(int b:with) if(k>0){ t+=1.0*b/people; people++; k--; }
    for(int a:without) if(k>0){ t+=1.0*a/people; k--; }
    printf("%.10f\n",t);
}
