// test: kmp-dfa
public class Automaton {
    private final int m;
    private final int[][] dfa;

    public Automaton(String pat) {
        this(pat.toCharArray(), 256);
    }

    public Automaton(char[] pat, int radix) {
        m = pat.length;
        dfa = new int[radix][m];
        dfa[pat[0]][0] = 1;
        for (int x = 0, j = 1; j < m; j++) {
            for (int c = 0; c < radix; c++) dfa[c][j] = dfa[c][x];
            dfa[pat[j]][j] = j + 1;
            x = dfa[pat[j]][x];
        }
    }

    public int search(String txt) {
        int i, j;
        for (i = 0, j = 0; i < txt.length() && j < m; i++) j = dfa[txt.charAt(i)][j];
        return j == m ? i - m : txt.length();
    }
}
