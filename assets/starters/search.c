// {name}. Save this as search.c, write search(), and test it:
//   strtutor test {id} search.c
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LONGEST_LINE (1 << 20)

// Compare symbols with this, so that the tutor sees each comparison.
bool same(const char *text, int i, const char *pattern, int j) {
    fprintf(stderr, "cmp %d %d\n", i, j);
    return text[i] == pattern[j];
}

void report(int position) {
    printf("%d\n", position);
}

// Reports the position of every match, counted from 0. Matches may overlap.
void search(const char *pattern, int m, const char *text, int n) {
    // Write your search here. For a match: report(position);
}

// Gives the line's length, without its line end.
int read_line(char *line) {
    if (fgets(line, LONGEST_LINE, stdin) == NULL) {
        line[0] = '\0';
    }
    line[strcspn(line, "\r\n")] = '\0';
    return (int)strlen(line);
}

int main(void) {
    static char pattern[LONGEST_LINE], text[LONGEST_LINE];
    int m = read_line(pattern);
    int n = read_line(text);
    search(pattern, m, text, n);
    return 0;
}
