// test: kmp
// verdict: not-this-algorithm
// mistake_id: built-in-search
import java.util.regex.*;

class Kmp {
    static boolean contains(String text, String pattern) {
        return Pattern.compile(Pattern.quote(pattern)).matcher(text).find();
    }
}
