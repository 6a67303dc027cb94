// test: kmp
#include <optional>
#include <string>
#include <string_view>
#include <vector>
namespace strings {
class Matcher {
    std::string pattern_;
    std::vector<std::size_t> border_;
public:
    explicit Matcher(std::string pattern);
    std::optional<std::size_t> find(std::string_view text) const {
        std::size_t matched = 0, read = 0;
        for (char symbol : text) {
            while (matched > 0 && pattern_[matched] != symbol) matched = border_[matched - 1];
            if (pattern_[matched] == symbol) ++matched;
            ++read;
            if (matched == pattern_.size()) return read - matched;
        }
        return std::nullopt;
    }
};
Matcher::Matcher(std::string pattern) : pattern_(std::move(pattern)), border_(pattern_.size()) {
    for (std::size_t i = 1, k = 0; i < pattern_.size(); ++i) {
        while (k > 0 && pattern_[i] != pattern_[k]) k = border_[k - 1];
        if (pattern_[i] == pattern_[k]) ++k;
        border_[i] = k;
    }
}
}
