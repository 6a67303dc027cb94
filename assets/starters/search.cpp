// {name}. Save this as search.cpp, write search(), and test it:
//   strtutor test {id} search.cpp
#include <iostream>
#include <string>
#include <vector>

// Compare symbols with this, so that the tutor sees each comparison.
bool same(const std::string &text, int i, const std::string &pattern, int j) {
    std::cerr << "cmp " + std::to_string(i) + " " + std::to_string(j) + "\n";
    return text.at(i) == pattern.at(j);
}

// Gives the position of every match, counted from 0. Matches may overlap.
std::vector<int> search(const std::string &pattern, const std::string &text) {
    std::vector<int> matches;
    // Write your search here. For a match: matches.push_back(position);
    return matches;
}

int main() {
    std::string pattern, text;
    std::getline(std::cin, pattern);
    std::getline(std::cin, text);
    for (int position : search(pattern, text)) {
        std::cout << position << "\n";
    }
}
