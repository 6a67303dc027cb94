import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;

/** Calls a student's methods. A call comes as words, each after its arguments, as `java.rs` writes them. */
final class StrtutorCalling {
    private static final int MOST_ITEMS = 100000;
    private static final Object DOES_NOT_FIT = new Object();

    /** An array or a list that a method may fill. Its type is known only when the method is. */
    private static final class ToFill {
        int length;
        Object made;
    }

    private final ClassLoader loader;
    private final String pattern, text, alphabet;
    private final List<Object> stack = new ArrayList<>();

    StrtutorCalling(ClassLoader loader, String pattern, String text, String alphabet) {
        this.loader = loader;
        this.pattern = pattern;
        this.text = text;
        this.alphabet = alphabet;
    }

    private static Object converted(Object value, Class<?> type) {
        if (value instanceof ToFill) {
            ToFill wanted = (ToFill) value;
            if (!type.isArray() && !type.isAssignableFrom(ArrayList.class)) return DOES_NOT_FIT;
            return wanted.made = type.isArray() ? Array.newInstance(type.getComponentType(), wanted.length) : new ArrayList<>();
        }
        if (value instanceof String && type == char[].class) return ((String) value).toCharArray();
        if (value instanceof String && type == byte[].class) return ((String) value).getBytes();
        if (value instanceof String && type == StringBuilder.class) return new StringBuilder((String) value);
        if (value instanceof Long && (type == int.class || type == Integer.class)) return ((Long) value).intValue();
        return type.isInstance(value) || value instanceof Long && type == long.class ? value : DOES_NOT_FIT;
    }

    /** With the first of the candidates that takes the values on top of the stack. */
    private void invoke(Executable[] candidates, String name, int count, boolean hasObject) throws Exception {
        List<Object> given = stack.subList(stack.size() - count, stack.size());
        for (Executable candidate : candidates) {
            if (!candidate.getName().equals(name) || candidate.getParameterCount() != count) continue;
            List<Object> arguments = new ArrayList<>();
            for (Class<?> type : candidate.getParameterTypes()) arguments.add(converted(given.get(arguments.size()), type));
            if (arguments.contains(DOES_NOT_FIT)) continue;
            Object filled = null;
            for (Object value : given) if (value instanceof ToFill) filled = ((ToFill) value).made;
            given.clear();
            Object object = hasObject ? stack.remove(stack.size() - 1) : null;
            candidate.setAccessible(true);
            if (candidate instanceof Constructor) {
                stack.add(((Constructor<?>) candidate).newInstance(arguments.toArray()));
            } else {
                Object result = ((Method) candidate).invoke(object, arguments.toArray());
                stack.add(((Method) candidate).getReturnType() == void.class ? filled : result);
            }
            return;
        }
        throw new NoSuchMethodException(name);
    }

    private void follow(String[] word) throws Exception {
        switch (word[0]) {
            case "pattern": stack.add(pattern); break;
            case "text": stack.add(text); break;
            case "alphabet": stack.add(alphabet); break;
            case "number": stack.add(Long.parseLong(word[1])); break;
            case "fill":
                ToFill wanted = new ToFill();
                wanted.length = Integer.parseInt(word[1]);
                stack.add(wanted);
                break;
            case "new": invoke(loader.loadClass(word[1]).getDeclaredConstructors(), word[1], Integer.parseInt(word[2]), false); break;
            default: invoke(loader.loadClass(word[1]).getDeclaredMethods(), word[2], Integer.parseInt(word[3]), word[0].equals("method"));
        }
    }

    Object result(String call) throws Exception {
        for (String word : call.split(" ")) follow(word.split(":"));
        return stack.get(stack.size() - 1);
    }

    /** In the form of `ProgramValue` in record.rs. */
    static String encoded(Object value, int depth) {
        if (value instanceof Optional) value = ((Optional<?>) value).orElse(null);
        if (value instanceof OptionalInt) value = ((OptionalInt) value).orElse(-1);
        if (value == null) return "\"nothing\"";
        if (value instanceof Boolean) return "{\"truth\":" + value + "}";
        if (StrtutorWatch.isWhole(value)) return "{\"number\":" + value + "}";
        if (value instanceof CharSequence || value instanceof Character) return "{\"text\":" + StrtutorWatch.quoted("" + value) + "}";
        List<Object> items = StrtutorWatch.items(value, MOST_ITEMS);
        StringJoiner parts = new StringJoiner(",", "[", "]}");
        if (items != null && depth < 3) {
            for (Object item : items) parts.add(encoded(item, depth + 1));
            return "{\"list\":" + parts;
        }
        if (value instanceof Map && depth < 3) {
            for (Map.Entry<?, ?> pair : ((Map<?, ?>) value).entrySet()) {
                parts.add("[" + encoded(pair.getKey(), depth + 1) + "," + encoded(pair.getValue(), depth + 1) + "]");
            }
            return "{\"map\":" + parts;
        }
        return "{\"other\":\"an object\"}";
    }
}
