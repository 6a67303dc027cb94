// test: naive
// verdict: crash
// mistake_id: longer-pattern-unhandled
// says: All else is right
#include <iostream>
#include <string>

int countMatches(std::string text, std::string pattern) {
    int total = 0;
    for (size_t i = 0; i <= text.size() - pattern.size(); i++) {
        size_t j = 0;
        while (j < pattern.size() && text.at(i + j) == pattern.at(j))
            j++;
        if (j == pattern.size())
            total++;
    }
    return total;
}

int main() {
    std::string text = "she sells sea shells";
    std::string pattern = "se";
    std::cout << "Number of matches: " << countMatches(text, pattern) << "\n";
    return 0;
}
