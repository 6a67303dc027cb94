// test: kmp
#include <bits/stdc++.h>
using namespace std;
typedef vector<int> vi;
vi prefix_function(const string &s) {
    vi pi(s.size());
    for (size_t i = 1; i < s.size(); i++) {
        int j = pi[i - 1];
        while (j > 0 && s[i] != s[j]) j = pi[j - 1];
        pi[i] = j + (s[i] == s[j]);
    }
    return pi;
}
void solve() {
    string a, b;
    cin >> a >> b;
    auto pi = prefix_function(b + '#' + a);
    vi found;
    for (size_t i = 0; i < pi.size(); i++)
        if (pi[i] == (int)b.size()) found.push_back(i - 2 * b.size() + 1);
    if (found.empty()) { puts("Not Found"); return; }
    cout << found.size() << endl;
    for (auto x : found) cout << x << " ";
}
int main() {
    int t;
    cin >> t;
    while (t--) solve();
}
