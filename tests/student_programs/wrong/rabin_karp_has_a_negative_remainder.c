// test: rabin-karp
// verdict: wrong-result
// mistake_id: negative-remainder
#include <stdio.h>
#include <string.h>
void search(char *pat, char *txt, int q) {
    int m = strlen(pat), n = strlen(txt), p = 0, t = 0, h = 1;
    if (m > n) return;
    for (int i = 0; i < m; i++) {
        p = (256 * p + pat[i]) % q;
        t = (256 * t + txt[i]) % q;
        if (i) h = h * 256 % q;
    }
    for (int i = 0; i <= n - m; i++) {
        if (p == t && !strncmp(txt + i, pat, m)) printf("Index %d\n", i + 1);
        t = (256 * (t - txt[i] * h) + txt[i + m]) % q;
    }
}
