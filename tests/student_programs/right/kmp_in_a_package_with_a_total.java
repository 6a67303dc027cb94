// test: kmp
package algorithms.week5;

import java.util.Scanner;

public class Search {
    static int[] table(String p) {
        int[] f = new int[p.length()];
        for (int i = 1; i < f.length; i++) {
            int k = f[i - 1];
            while (k > 0 && p.charAt(k) != p.charAt(i)) k = f[k - 1];
            f[i] = p.charAt(k) == p.charAt(i) ? k + 1 : 0;
        }
        return f;
    }

    public static void main(String[] args) {
        Scanner kb = new Scanner(System.in);
        System.out.print("Your text: ");
        String t = kb.nextLine();
        System.out.print("Your pattern: ");
        String p = kb.nextLine();
        int[] f = table(p);
        int k = 0, total = 0;
        for (int i = 0; i < t.length(); i++) {
            char c = t.charAt(i);
            while (k > 0 && p.charAt(k) != c) k = f[k - 1];
            if (p.charAt(k) == c) k++;
            if (k == p.length()) {
                System.out.println("There is a match at index " + (i - k + 1));
                total++;
                k = f[k - 1];
            }
        }
        System.out.println("Total matches: " + total);
        kb.close();
    }
}
