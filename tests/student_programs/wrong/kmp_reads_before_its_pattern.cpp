// test: kmp
// verdict: crash
// line: 11
class Solution {
public:
    int strStr(string haystack, string needle) {
        int m = needle.size(), i = 0, j = -1;
        vector<int> next(m + 1, -1);
        while (i < m) j == -1 || needle[i] == needle[j] ? next[++i] = ++j : j = next[j];
        for (i = j = 0; i < (int)haystack.size() && j < m;)
            if (haystack[i] == needle[j] || j == -1) i++, j++;
            else j = next[j];
        return j == m ? i - m : -1;
    }
};
