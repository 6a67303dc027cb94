// test: horspool
// verdict: timeout
// mistake_id: last-index-in-shift-table
#include <stdio.h>

int main()
{
    char a[200], b[200];
    int jump[256], n, m, i, j, s;
    printf("Length of the text: ");
    scanf("%d", &n);
    printf("Length of the pattern: ");
    scanf("%d", &m);
    printf("The text: ");
    scanf("%s", a);
    printf("The pattern: ");
    scanf("%s", b);
    for (i = 0; i < 256; i++)
        jump[i] = m;
    for (i = 0; i < m; i++)
        jump[(unsigned char)b[i]] = m - 1 - i;
    s = 0;
    while (s <= n - m) {
        j = m - 1;
        while (j >= 0 && a[s + j] == b[j])
            j--;
        if (j < 0) {
            printf("First match at index %d\n", s);
            return 0;
        }
        s = s + jump[(unsigned char)a[s + m - 1]];
    }
    printf("No match\n");
    return 0;
}
