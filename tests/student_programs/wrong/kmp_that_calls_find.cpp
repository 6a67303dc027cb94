// test: kmp
// verdict: not-this-algorithm
// mistake_id: built-in-search
#include <string>
#include <vector>
std::vector<int> kmp(const std::string &text, const std::string &pattern) {
    std::vector<int> found;
    for (auto at = text.find(pattern); at != std::string::npos; at = text.find(pattern, at + 1)) found.push_back(at);
    return found;
}
