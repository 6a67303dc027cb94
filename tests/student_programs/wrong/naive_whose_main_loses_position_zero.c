// test: naive
// verdict: wrong-result
#include <stdio.h>
#include <string.h>
int first(char t[], char p[]) {
    int n = strlen(t), m = strlen(p);
    for (int s = 0; s <= n - m; s++)
        if (strncmp(t + s, p, m) == 0) return s;
    return -1;
}
int main() {
    char t[100], p[100];
    scanf("%99s %99s", t, p);
    int at = first(t, p);
    if (at > 0) printf("Found at %d\n", at);
    else printf("Not found\n");
}
