// test: sunday
// verdict: crash
// line: 11
#include <stdio.h>
#include <string.h>
void search(char *text, char *pattern) {
    int n = strlen(text), m = strlen(pattern), shift[256];
    for (int c = 0; c < 256; c++) shift[c] = m + 1;
    for (int j = 0; j < m; j++) shift[(unsigned char)pattern[j]] = m - j;
    for (int s = 0; s < n;) {
        int next = (unsigned char)text[s + m];
        if (!strncmp(text + s, pattern, m)) printf("%d\n", s);
        s += shift[next];
    }
}
int main(void) {
    char text[] = "the rain in spain", pattern[] = "ain";
    search(text, pattern);
}
