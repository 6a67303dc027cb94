// test: kmp
// says: at most 19 symbols in the text
#include <stdio.h>
#include <string.h>

int main()
{
    char t[20], p[20];
    int f[20], i, k, n, m, seen = 0;
    printf("Text please: ");
    scanf("%s", t);
    printf("Pattern please: ");
    scanf("%s", p);
    n = strlen(t);
    m = strlen(p);
    f[0] = 0;
    k = 0;
    for (i = 1; i < m; i++) {
        while (k > 0 && p[i] != p[k])
            k = f[k - 1];
        if (p[i] == p[k])
            k++;
        f[i] = k;
    }
    k = 0;
    for (i = 0; i < n; i++) {
        while (k > 0 && t[i] != p[k])
            k = f[k - 1];
        if (t[i] == p[k])
            k++;
        if (k == m) {
            printf("%s occurs at index %d\n", p, i - m + 1);
            seen = 1;
            k = f[k - 1];
        }
    }
    if (!seen)
        printf("%s does not occur\n", p);
    return 0;
}
