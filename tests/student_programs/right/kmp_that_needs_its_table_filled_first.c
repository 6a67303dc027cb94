// test: kmp
#include <stdio.h>
#include <string.h>
static int border[1000];
void prepare(const char *b) {
    for (int i = 1, k = 0; b[i]; i++) {
        while (k && b[i] != b[k]) k = border[k - 1];
        border[i] = k += b[i] == b[k];
    }
}
int occurrences(const char *a, int la, const char *b, int lb) {
    int total = 0;
    for (int i = 0, k = 0; i < la; i++) {
        while (k && (k == lb || a[i] != b[k])) k = border[k - 1];
        if (a[i] == b[k]) k++;
        total += k == lb;
    }
    return total;
}
int main(void) {
    prepare("ana");
    printf("%d\n", occurrences("bananas", 7, "ana", 3));
}
