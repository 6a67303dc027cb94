// test: horspool
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define MAX 128
int main() {
    char t[MAX], p[MAX];
    int choice, shift[MAX], i, k, m, n, compared;
    while (1) {
        printf("\n1. Search\n2. Leave\nYour choice: ");
        scanf("%d", &choice);
        if (choice == 2) exit(0);
        printf("Pattern: ");
        scanf("%s", p);
        printf("Text: ");
        scanf("%s", t);
        m = strlen(p), n = strlen(t), compared = 0;
        for (i = 0; i < MAX; i++) shift[i] = m;
        for (i = 0; i < m - 1; i++) shift[p[i]] = m - 1 - i;
        for (i = m - 1; i < n; i += shift[t[i]]) {
            for (k = 0; k < m && (compared++, p[m - 1 - k] == t[i - k]); k++)
                ;
            if (k == m) printf("Found from %d to %d\n", i - m + 1, i);
        }
        printf("It took %d comparisons\n", compared);
    }
}
