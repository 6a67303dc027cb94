// test: z
#include <bits/stdc++.h>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    string t, p;
    cin >> t >> p;
    string s = p + t;
    int n = s.size(), m = p.size();
    vector<int> z(n, 0);
    int l = 0, r = 0;
    for (int i = 1; i < n; i++) {
        if (i < r) z[i] = min(z[i - l], r - i);
        while (i + z[i] < n && s[z[i]] == s[i + z[i]]) z[i]++;
        if (i + z[i] > r) {
            l = i;
            r = i + z[i];
        }
    }
    for (int i = m; i < n; i++)
        if (z[i] >= m) cout << i - m + 1 << " ";
    cout << "\n";
}
