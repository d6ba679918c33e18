package io.textel.programs;

import io.textel.Alphabet;
import io.textel.Limits;
import io.textel.Needle;
import io.textel.SegmentClass;
import io.textel.Splitter;
import io.textel.TextUnit;
import io.textel.Textel;
import io.textel.Truncator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.BaseStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Calls each public method that it has arguments for, and prints the results. It is written in Java 8. */
public final class Tour {
    private static final String TEXT = "Ask Dr. Lee. \033[1mKöln\033[0m 🇨🇿 แมวกินปลา";

    private Tour() {}

    public static void main(String[] arguments) throws Exception {
        Limits limits = Limits.of(9, (ToIntFunction<String> & Serializable) String::length)
                .and(8, TextUnit.COLUMN);
        List<Object> values = Arrays.asList(
                "cs",
                CharBuffer.wrap(TEXT.toCharArray()),
                TEXT.toCharArray(),
                Locale.ROOT,
                EnumSet.of(SegmentClass.LETTER),
                copied(limits),
                copied(Splitter.of(limits)),
                copied(Truncator.of(limits)),
                copied(Needle.of("koln")),
                copied(Alphabet.of("cs")));
        Set<String> results = new TreeSet<>();
        for (Class<?> type : publicClasses()) {
            for (Method method : type.getDeclaredMethods()) {
                Object receiver = valueOf(type, values);
                Object[] given = Arrays.stream(method.getParameterTypes())
                        .map(parameter -> valueOf(parameter, values))
                        .toArray();
                boolean canCall = Modifier.isPublic(method.getModifiers())
                        && (receiver != null || Modifier.isStatic(method.getModifiers()))
                        && !Arrays.asList(given).contains(null);
                if (canCall) {
                    results.add(method + ": " + outcome(method, receiver, given));
                }
            }
        }
        System.out.write((String.join("\n", results) + "\n").getBytes(StandardCharsets.UTF_8));
        System.out.flush();
    }

    private static List<Class<?>> publicClasses() throws Exception {
        List<Class<?>> classes = new ArrayList<>();
        File path = new File(
                Textel.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (ZipFile jar = new ZipFile(path)) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().matches("io/textel/\\w+\\.class")) {
                    classes.add(
                            Class.forName(entry.getName().replace(".class", "").replace('/', '.')));
                }
            }
        }
        classes.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
        return classes;
    }

    /** Of an enumeration, the newest constant. */
    private static Object valueOf(Class<?> type, List<Object> values) {
        if (type.isEnum()) {
            return type.getEnumConstants()[type.getEnumConstants().length - 1];
        }
        if (type == int.class || type == long.class) {
            return 2;
        }
        if (type == CharSequence.class) {
            return values.get(1);
        }
        return values.stream().filter(type::isInstance).findFirst().orElse(null);
    }

    private static String outcome(Method method, Object receiver, Object[] arguments) throws IllegalAccessException {
        try {
            Object result = method.invoke(receiver, arguments);
            List<Object> parts = new ArrayList<>();
            if (result instanceof BaseStream) {
                ((BaseStream<?, ?>) result).iterator().forEachRemaining(parts::add);
            } else if (result instanceof Iterable) {
                ((Iterable<?>) result).forEach(parts::add);
            } else if (result instanceof BreakIterator) {
                ((BreakIterator) result).setText(TEXT);
                parts.add(((BreakIterator) result).next(2));
            } else {
                parts.add(result);
            }
            return Arrays.deepToString(parts.toArray());
        } catch (InvocationTargetException thrown) {
            return thrown.getCause().toString();
        }
    }

    private static Object copied(Object value) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }
}
