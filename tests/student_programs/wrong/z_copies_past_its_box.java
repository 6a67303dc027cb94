// test: z
// verdict: wrong-result
// mistake_id: copied-past-box
import java.io.*;

public class Main {
    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        String p = br.readLine();
        String t = br.readLine();
        char[] s = (p + "#" + t).toCharArray();
        int[] z = new int[s.length];
        int l = 0, r = 0;
        StringBuilder out = new StringBuilder();
        for (int i = 1; i < s.length; i++) {
            if (i < r) z[i] = z[i - l];
            while (i + z[i] < s.length && s[z[i]] == s[i + z[i]]) z[i]++;
            if (i + z[i] > r) {
                l = i;
                r = i + z[i];
            }
            if (z[i] == p.length()) out.append(i - p.length() - 1).append(' ');
        }
        System.out.println(out.length() == 0 ? "-1" : out.toString().trim());
    }
}
