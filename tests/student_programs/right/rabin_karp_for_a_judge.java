// test: rabin-karp
class Solution {
    ArrayList<Integer> search(String pattern, String text) {
        final long q = 1_000_000_007L;
        ArrayList<Integer> found = new ArrayList<>();
        int m = pattern.length();
        long want = 0, have = 0, power = 1;
        for (char c : pattern.toCharArray()) {
            want = (want * 31 + c) % q;
            power = power * 31 % q;
        }
        for (int i = 0; i < text.length(); i++) {
            have = (have * 31 + text.charAt(i)) % q;
            if (i >= m) have = Math.floorMod(have - power * text.charAt(i - m), q);
            if (i >= m - 1 && have == want && text.substring(i - m + 1, i + 1).equals(pattern)) found.add(i - m + 2);
        }
        return found;
    }
}
