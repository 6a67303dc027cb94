// {name}. Save this as Search.java, write search(), and test it:
//   strtutor test {id} Search.java
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;

public class Search {
    // Compare symbols with this, so that the tutor sees each comparison.
    static boolean same(String text, int i, String pattern, int j) {
        System.err.println(new StringBuilder("cmp ").append(i).append(' ').append(j));
        return text.charAt(i) == pattern.charAt(j);
    }

    // Gives the position of every match, counted from 0. Matches may overlap.
    static List<Integer> search(String pattern, String text) {
        List<Integer> matches = new ArrayList<>();
        // Write your search here. For a match: matches.add(position);
        return matches;
    }

    public static void main(String[] arguments) throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
        String pattern = input.readLine();
        String text = input.readLine();
        for (int position : search(pattern, text)) {
            System.out.println(position);
        }
    }
}
