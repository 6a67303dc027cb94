// test: naive
import edu.princeton.cs.algs4.StdIn;
import edu.princeton.cs.algs4.StdOut;

public class Brute {
    public static void main(String[] args) {
        String pat = StdIn.readString(), txt = StdIn.readString();
        for (int i = 0, j; i <= txt.length() - pat.length(); i++) {
            for (j = 0; j < pat.length(); j++) if (txt.charAt(i + j) != pat.charAt(j)) break;
            if (j == pat.length()) StdOut.println("offset " + i);
        }
    }
}
