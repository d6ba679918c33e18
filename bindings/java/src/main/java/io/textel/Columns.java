package io.textel;

import java.util.Arrays;
import java.util.Objects;

/**
 * The width of text in a terminal, and padding to a width. {@link TextUnit#COLUMN} is a unit for limits and offsets.
 *
 * <p>Pass {@link TextUnit#TERMINAL} for text with escape sequences or tabs, and {@link TextUnit#COLUMN_CJK} for a
 * terminal that shows characters of ambiguous width wide. Padding never shortens a text. With a terminal unit it turns
 * tabs into spaces, so that the result has its width wherever it is put.
 */
public final class Columns {
    private Columns() {}

    /**
     * Returns the number of columns.
     *
     * @throws ArithmeticException if it is too large for an {@code int}, as {@link TextUnit#count} is not
     */
    public static int count(CharSequence text) {
        return Math.toIntExact(TextUnit.COLUMN.count(text));
    }

    /**
     * Returns the text without its escape sequences. The result has no sequence and no ESC, whatever the text holds.
     * Tabs stay. A string that does not change is returned itself.
     */
    public static String stripEscapes(CharSequence text) {
        Source source = Source.toScan(text);
        char[] scratch = Scratch.get();
        return Scratch.take(Native.stripEscapes(source.holder, source.span, scratch), scratch, text, source);
    }

    /** Returns the text with enough spaces before it to be {@code width} columns wide. */
    public static String padLeft(CharSequence text, int width) {
        return padLeft(text, width, TextUnit.COLUMN);
    }

    /** {@link #padLeft(CharSequence, int)} with a width in another unit. */
    public static String padLeft(CharSequence text, int width, TextUnit unit) {
        return pad(text, width, unit, 2);
    }

    /** Returns the text with enough spaces after it to be {@code width} columns wide. */
    public static String padRight(CharSequence text, int width) {
        return padRight(text, width, TextUnit.COLUMN);
    }

    /** {@link #padRight(CharSequence, int)} with a width in another unit. */
    public static String padRight(CharSequence text, int width, TextUnit unit) {
        return pad(text, width, unit, 0);
    }

    /** Returns the text in the middle of {@code width} columns. An odd space goes after it. */
    public static String center(CharSequence text, int width) {
        return center(text, width, TextUnit.COLUMN);
    }

    /** {@link #center(CharSequence, int)} with a width in another unit. */
    public static String center(CharSequence text, int width, TextUnit unit) {
        return pad(text, width, unit, 1);
    }

    /** Of the spaces, so many halves go before the text. */
    private static String pad(CharSequence text, int width, TextUnit unit, int halvesBefore) {
        if (width < 0) {
            throw new IllegalArgumentException("a width cannot be negative: " + width);
        }
        long missing = width - Objects.requireNonNull(unit, "unit").count(text);
        String padded = text.toString();
        if (unit.isTerminal() && padded.indexOf('\t') >= 0) {
            padded = String.join(
                    "", Splitter.of(Limits.of(Maxima.BEYOND_ANY_TEXT, unit)).format(padded));
        }
        // A space can join the cluster beside it, as it does a lone skin tone, so the result is counted again.
        for (; missing > 0; missing = width - unit.count(padded)) {
            char[] units = new char[Math.toIntExact(padded.length() + missing)];
            Arrays.fill(units, ' ');
            padded.getChars(0, padded.length(), units, (int) (missing * halvesBefore / 2));
            padded = new String(units);
        }
        return padded;
    }
}
