// test: rabin-karp
#include <iostream>
#include <vector>
using namespace std;
using ull = unsigned long long;
void rabinKarp(string &s, string &t, vector<int> &out) {
    if (t.size() > s.size()) return;
    ull want = 0, have = 0, power = 1;
    for (char c : t) want = want * 131 + c, power *= 131;
    for (size_t i = 0; i < s.size(); i++) {
        have = have * 131 + s[i];
        if (i >= t.size()) have -= power * s[i - t.size()];
        if (i + 1 >= t.size() && have == want && s.compare(i + 1 - t.size(), t.size(), t) == 0) out.push_back(i + 1 - t.size());
    }
}
