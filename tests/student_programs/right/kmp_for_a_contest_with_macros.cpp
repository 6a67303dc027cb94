// test: kmp
#include <bits/stdc++.h>
#define int long long
#define rep(i, a, b) for (int i = a; i <= b; i++)
#define FAST ios::sync_with_stdio(false); cin.tie(0)
using namespace std;
const int N = 1e6 + 5;
char s[N], p[N];
int nxt[N];
signed main() {
#ifndef ONLINE_JUDGE
    freopen("in.txt", "r", stdin);
#endif
    FAST;
    scanf("%s%s", s + 1, p + 1);
    int n = strlen(s + 1), m = strlen(p + 1), j = 0;
    rep(i, 2, m) {
        while (j && p[i] != p[j + 1]) j = nxt[j];
        if (p[i] == p[j + 1]) j++;
        nxt[i] = j;
    }
    j = 0;
    rep(i, 1, n) {
        while (j && s[i] != p[j + 1]) j = nxt[j];
        if (s[i] == p[j + 1]) j++;
        if (j == m) cout << i - m + 1 << '\n', j = nxt[j];
    }
    rep(i, 1, m) cout << nxt[i] << ' ';
}
