package io.textel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.textel.ReleasedValues.Chunker;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamConstants;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

class SerialTest {
    private static final Limits LIMITS = Limits.of(5, TextUnit.GRAPHEME).and(1L << 33, TextUnit.UTF8);

    /** A measure whose own serial form is its name. */
    enum Measure implements ToIntFunction<String> {
        LENGTH;

        @Override
        public int applyAsInt(String text) {
            return text.length();
        }
    }

    private static final List<Object> VALUES = List.of(
            Limits.NONE,
            LIMITS,
            Truncator.of(LIMITS).withCut(Cut.WORD).withSide(Side.MIDDLE).withMarker(" [...] "),
            Splitter.of(LIMITS.and(4, Measure.LENGTH))
                    .withCut(Cut.SENTENCE)
                    .withOversize(Oversize.KEEP)
                    .withLayout(Layout.TRIMMED)
                    .withOverlap(2, TextUnit.CODE_POINT)
                    .withMeasuredOverlap(1),
            Alphabet.of("cs-CZ"),
            Needle.of("Köln", Equivalence.LOOSE, MatchKind.WORDS),
            new Piece(3, 7),
            new Truncation(2, 6, "…"),
            new Tally("e\u0301", 4, 2));

    @Test
    void everyImmutableClassIsAmongTheValues() {
        List<Class<?>> immutable = PublicApi.classes().stream()
                .filter(type -> type.getSuperclass() == Object.class
                        && type != BoundaryScanner.class
                        && type != SegmentBuffer.class
                        && type != GraphemeReader.class)
                .filter(type -> Arrays.stream(type.getDeclaredFields())
                        .anyMatch(field -> !Modifier.isStatic(field.getModifiers())))
                .toList();
        assertEquals(
                immutable.stream().map(Class::getName).toList(),
                VALUES.stream()
                        .map(value -> value.getClass().getName())
                        .distinct()
                        .sorted()
                        .toList());
    }

    /** The stored bytes are what 1.1.0 writes, which every later version must read. */
    @Test
    void theFormIsTheStoredOne() throws Exception {
        byte[] stored = stored("serial-1.1.0");
        assertEquals(VALUES.toString(), Arrays.toString((Object[]) read(stored)));
        assertArrayEquals(stored, write(VALUES.toArray()));
    }

    @Test
    void allThatTheReleaseCouldWriteOpensAndWorks() throws Exception {
        Object[] opened = (Object[]) read(stored("serial-1.1.0-all"));
        assertEquals(
                ReleasedValues.all().stream().map(SerialTest::describe).toList(),
                Arrays.stream(opened).map(SerialTest::describe).toList());
    }

    private static String describe(Object value) {
        String text = "Köln is far. We\nkoalas go 🇨🇿 on foot";
        Object work = "";
        if (value instanceof Splitter splitter) {
            work = splitter.split(text);
        } else if (value instanceof Truncator truncator) {
            work = truncator.truncate(text);
        } else if (value instanceof Limits limits) {
            work = Cuts.fit(text, limits);
        } else if (value instanceof Needle needle) {
            work = needle.allIn(text);
        }
        return value.getClass() + " " + value + " " + work;
    }

    private static byte[] stored(String name) throws IOException {
        return Base64.getMimeDecoder().decode(Files.readString(Path.of("src/test", name + ".base64")));
    }

    @Test
    void aCopyWorks() throws Exception {
        assertEquals(LIMITS, read(write(LIMITS)));
        assertEquals("abcd…", ((Truncator) read(write(Truncator.of(LIMITS)))).truncate("abcdefg"));
        assertEquals(List.of("abcde", "fg"), ((Splitter) read(write(Splitter.of(LIMITS)))).split("abcdefg"));
        assertEquals(4, ((Alphabet) read(write(Alphabet.of("cs")))).count("chata"));
        assertEquals("*!", ((Needle) read(write(Needle.of("koln")))).replaceIn("Köln!", "*"));
    }

    @Test
    void aSplitterKeepsItsIndentsAndItsMost() throws Exception {
        Limits line = Limits.of(9, TextUnit.TERMINAL);
        for (Limits limits : List.of(line, line.and(9, new Chunker()))) {
            Splitter splitter = Splitter.of(limits).withIndent("- ", "  ").withMaxPieces(2, "…");
            assertEquals(splitter.toString(), read(write(splitter)).toString());
        }
        Splitter copy =
                (Splitter) read(write(Splitter.of(line).withIndent("- ", "> ").withMaxPieces(2, "~")));
        assertEquals(List.of("- abcdefg", "> hijklm~"), copy.format("abcdefghijklmnopq"));
    }

    @Test
    void aMeasureGoesAlongIfItCan() throws Exception {
        Limits bytes = Limits.of(3, (ToIntFunction<String> & Serializable) text -> 2 * text.length());
        assertEquals(4, ((Limits) read(write(bytes))).measure.applyAsInt("ab"));
        assertThrows(NotSerializableException.class, () -> write(Limits.of(3, String::length)));
    }

