// test: horspool
// verdict: not-this-algorithm
#include <string>
long horspool(const std::string &text, const std::string &pattern) {
    const long m = pattern.size();
    for (std::string::const_iterator at = text.begin(); text.end() - at >= m; ++at) {
        long j = m - 1;
        while (j >= 0 && at[j] == pattern[j]) --j;
        if (j < 0) return at - text.begin();
    }
    return -1;
}
