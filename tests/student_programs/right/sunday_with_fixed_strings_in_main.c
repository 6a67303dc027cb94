// test: sunday
#include <stdio.h>
#include <string.h>
const char text[] = "the rain in spain";
int main(void) {
    char *pattern = "ain";
    int n = strlen(text), m = strlen(pattern), shift[256];
    for (int c = 0; c < 256; c++) shift[c] = m + 1;
    for (int j = 0; j < m; j++) shift[(unsigned char)pattern[j]] = m - j;
    for (int s = 0; s + m <= n; s += shift[(unsigned char)text[s + m]])
        if (memcmp(text + s, pattern, m) == 0) printf("%d is a match\n", s);
    return 0;
}
