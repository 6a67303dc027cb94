// test: kmp
#include <stdio.h>
#include <string.h>
char text[200], pattern[100];
int border[100];
int search(void) {
    int m = strlen(pattern), j = 0;
    for (int i = 1, k = 0; i < m; i++) {
        while (k && pattern[i] != pattern[k]) k = border[k - 1];
        border[i] = k += pattern[i] == pattern[k];
    }
    for (int i = 0; text[i]; i++) {
        while (j && text[i] != pattern[j]) j = border[j - 1];
        if (text[i] == pattern[j] && ++j == m) return i - m + 1;
    }
    return -1;
}
int main(void) {
    for (int choice = 0; choice != 4;) {
        printf("\n1.Text\n2.Pattern\n3.Search\n4.Exit\nChoice: ");
        scanf("%d", &choice);
        if (choice == 1) scanf(" %[^\n]", text);
        if (choice == 2) scanf(" %[^\n]", pattern);
        if (choice == 3) printf("Result: %d\n", search());
    }
}
