// test: naive
// verdict: wrong-result
// mistake_id: line-end-kept
#include <stdio.h>
#include <string.h>
void search(char *text, char *pattern) {
    for (int s = 0; text[s]; s++)
        if (!strncmp(text + s, pattern, strlen(pattern))) printf("Found at %d\n", s);
}
int main(void) {
    char text[2000], pattern[100];
    fgets(text, sizeof text, stdin);
    fgets(pattern, sizeof pattern, stdin);
    search(text, pattern);
}
