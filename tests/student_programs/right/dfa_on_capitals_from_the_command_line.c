// test: kmp-dfa
#include <stdio.h>
#include <string.h>
int main(int argc, char *argv[]) {
    if (argc != 3) return 1;
    char *p = argv[1], *t = argv[2];
    int m = strlen(p), dfa[m + 1][26];
    memset(dfa, 0, sizeof dfa);
    dfa[0][p[0] - 'A'] = 1;
    for (int j = 1, x = 0; j <= m; j++) {
        for (int c = 0; c < 26; c++) dfa[j][c] = dfa[x][c];
        if (j < m) dfa[j][p[j] - 'A'] = j + 1, x = dfa[x][p[j] - 'A'];
    }
    for (int i = 0, j = 0; t[i]; i++)
        if ((j = dfa[j][t[i] - 'A']) == m) printf("%d\n", i + 1 - m);
}
