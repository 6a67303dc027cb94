// test: naive
#include <stdio.h>
int main(void) {
    const char text[] = "mississippi", pattern[] = "issi";
    int n = sizeof text - 1, m = sizeof(pattern) - 1;
    for (int s = 0, j; s + m <= n; s++) {
        for (j = 0; j < m && text[s + j] == pattern[j]; j++) continue;
        if (j == m) printf("%d\n", s);
    }
}
