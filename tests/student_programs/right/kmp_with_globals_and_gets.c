// test: kmp
#include <stdio.h>
#include <conio.h>
#include <string.h>
char line[80], word[10];
int back[10], n, m;
void fill();
int locate();
void main() {
    int at;
    clrscr();
    printf("Sentence:- ");
    gets(line);
    fflush(stdin);
    printf("Word:- ");
    gets(word);
    n = strlen(line);
    m = strlen(word);
    fill();
    at = locate();
    if (at >= 0) printf("\nThe word stands at:-%d", at + 1);
    else printf("\nThe word is missing");
    getch();
}
void fill() {
    int i, k = -1;
    back[0] = -1;
    for (i = 1; i < m; i++) {
        while (k > -1 && word[k + 1] != word[i]) k = back[k];
        if (word[k + 1] == word[i]) k++;
        back[i] = k;
    }
}
int locate() {
    int i, k = -1;
    for (i = 0; line[i] != '\0'; i++) {
        while (k > -1 && word[k + 1] != line[i]) k = back[k];
        if (word[k + 1] == line[i]) k++;
        if (k == m - 1) return i - k;
    }
    return -1;
}
