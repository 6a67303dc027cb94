import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a rewritten Java program calls. The notes have the form of `Note` in notes.rs. */
public final class StrtutorWatch {
    static final int RESULTS = 0, LINES = 2;
    private static final int MOST_NOTES = 100000, MOST_LINES = 3000, MOST_SHOWN = 12;
    /** A run with fewer steps is only slow to start, however long it takes. */
    private static final int LEAST_STEPS_OF_A_LOOP = 100000;

    static final class OutOfTime extends Error {}

    static final class Exited extends Error {}

    static final List<String> notes = new ArrayList<>();
    private static final Map<String, Integer> ids = new HashMap<>();
    static final Map<Integer, String> replaced = new HashMap<>();
    static int detail, line;
    static long steps, deadline;

    static void begin(int wanted, long milliseconds) {
        notes.clear();
        ids.clear();
        replaced.clear();
        detail = wanted;
        steps = line = 0;
        deadline = System.nanoTime() + milliseconds * 1000000;
    }

    public static boolean step(int site, int at) {
        line = at;
        if (++steps % 1024 == 0 && steps > LEAST_STEPS_OF_A_LOOP && System.nanoTime() > deadline) throw new OutOfTime();
        if (detail != LINES) return false;
        if (steps > MOST_LINES) throw new OutOfTime();
        notes.add("{\"step\":" + site + "}");
        return true;
    }

    static String quoted(String string) {
        StringBuilder json = new StringBuilder("\"");
        for (char symbol : string.toCharArray()) {
            boolean isPlain = symbol >= ' ' && symbol != '"' && symbol != '\\';
            json.append(isPlain ? String.valueOf(symbol) : "\\u" + Integer.toHexString(0x10000 + symbol).substring(1));
        }
        return json.append('"').toString();
    }

    /** The items of an array or a collection, up to a number. For any other value it is null. */
    static List<Object> items(Object value, int most) {
        List<Object> items = new ArrayList<>();
        if (value instanceof Collection) {
            for (Object item : (Collection<?>) value) if (items.size() < most) items.add(item);
        } else if (value != null && value.getClass().isArray()) {
            for (int index = 0; index < Array.getLength(value) && index < most; index++) items.add(Array.get(value, index));
        } else {
            return null;
        }
        return items;
    }

    static boolean isWhole(Object value) {
        return value instanceof Integer || value instanceof Long || value instanceof Short || value instanceof Byte;
    }

    private static String encoded(Object value) {
        if (value instanceof Character) return "{\"symbol\":" + (int) (Character) value + "}";
        if (isWhole(value)) return "{\"number\":" + value + "}";
        if (value instanceof char[]) value = new String((char[]) value);
        if (value instanceof byte[]) value = new String((byte[]) value);
        if (!(value instanceof String || value instanceof StringBuilder)) return "\"other\"";
        String string = value.toString();
        if (ids.putIfAbsent(string, ids.size()) == null) notes.add("{\"string\":" + quoted(string) + "}");
        return "{\"string\":[" + ids.get(string) + ",0]}";
    }

    public static boolean show(Object value) {
        List<Object> items = value instanceof char[] ? null : items(value, MOST_SHOWN + 1);
        boolean isList = items != null && (items.isEmpty() || isWhole(items.get(0)));
        if (isList && items.size() > MOST_SHOWN) items.set(MOST_SHOWN, "...");
        boolean isWritten = isList || value instanceof Boolean;
        notes.add("{\"shown\":" + (isWritten ? "{\"written\":" + quoted("" + (isList ? items : value)) + "}" : encoded(value)) + "}");
        return false;
    }

    public static <T> T seen(int place, T value) {
        if (detail != RESULTS && notes.size() < MOST_NOTES) {
            String encoded = encoded(value);
            notes.add("{\"seen\":[" + place + "," + encoded + "]}");
        }
        return value;
    }

    public static char seen(int place, char value) { return detail == RESULTS ? value : seen(place, (Character) value); }
    public static int seen(int place, int value) { return detail == RESULTS ? value : seen(place, (Integer) value); }
    public static long seen(int place, long value) { return detail == RESULTS ? value : seen(place, (Long) value); }
    public static float seen(int place, float value) { return seen(place, (Float) value); }
    public static double seen(int place, double value) { return seen(place, (Double) value); }
    public static boolean seen(int place, boolean value) { return seen(place, (Boolean) value); }

    public static String fixed(int index, String usual) {
        return replaced.getOrDefault(index, usual);
    }

    public static void exit(int status) {
        throw new Exited();
    }

    /** A pause for someone who watches would only use up the time. */
    public static void sleep(long milliseconds) throws InterruptedException {}
}
