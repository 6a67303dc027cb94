// test: naive
// verdict: wrong-result
// mistake_id: past-end-for-start
#include <stdio.h>
#include <string.h>
int main() {
    char t[2000], p[100];
    int total = 0;
    scanf("%s %s", t, p);
    for (int s = 0, j; t[s]; s++) {
        for (j = 0; p[j] && t[s + j] == p[j]; j++);
        if (!p[j]) printf("Match at %d\n", s + j), total++;
    }
    printf("Total: %d\n", total);
}