    @Test
    void aMeasureMayReferBackToWhatHoldsIt() throws Exception {
        Chunker chunker = new Chunker();
        Chunker byLimits = (Chunker) ((Limits) read(write(chunker.limits))).measure;
        assertSame(byLimits, byLimits.limits.measure);
        assertEquals(chunker.toString(), byLimits.toString());
        for (Object first : List.of(chunker, chunker.splitter, chunker.truncator)) {
            List<?> copies = (List<?>) read(write(List.of(first, chunker)));
            Chunker copy = (Chunker) copies.get(1);
            assertEquals(chunker.toString(), copy.toString());
            assertTrue(List.of(copy, copy.splitter, copy.truncator).contains(copies.get(0)));
        }
    }

    @Test
    void aLambdaMayCaptureWhatHoldsIt() throws Exception {
        Splitter[] owner = new Splitter[1];
        owner[0] =
                Splitter.of(Limits.of(4, (ToIntFunction<String> & Serializable) text -> owner.length * text.length()));
        assertEquals(List.of("abcd", "ef"), ((Splitter) read(write(owner[0]))).split("abcdef"));
    }

    @Test
    void aValueWithAMeasureIsCheckedToo() throws Exception {
        int max = 0x12345678;
        ToIntFunction<String> measure = new Chunker();
        Splitter splitter = Splitter.of(Limits.of(max, measure)).withMeasuredOverlap(max - 1);
        assertRefusedWith(splitter, max - 1, max);
        assertRefusedWith(splitter, max - 1, -1);
        assertRefusedWith(Truncator.of(Limits.of(max, measure)), max, -1);
    }

    private static void assertRefusedWith(Object value, int written, int changed) throws IOException {
        String stream = HexFormat.of().formatHex(write(value));
        byte[] bytes = HexFormat.of()
                .parseHex(stream.replace(
                        HexFormat.of().toHexDigits(written), HexFormat.of().toHexDigits(changed)));
        assertThrows(InvalidObjectException.class, () -> read(bytes));
    }

    @Test
    void whatNoFactoryMakesIsRefused() {
        for (Serial forged : List.of(
                new Serial("Limits", -1L, "UTF8"),
                new Serial("Limits", 1L, "FURLONG"),
                new Serial("Limits", 1L),
                new Serial("Limits", 1L, null),
                new Serial("Limits", 1L << 32, Measure.LENGTH),
                new Serial("Limits", (Object[]) null),
                new Serial("Truncator", null, "WORD", "END", ""),
                new Serial("Truncator", LIMITS, "WORD", "END", null),
                new Serial("Splitter", LIMITS, "WORD", "KEEP", "WHOLE", 5L, "GRAPHEME", 0),
                new Serial("Splitter", LIMITS, "WORD", "KEEP", "WHOLE", 0L, "GRAPHEME", 1),
                new Serial("Splitter", LIMITS, "WORD", "KEEP", "LINES", 1L, "GRAPHEME", 0),
                new Serial("Splitter", LIMITS, "WORD", "KEEP", "WHOLE", 0L, "GRAPHEME", 0, "", "", -1, ""),
                new Serial("Splitter", LIMITS, "WORD", "KEEP", "WHOLE", 0L, "GRAPHEME", 0, "", null, 1, ""),
                new Serial("Alphabet", "cs--CZ"),
                new Serial("Needle", null, "LOOSE", "WORDS"),
                new Serial("Piece", -1, 0),
                new Serial("Piece", 2, 1),
                new Serial("Piece", 1, 2, "from a later version"),
                new Serial("Truncation", 2, 2, "…"),
                new Serial("Tally", "", 0, 1),
                new Serial("Tally", "a", 0, 0),
                new Serial("Unknown"),
                new Serial(null))) {
            assertThrows(InvalidObjectException.class, () -> read(write(forged)));
        }
    }

    @Test
    void aStreamCannotFillTheFieldsItself() throws IOException {
        for (Object value : VALUES) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(bytes);
            out.writeShort(ObjectStreamConstants.STREAM_MAGIC);
            out.writeShort(ObjectStreamConstants.STREAM_VERSION);
            out.write(new byte[] {ObjectStreamConstants.TC_OBJECT, ObjectStreamConstants.TC_CLASSDESC});
            out.writeUTF(value.getClass().getName());
            out.writeLong(1);
            out.writeByte(ObjectStreamConstants.SC_SERIALIZABLE);
            out.writeShort(0);
            out.write(new byte[] {ObjectStreamConstants.TC_ENDBLOCKDATA, ObjectStreamConstants.TC_NULL});
            assertThrows(InvalidObjectException.class, () -> read(bytes.toByteArray()));
        }
    }

    private static byte[] write(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }
}
