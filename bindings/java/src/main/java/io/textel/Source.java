package io.textel;

import java.nio.CharBuffer;
import java.util.Objects;

/**
 * Checked text in the form that the native side reads. The library is loaded once one of these exists.
 *
 * <p>JNI copies windows straight out of a string or an array. For any other sequence it calls a {@link Copier}.
 */
final class Source {
    private static final long STRING = 0;
    private static final long ARRAY = 1;
    private static final long COPIER = 2;

    /** Up to this length, copying a whole sequence costs less than a call back from the native side. */
    private static final int SHORT_SEQUENCE = 256;

    private static final int SHORTEST_LINE = 40;
    private static final int LONGEST_LINE = 2047;

    final Object holder;

    /** From the top: two bits that say what the holder is, 31 of start and 31 of length. */
    final long span;

    private Source(Object holder, long kind, int start, int length) {
        NativeLibrary.require();
        this.holder = holder;
        this.span = kind << 62 | (long) start << 31 | length;
    }

    static Source of(CharSequence text) {
        return of(text, "text");
    }

    static Source of(CharSequence text, String name) {
        if (text instanceof String) {
            return new Source(text, STRING, 0, ((String) text).length());
        }
        return ofSequence(Objects.requireNonNull(text, name));
    }

    /**
     * For an operation that reads all of the text. HotSpot widens a Latin-1 string one unit at a time for JNI, so a
     * line that looks like one is copied here, with vectors. The native side does the same for longer strings.
     */
    static Source toScan(CharSequence text) {
        if (text instanceof String && isLatin1Line((String) text)) {
            return of(((String) text).toCharArray(), 0, text.length());
        }
        return of(text);
    }

    private static boolean isLatin1Line(String text) {
        return text.length() >= SHORTEST_LINE && text.length() <= LONGEST_LINE && looksLatin1(text);
    }

    /** A guess at a text of two units or more, on which only speed depends. */
    static boolean looksLatin1(String text) {
        int length = text.length();
        return (text.charAt(0) | text.charAt(length / 3) | text.charAt(length / 2) | text.charAt(length - 2)) <= 0xFF;
    }

    static Source of(char[] chars, int start, int length) {
        checkRange(chars, start, length);
        return new Source(chars, ARRAY, start, length);
    }

    /** A range of an array as a sequence, which crosses as the array does. */
    static CharSequence range(char[] chars, int start, int length) {
        checkRange(chars, start, length);
        return CharBuffer.wrap(chars, start, length);
    }

    /** The span of a whole array. */
    static long spanOf(char[] chars) {
        return ARRAY << 62 | chars.length;
    }

    private static void checkRange(char[] chars, int start, int length) {
        Objects.requireNonNull(chars, "chars");
        if (start < 0 || length < 0 || length > chars.length - start) {
            throw new IndexOutOfBoundsException(
                    "start " + start + " and length " + length + " in an array of " + chars.length);
        }
    }

    private static Source ofSequence(CharSequence text) {
        if (text instanceof CharBuffer && ((CharBuffer) text).hasArray()) {
            CharBuffer buffer = (CharBuffer) text;
            return of(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
        }
        int length = text.length();
        if (length < 0) {
            throw new IllegalArgumentException("the text's length is " + length);
        }
        Copier copier = new Copier(text);
        return length <= SHORT_SEQUENCE ? of(copier.copy(0, length), 0, length) : new Source(copier, COPIER, 0, length);
    }

    int length() {
        return (int) span & Integer.MAX_VALUE;
    }

    private int start() {
        return (int) (span >>> 31) & Integer.MAX_VALUE;
    }

    int checkOffset(int offset) {
        return checkOffset(offset, length());
    }

    static int checkOffset(int offset, int length) {
        if (offset < 0 || offset > length) {
            throw new IndexOutOfBoundsException("offset " + offset + " in a text of length " + length);
        }
        return offset;
    }

    /** The text from {@code offset} on. */
    Source from(int offset) {
        return new Source(holder, span >>> 62, start() + checkOffset(offset), length() - offset);
    }

    String whole() {
        return substring(0, length());
    }

    String substring(Piece piece) {
        return substring(piece.start(), piece.end());
    }

    String substring(int begin, int end) {
        int start = start();
        if (holder instanceof String) {
            return ((String) holder).substring(start + begin, start + end);
        }
        if (holder instanceof char[]) {
            return new String((char[]) holder, start + begin, end - begin);
        }
        return new String(((Copier) holder).copy(start + begin, end - begin));
    }

    private static final class Copier {
        private final CharSequence text;

        Copier(CharSequence text) {
            this.text = text;
        }

        char[] copy(int start, int length) {
            char[] units = new char[length];
            getChars(start, start + length, units, 0);
            return units;
        }

        /** The native side calls this as it calls the method of {@code String}. */
        void getChars(int begin, int end, char[] out, int outBegin) {
            if (text instanceof StringBuilder) {
                ((StringBuilder) text).getChars(begin, end, out, outBegin);
            } else if (text instanceof StringBuffer) {
                ((StringBuffer) text).getChars(begin, end, out, outBegin);
            } else {
                for (int index = begin; index < end; index++) {
                    out[outBegin + index - begin] = text.charAt(index);
                }
            }
        }
    }
}
