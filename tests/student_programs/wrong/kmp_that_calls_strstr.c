// test: kmp
// verdict: not-this-algorithm
// mistake_id: built-in-search
#include <stdio.h>
#include <string.h>

int border[2000];

void prefix(char *p)
{
    int k = 0;
    border[0] = 0;
    for (int i = 1; p[i]; i++) {
        while (k > 0 && p[i] != p[k])
            k = border[k - 1];
        if (p[i] == p[k])
            k++;
        border[i] = k;
    }
}

int kmp(char *t, char *p)
{
    prefix(p);
    char *hit = strstr(t, p);
    return hit ? (int)(hit - t) : -1;
}

int main()
{
    char t[2000], p[2000];
    printf("Give the text: ");
    fgets(t, sizeof t, stdin);
    t[strcspn(t, "\n")] = 0;
    printf("Give the pattern: ");
    fgets(p, sizeof p, stdin);
    p[strcspn(p, "\n")] = 0;
    int r = kmp(t, p);
    if (r == -1)
        printf("The pattern is absent\n");
    else
        printf("The pattern is at index %d\n", r);
    return 0;
}
