import java.io.InputStream;
import java.util.Scanner;

/** Stands in for `JOptionPane`, and for `StdIn` and `StdOut` of Sedgewick and Wayne's book. */
public final class StrtutorConsole {
    private static InputStream scanned;
    private static Scanner scanner;

    /** Each case has its own standard input. */
    private static Scanner keyboard() {
        if (scanned != System.in) scanner = new Scanner(scanned = System.in);
        return scanner;
    }

    public static String showInputDialog(Object... prompt) { return readLine(); }
    public static void showMessageDialog(Object window, Object message, Object... looks) { println(message); }

    public static boolean isEmpty() { return !keyboard().hasNext(); }
    public static boolean hasNextLine() { return keyboard().hasNextLine(); }
    public static String readLine() { return keyboard().nextLine(); }
    public static String readString() { return keyboard().next(); }
    public static int readInt() { return keyboard().nextInt(); }
    public static String readAll() { return keyboard().useDelimiter("\\A").next(); }

    public static void print(Object value) { System.out.print(value); }
    public static void println() { System.out.println(); }
    public static void println(Object value) { System.out.println(value); }
    public static void printf(String format, Object... values) { System.out.printf(format, values); }
}
