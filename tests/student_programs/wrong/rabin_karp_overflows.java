// test: rabin-karp
// verdict: wrong-result
// mistake_id: overflow
public class RabinKarp {
    static final int Q = 1000000007;

    static int search(String text, String pattern) {
        int m = pattern.length(), want = 0, have = 0, power = 1;
        for (int i = 0; i < m; i++) {
            want = (want * 256 + pattern.charAt(i)) % Q;
            power = power * 256 % Q;
        }
        for (int i = 0; i < text.length(); i++) {
            have = (have * 256 + text.charAt(i)) % Q;
            if (i >= m) have = (have - text.charAt(i - m) * power % Q + Q) % Q;
            if (i >= m - 1 && have == want && text.startsWith(pattern, i - m + 1)) return i - m + 1;
        }
        return -1;
    }
}
