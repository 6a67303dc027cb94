// test: rabin-karp
import java.util.Scanner;

class Exercise2 {
    static final long Q = 10007, D = 31;

    public static void main(String[] args) {
        Scanner sc = new Scanner(System.in);
        System.out.println("How many characters in the text?");
        int n = sc.nextInt();
        System.out.println("How many characters in the pattern?");
        int m = sc.nextInt();
        System.out.println("Now the text:");
        char[] t = sc.next().toCharArray();
        System.out.println("Now the pattern:");
        char[] p = sc.next().toCharArray();
        long hp = 0, ht = 0, pow = 1;
        for (int i = 0; i < m; i++) {
            hp = (hp * D + p[i]) % Q;
            pow = pow * D % Q;
        }
        boolean found = false;
        for (int i = 0; i < n; i++) {
            ht = (ht * D + t[i]) % Q;
            if (i >= m) ht = (ht - t[i - m] * pow % Q + Q) % Q;
            if (i >= m - 1 && ht == hp) {
                int j = 0;
                while (j < m && t[i - m + 1 + j] == p[j]) j++;
                if (j == m) {
                    System.out.println("Pattern begins at position " + (i - m + 2));
                    found = true;
                }
            }
        }
        if (!found) System.out.println("Pattern is not in the text");
    }
}
