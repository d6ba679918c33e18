package io.textel;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Reader;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.text.BreakIterator;
import java.text.CharacterIterator;
import java.text.StringCharacterIterator;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each bad argument gets its exception. */
class ArgumentsTest {
    private static final String TEXT = "\u0301🇨🇿x\uDC00\u0600";
    private static final Limits LIMITS = Limits.of(5, TextUnit.UTF16);

    static Stream<Executable> everyCall() {
        return PublicApi.classes().stream()
                .filter(type -> type != DoesNotFitException.class)
                .flatMap(PublicApi::members)
                .filter(member ->
                        member instanceof Executable && !member.getName().matches("equals|valueOf"))
                .map(Executable.class::cast)
                .filter(call -> Arrays.stream(call.getParameterTypes()).anyMatch(type -> !type.isPrimitive()));
    }

    static Stream<Executable> everyCallOnARange() {
        return everyCall().filter(call -> call.getParameterTypes()[0] == char[].class);
    }

    @ParameterizedTest
    @MethodSource("everyCall")
    void nullIsRefusedByName(Executable call) throws Throwable {
        invoke(call, goodArguments(call));
        for (int index = 0; index < call.getParameterCount(); index++) {
            Object[] arguments = goodArguments(call);
            arguments[index] = null;
            if (!call.getParameterTypes()[index].isPrimitive()) {
                Throwable refusal = assertThrows(NullPointerException.class, () -> invoke(call, arguments));
                assertEquals(call.getParameters()[index].getName(), refusal.getMessage());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("everyCallOnARange")
    void aRangeOutsideTheArrayIsRefused(Executable call) {
        int size = TEXT.length() + 2;
        int[][] ranges = {{-1, 1}, {0, -1}, {0, size + 1}, {size + 1, 0}, {2, Integer.MAX_VALUE}};
        for (int[] range : ranges) {
            Object[] arguments = goodArguments(call);
            arguments[1] = range[0];
            arguments[2] = range[1];
            assertThrowsExactly(IndexOutOfBoundsException.class, () -> invoke(call, arguments));
        }
    }

    @ParameterizedTest
    @MethodSource("everyCallOnARange")
    void aRangeIsATextOfItsOwn(Executable call) throws Throwable {
        Class<?>[] types = Arrays.copyOfRange(call.getParameterTypes(), 2, call.getParameterCount());
        types[0] = CharSequence.class;
        Method twin = call.getDeclaringClass().getMethod(call.getName(), types);
        assertEquals(
                Arrays.deepToString(new Object[] {invoke(twin, goodArguments(twin))}),
                Arrays.deepToString(new Object[] {invoke(call, goodArguments(call))}));
    }

    @Test
    void anOffsetOutsideTheTextIsRefused() {
        List<Executable> queries = everyCall()
                .filter(call -> call.getName().matches(".*Boundary|isMandatory|backspace"))
                .toList();
        assertEquals(42, queries.size());
        for (int offset : new int[] {Integer.MIN_VALUE, -1, TEXT.length() + 1, Integer.MAX_VALUE}) {
            for (Executable query : queries) {
                Object[] arguments = goodArguments(query);
                arguments[arguments.length - 1] = offset;
                assertThrowsExactly(IndexOutOfBoundsException.class, () -> invoke(query, arguments));
            }
            assertThrowsExactly(IndexOutOfBoundsException.class, () -> Graphemes.substring(TEXT, 0, offset));
            assertThrowsExactly(IndexOutOfBoundsException.class, () -> CodePoints.substring(TEXT, offset, 1));
            assertThrowsExactly(
                    IndexOutOfBoundsException.class,
                    () -> Offsets.convert(TEXT, offset, TextUnit.UTF16, TextUnit.UTF8, Rounding.UP));
        }
    }

    @Test
    void otherBadArgumentsSayWhatIsWrong() {
        Splitter splitter = Splitter.of(LIMITS);
        assertIllegal("-1", () -> Limits.of(-1, TextUnit.UTF8));
        assertIllegal("-1", () -> splitter.withOverlap(-1, TextUnit.UTF8));
        assertIllegal("cannot advance", () -> splitter.withOverlap(5, TextUnit.UTF16));
        assertIllegal("WORD", () -> new BoundaryScanner(Boundary.WORD));
        assertIllegal("at least 2", () -> new SegmentBuffer(Boundary.WORD, 1));
        assertIllegal("index 1", () -> CodePoints.fromUtf32('a', -1));
        assertIllegal("-2", () -> Graphemes.count(new Repeated("x", -2)));
        assertIllegal(
                "1 follows 2",
                () -> Offsets.convert(TEXT, new int[] {2, 1}, TextUnit.UTF16, TextUnit.UTF8, Rounding.UP));
        // U+0163 would be "c" if only its low byte were looked at.
        for (String tag : List.of("", "cs--CZ", "\u0163s", "cs\0")) {
            assertIllegal('"' + tag + '"', () -> Alphabet.of(tag));
        }
        assertThrows(
                IllegalStateException.class,
                () -> splitter.withOverlap(1, TextUnit.UTF16).splitPoints(TEXT));
    }

    @ParameterizedTest
    @MethodSource("everyCall")
    void whatASequenceThrowsReachesTheCaller(Executable call) {
        RuntimeException planted = new UnsupportedOperationException();
        CharSequence failing = new Repeated("x", 1000) {
            @Override
            public char charAt(int index) {
                throw planted;
            }
        };
        for (int index = 0; index < call.getParameterCount(); index++) {
            Object[] arguments = goodArguments(call);
            arguments[index] = failing;
            boolean isRead = !call.getParameters()[index].getName().equals("replacement");
            if (call.getParameterTypes()[index] == CharSequence.class && isRead) {
                assertSame(planted, assertThrows(RuntimeException.class, () -> drain(invoke(call, arguments))));
            }
        }
    }

    @Test
    void aPanicBecomesAnException() {
        Source text = Source.of(TEXT);
        int noSuchUnit = TextUnit.values().length;
        Throwable fault =
                assertThrows(IllegalStateException.class, () -> Native.count(text.holder, text.span, noSuchUnit));
        assertTrue(fault.getMessage().contains("index out of bounds"), fault.getMessage());
        assertEquals(1, Graphemes.count("🚀"));
    }

    private static void assertIllegal(String mention, Runnable call) {
        String message =
                assertThrowsExactly(IllegalArgumentException.class, call::run).getMessage();
        assertTrue(message.contains(mention), message);
    }

    /** Makes a lazy result read its text. */
    private static void drain(Object result) {
        if (result instanceof Iterable<?> view) {
            view.forEach(element -> {});
        } else if (result instanceof BaseStream<?, ?> stream) {
            stream.iterator().forEachRemaining(element -> {});
        } else if (result instanceof BreakIterator iterator) {
            iterator.next();
        }
    }

    private static Object[] goodArguments(Executable call) {
        Object[] arguments =
                Arrays.stream(call.getParameterTypes()).map(ArgumentsTest::good).toArray();
        if (arguments[0] instanceof char[]) {
            arguments[1] = 1;
            arguments[2] = TEXT.length();
        }
        return arguments;
    }

    private static Object good(Class<?> type) {
        Map<Class<?>, Object> values = Map.ofEntries(
                entry(int.class, 2),
                entry(long.class, 2L),
                entry(int[].class, new int[] {1, 2}),
                entry(long[].class, new long[] {1, 2}),
                entry(char[].class, Samples.padded(TEXT)),
                entry(CharSequence.class, TEXT),
                entry(String.class, "cs"),
                entry(CharacterIterator.class, new StringCharacterIterator(TEXT)),
                entry(Locale.class, Locale.ROOT),
                entry(Reader.class, Reader.nullReader()),
                entry(LongConsumer.class, (LongConsumer) boundary -> {}),
                entry(ToIntFunction.class, (ToIntFunction<String>) String::length),
                entry(boolean.class, true),
                entry(Set.class, Set.of(SegmentClass.LETTER)),
                entry(Needle.class, Needle.of("x")),
                entry(Limits.class, LIMITS),
                entry(Splitter.class, Splitter.of(LIMITS)),
                entry(Truncator.class, Truncator.of(LIMITS)),
                entry(Alphabet.class, Alphabet.of("cs")),
                entry(SegmentBuffer.class, new SegmentBuffer(Boundary.WORD)),
                entry(BoundaryScanner.class, new BoundaryScanner()),
                entry(GraphemeBreakIterator.class, new GraphemeBreakIterator()));
        return type.isEnum() ? type.getEnumConstants()[0] : values.get(type);
    }

    private static Object invoke(Executable call, Object[] arguments) throws Throwable {
        try {
            if (call instanceof Constructor<?> constructor) {
                return constructor.newInstance(arguments);
            }
            Object receiver = Modifier.isStatic(call.getModifiers()) ? null : good(call.getDeclaringClass());
            return ((Method) call).invoke(receiver, arguments);
        } catch (InvocationTargetException thrown) {
            throw thrown.getCause();
        }
    }
}
