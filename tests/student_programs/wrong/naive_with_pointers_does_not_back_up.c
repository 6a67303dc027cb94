// test: naive
// verdict: wrong-result
// mistake_id: no-backup
#include <stdio.h>

/* index of the first occurrence, or -1 */
int my_index(const char *str, const char *sub)
{
    const char *s = str;
    const char *q = sub;
    while (*s != '\0') {
        if (*s == *q) {
            q++;
            if (*q == '\0')
                return (int)(s - str) - (int)(q - sub) + 1;
        } else {
            q = sub;
        }
        s++;
    }
    return -1;
}

int main(void)
{
    const char *str = "the cat sat on the mat";
    const char *sub = "sat";
    printf("Result: %d\n", my_index(str, sub));
    return 0;
}
