// test: kmp
import java.util.*;
import java.io.*;

public class Homework {
    static BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    private static int[] next;

    private static int first(String s, String t) {
        next = new int[t.length() + 1];
        next[0] = -1;
        int i = 0, j = -1;
        while (i < t.length()) {
            if (j == -1 || t.charAt(i) == t.charAt(j)) next[++i] = ++j;
            else j = next[j];
        }
        i = j = 0;
        while (true) {
            if (j == t.length()) return i - j;
            if (i == s.length()) return -1;
            if (j == -1 || s.charAt(i) == t.charAt(j)) { i++; j++; }
            else j = next[j];
        }
    }

    public static void main(String[] args) throws Exception {
        String line;
        while ((line = in.readLine()) != null) {
            String[] words = line.split(" ");
            long start = System.nanoTime();
            int at = first(words[0], words[1]);
            if (at != words[0].indexOf(words[1])) throw new IllegalStateException();
            System.out.printf("Index: %d%nTime: %d ns%n", at, System.nanoTime() - start);
            Thread.sleep(500);
        }
        System.exit(0);
    }
}
