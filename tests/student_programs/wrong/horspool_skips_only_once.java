// test: horspool
// verdict: not-this-algorithm
// mistake_id: shift-too-short
class Horspool {
    static int search(char[] text, char[] pattern) {
        int m = pattern.length;
        int[] shift = new int[256];
        java.util.Arrays.fill(shift, m);
        for (int j = 0; j < m - 1; j++) shift[pattern[j]] = m - 1 - j;
        for (int s = 0; s + m <= text.length; s += s == 0 ? shift[text[m - 1]] : 1) {
            int j = m - 1;
            while (j >= 0 && text[s + j] == pattern[j]) j--;
            if (j < 0) return s;
        }
        return -1;
    }
}
