package io.textel;

import java.util.List;
import java.util.Objects;

/**
 * Cuts text to {@link Limits} without breaking a character. {@link Truncator} and {@link Splitter} have more options.
 *
 * <p>The cost of fitting and truncating follows the answer, not the length of the text.
 */
public final class Cuts {
    private Cuts() {}

    /** Returns the end of the longest prefix of whole clusters that is within the limits. It may be 0. */
    public static int fit(CharSequence text, Limits limits) {
        return fit(text, limits, Cut.GRAPHEME);
    }

    /** Returns the end of the longest prefix that is within the limits and ends at a {@code cut}. It may be 0. */
    public static int fit(CharSequence text, Limits limits, Cut cut) {
        return fit(Source.of(text), limits, cut, Native.FORWARD);
    }

    /** {@link #fit(CharSequence, Limits, Cut)} on a range of an array. */
    public static int fit(char[] chars, int start, int length, Limits limits, Cut cut) {
        return fit(Source.of(chars, start, length), limits, cut, Native.FORWARD);
    }

    /** Returns the start of the longest suffix of whole clusters that is within the limits. It may be the length. */
    public static int fitSuffix(CharSequence text, Limits limits) {
        return fitSuffix(text, limits, Cut.GRAPHEME);
    }

    /**
     * Returns the start of the longest suffix that is within the limits and starts at a {@code cut}. It may be the
     * length. With a limit of n clusters it is never before the text's last n, whatever the cut.
     */
    public static int fitSuffix(CharSequence text, Limits limits, Cut cut) {
        return fit(Source.of(text), limits, cut, Native.BACKWARD);
    }

    /** {@link #fitSuffix(CharSequence, Limits, Cut)} on a range of an array. */
    public static int fitSuffix(char[] chars, int start, int length, Limits limits, Cut cut) {
        return fit(Source.of(chars, start, length), limits, cut, Native.BACKWARD);
    }

    private static int fit(Source text, Limits limits, Cut cut, int direction) {
        Objects.requireNonNull(limits, "limits");
        int kind = Native.ordinal(cut, "cut");
        if (text.length() < limits.fitsBelow) {
            return direction == Native.FORWARD ? text.length() : 0;
        }
        if (limits.measure == null) {
            return Native.fit(text.holder, text.span, limits.maxima.sole, limits.maxima.byUnit, kind, direction);
        }
        Measurer measurer = new Measurer(limits.measure, text, "");
        return Native.measuredFit(
                text.holder, text.span, limits.maxima.byUnit, kind, direction, measurer, limits.measureMax);
    }

    /** Returns the text if it fits, or else as many clusters as do with an ellipsis, U+2026, after them. */
    public static String truncate(CharSequence text, Limits limits) {
        return Objects.requireNonNull(limits, "limits").surelyHolds(text)
                ? (String) text
                : Truncator.of(limits).truncate(text);
    }

    /** Returns the text if it fits, or else as many clusters as do with the marker, which may be empty, after them. */
    public static String truncate(CharSequence text, Limits limits, String marker) {
        return Truncator.of(limits).withMarker(marker).truncate(text);
    }

    /**
     * Returns pieces that are each within the limits and join up to the text. They are cut between clusters, and a
     * cluster that is too large is cut between code points.
     *
     * @throws DoesNotFitException if not even one code point is within the limits
     */
    public static List<String> split(CharSequence text, Limits limits) {
        return Splitter.of(limits).split(text);
    }

    /**
     * Returns the text as lines that are each within the limits, usually of {@link TextUnit#COLUMN}, without their
     * line ends. Indentation and blank lines stay. With a limit in {@link TextUnit#TERMINAL} and no measure, they are
     * {@linkplain Splitter#format formatted}, so that no colour runs on.
     *
     * @throws DoesNotFitException if not even one code point is within the limits
     */
    public static List<String> wrap(CharSequence text, Limits limits) {
        Splitter lines = lines(limits);
        return limits.maxima.isTerminal && limits.measure == null ? lines.format(text) : lines.split(text);
    }

    /**
     * Returns the text as {@linkplain Splitter#format formatted} lines, with one indent before the first and another
     * before the others. The indents count toward the limits.
     *
     * @throws DoesNotFitException if not even one code point is within the limits
     * @throws IllegalStateException if the limits have a measure of your own
     */
    public static List<String> wrap(CharSequence text, Limits limits, String first, String others) {
        return lines(limits).withIndent(first, others).format(text);
    }

    private static Splitter lines(Limits limits) {
        return Splitter.of(limits).withCut(Cut.WRAP).withLayout(Layout.LINES);
    }
}
