// test: kmp
// verdict: timeout
// mistake_id: fallback-from-wrong-index
public class Practical4 {
    int[] prefixTable(String pat) {
        int[] pi = new int[pat.length()];
        int k = 0;
        for (int q = 1; q < pat.length(); q++) {
            while (k > 0 && pat.charAt(k) != pat.charAt(q))
                k = pi[k - 1];
            if (pat.charAt(k) == pat.charAt(q))
                k++;
            pi[q] = k;
        }
        return pi;
    }

    int kmp(String pat, String txt) {
        int[] pi = prefixTable(pat);
        int q = 0;
        for (int i = 0; i < txt.length(); i++) {
            while (q > 0 && pat.charAt(q) != txt.charAt(i))
                q = pi[q];
            if (pat.charAt(q) == txt.charAt(i))
                q++;
            if (q == pat.length())
                return i - q + 1;
        }
        return -1;
    }

    public static void main(String[] args) {
        String txt = "data structures and algorithms";
        String pat = "algo";
        System.out.println("Index = " + new Practical4().kmp(pat, txt));
    }
}
