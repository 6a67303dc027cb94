// test: kmp
// verdict: crash
// line: 10
#include <stdlib.h>
#include <string.h>
int search(char *t, char *p) {
    int m = strlen(p), i = 0, j = -1, *next = malloc(m * sizeof(int));
    next[0] = -1;
    while (i < m) {
        if (j == -1 || p[i] == p[j]) next[++i] = ++j;
        else j = next[j];
    }
    for (i = j = 0; t[i] && j < m;) {
        if (j == -1 || t[i] == p[j]) i++, j++;
        else j = next[j];
    }
    return j == m ? i - m : -1;
}
