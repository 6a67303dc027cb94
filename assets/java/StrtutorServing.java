import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;

/** Answers the tutor's requests, each a line, with a line of JSON. The forms are those of `helper.rs` and `notes.rs`. */
public final class StrtutorServing {
    private static final int ENTRY = 0, DETAIL = 1, MILLISECONDS = 2, TEXT_AT = 3, PATTERN_AT = 4, PATTERN = 5, TEXT = 6;
    private static final int ALPHABET = 7, INPUT = 8, FIRST = 9, SECOND = 10;
    private static final int MOST_PRINTED = 1 << 20;

    /** Loads the student's classes afresh, so that no static field carries anything from one case to the next. */
    private static final class Loader extends ClassLoader {
        private static final Map<String, byte[]> CODE = new HashMap<>();
        private final List<Class<?>> loaded = new ArrayList<>();

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> known = findLoadedClass(name);
            if (known != null) return known;
            if (name.contains(".") || name.startsWith("Strtutor")) return StrtutorServing.class.getClassLoader().loadClass(name);
            try {
                if (!CODE.containsKey(name)) CODE.put(name, Files.readAllBytes(Paths.get(name + ".class")));
            } catch (IOException error) {
                throw new ClassNotFoundException(name);
            }
            loaded.add(defineClass(name, CODE.get(name), 0, CODE.get(name).length));
            return loaded.get(loaded.size() - 1);
        }

        boolean hasState() {
            for (Class<?> each : new ArrayList<>(loaded)) {
                for (Field field : each.getDeclaredFields()) {
                    boolean isConstant = Modifier.isFinal(field.getModifiers()) && field.getType().isPrimitive();
                    if (Modifier.isStatic(field.getModifiers()) && !isConstant) return true;
                }
            }
            return false;
        }
    }

    private static final class Printed extends ByteArrayOutputStream {
        boolean isCut;

        @Override
        public void write(byte[] bytes, int start, int length) {
            if (count + length > MOST_PRINTED) isCut = true;
            else super.write(bytes, start, length);
        }
    }

    private static Loader loader = new Loader();

    private static String returned(String[] request) throws Exception {
        if (!request[ENTRY].startsWith("main:")) {
            Object result = new StrtutorCalling(loader, request[PATTERN], request[TEXT], request[ALPHABET]).result(request[ENTRY]);
            return "{\"returned\":" + StrtutorCalling.encoded(result, 0) + "}";
        }
        Method main = loader.loadClass(request[ENTRY].substring(5)).getDeclaredMethod("main", String[].class);
        main.setAccessible(true);
        main.invoke(null, (Object) (request[FIRST].isEmpty() ? new String[0] : new String[] {request[FIRST], request[SECOND]}));
        return "\"exited\"";
    }

    private static String ending(Throwable error, InputStream keyboard) throws IOException {
        while (error.getCause() != null) error = error.getCause();
        boolean hasRunDry = error.getClass() == NoSuchElementException.class && keyboard.available() == 0;
        for (StackTraceElement frame : error.getStackTrace()) {
            if (frame.getClassName().equals("java.util.Scanner") && hasRunDry) return "\"exited\"";
            if (!frame.getClassName().contains(".") && !frame.getClassName().startsWith("Strtutor")) {
                StrtutorWatch.line = Math.max(0, frame.getLineNumber());
                break;
            }
        }
        if (error instanceof StrtutorWatch.Exited) return "\"exited\"";
        if (error instanceof StrtutorWatch.OutOfTime) return "\"out-of-time\"";
        if (error instanceof OutOfMemoryError) return "\"out-of-memory\"";
        String message = error.getMessage() == null ? "" : ": " + error.getMessage();
        return "{\"threw\":" + StrtutorWatch.quoted(error.getClass().getSimpleName() + message) + "}";
    }

    private static String reply(String[] request) throws IOException {
        Printed printed = new Printed();
        InputStream keyboard = new ByteArrayInputStream(request[INPUT].replace('\u000b', '\n').getBytes(StandardCharsets.UTF_8));
        System.setIn(keyboard);
        System.setOut(new PrintStream(printed, true, "UTF-8"));
        System.setErr(new PrintStream(new Printed()));
        if (loader.hasState()) loader = new Loader();
        StrtutorWatch.begin(Integer.parseInt(request[DETAIL]), Long.parseLong(request[MILLISECONDS]));
        StrtutorWatch.replaced.put(Integer.parseInt(request[TEXT_AT]), request[TEXT]);
        StrtutorWatch.replaced.put(Integer.parseInt(request[PATTERN_AT]), request[PATTERN]);
        String ending;
        try {
            ending = returned(request);
        } catch (Throwable error) {
            loader = new Loader();
            ending = ending(error, keyboard);
        }
        return "{\"ending\":" + ending + ",\"line\":" + StrtutorWatch.line + ",\"steps\":" + StrtutorWatch.steps
            + ",\"printed\":" + StrtutorWatch.quoted(printed.toString("UTF-8")) + ",\"is_cut\":" + printed.isCut
            + ",\"notes\":[" + String.join(",", StrtutorWatch.notes) + "]}\n";
    }

    public static void main(String[] arguments) throws IOException {
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintStream replies = System.out;
        for (String reply = "\"ready\"\n", request; ; reply = reply(request.split("\t", -1))) {
            replies.write(reply.getBytes(StandardCharsets.UTF_8));
            replies.flush();
            if ((request = requests.readLine()) == null) Runtime.getRuntime().halt(0);
        }
    }
}
