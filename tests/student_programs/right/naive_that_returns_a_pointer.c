// test: naive
char *locate(const char *haystack, const char *needle) {
    for (; *haystack; haystack++) {
        const char *h = haystack, *n = needle;
        while (*n && *h == *n) h++, n++;
        if (!*n) return (char *)haystack;
    }
    return NULL;
}
