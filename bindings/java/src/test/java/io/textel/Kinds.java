package io.textel;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The public class of each kind of boundary. They give the same things the same names. */
final class Kinds {
    private Kinds() {}

    static Class<?> classOf(Boundary kind) {
        return switch (kind) {
            case GRAPHEME -> Graphemes.class;
            case CODE_POINT -> CodePoints.class;
            case WORD -> Words.class;
            case SENTENCE -> Sentences.class;
            case LINE_BREAK -> LineBreaks.class;
            default -> Boundaries.class;
        };
    }

    static BreakIterator iterator(Boundary kind) {
        return switch (kind) {
            case GRAPHEME -> BreakIterators.getCharacterInstance();
            case WORD -> BreakIterators.getWordInstance();
            case NATURAL_SENTENCE -> BreakIterators.getSentenceInstance();
            case LINE_BREAK -> BreakIterators.getLineInstance();
            case NATURAL_WORD -> BreakIterators.getWordInstance(Locale.JAPAN);
            case NATURAL_LINE_BREAK -> BreakIterators.getLineInstance(Locale.forLanguageTag("th"));
            default -> BreakIterators.getInstance(kind);
        };
    }

    static int[] boundaries(Boundary kind, CharSequence text) {
        return (int[]) call(kind, "boundaries", text);
    }

    /** Calls the method of that name on a text, and on an offset, an array or classes if they are given. */
    static Object call(Boundary kind, String name, Object... arguments) {
        return classOf(kind) == Boundaries.class
                ? callBoundaries(kind, name, arguments)
                : call(classOf(kind), name, arguments);
    }

    /** The same call on the class that takes any kind. */
    static Object callBoundaries(Boundary kind, String name, Object... arguments) {
        List<Object> withKind = new ArrayList<>(List.of(arguments));
        withKind.add(1, kind);
        return call(Boundaries.class, name, withKind.toArray());
    }

    private static Object call(Class<?> type, String name, Object[] arguments) {
        Class<?>[] types = Arrays.stream(arguments).map(Kinds::parameterFor).toArray(Class<?>[]::new);
        try {
            Method method = type.getMethod(name, types);
            return method.invoke(null, arguments);
        } catch (InvocationTargetException thrown) {
            throw (RuntimeException) thrown.getCause();
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError(name, missing);
        }
    }

    private static Class<?> parameterFor(Object argument) {
        if (argument instanceof CharSequence) {
            return CharSequence.class;
        }
        return argument instanceof Set ? Set.class : argument instanceof Integer ? int.class : argument.getClass();
    }
}
