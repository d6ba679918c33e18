package io.textel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The methods of the JNI crate. They trust their arguments: a holder and a span come from one {@link Source}, an enum
 * crosses as its ordinal, and no array is null or too short. {@link Scratch} takes the result of those that have one.
 */
final class Native {
    /** Goes up, with {@code REVISION} in the crate, whenever a method here is added or changed. */
    static final int REVISION = 3;

    static final int FORWARD = 0;
    static final int BACKWARD = 1;

    /** What the methods that split give for a character that is over the limits by itself. */
    static final int DOES_NOT_FIT = -1;

    private Native() {}

    /**
     * Loads the library from a file, or by its name, and has it bind these methods. It finds this class, which
     * relocation may have renamed, by looking for this method's name on the stack.
     */
    static void loadTextelJni(String name, boolean isFile) {
        if (isFile) {
            System.load(name);
        } else {
            System.loadLibrary(name);
        }
        int revision = handshake();
        if (revision != REVISION) {
            throw new UnsatisfiedLinkError(
                    "it is of another version: its interface is revision " + revision + ", not " + REVISION);
        }
    }

    static int ordinal(Enum<?> constant, String name) {
        return Objects.requireNonNull(constant, name).ordinal();
    }

    /** Returns the library's revision. */
    static native int handshake();

    /** The version, the Unicode version or the kernel, for a topic of 0, 1 or 2. */
    static native char[] about(int topic);

    static native long count(Object holder, long span, int unit);

    static native int[] boundaries(Object holder, long span, int kind);

    /** Writes from {@code out[1]} on, so that the caller can keep {@code from} before them. */
    static native int boundaryBatch(
            Object holder, long span, int kind, int direction, int from, int[] out, int capacity);

    static native int query(Object holder, long span, int kind, int query, int offset);

    static native int settledBoundary(Object holder, long span, int kind);

    static native long countBoundaries(Object holder, long span, int kind);

    static native boolean isMandatoryBreak(Object holder, long span, int offset);

    static native int backspace(Object holder, long span, int offset);

    static native int countSegments(Object holder, long span, int kind, int classes);

    /** Writes the start and end of each segment after {@code from}, which is a boundary. */
    static native int segmentBatch(Object holder, long span, int kind, int classes, int from, int[] out, int capacity);

    static native char @Nullable [] replaceSegments(
            Object holder,
            long span,
            int kind,
            int classes,
            long shortReplacement,
            char @Nullable [] longReplacement,
            char[] scratch);

    static native long[] convertOffsets(Object holder, long span, int from, int to, int rounding, long[] offsets);

    static native int fit(Object holder, long span, long sole, long[] maxima, int cut, int direction);

    /** From the top: whether the marker is used, 31 bits of the head's end, and 32 of the tail's start. */
    static native long planTruncation(
            Object holder,
            long span,
            long sole,
            long[] maxima,
            int cut,
            int side,
            long shortMarker,
            char @Nullable [] longMarker);

    static native char @Nullable [] truncate(
            Object holder,
            long span,
            long[] maxima,
            int cut,
            int side,
            long shortMarker,
            char @Nullable [] longMarker,
            char[] scratch);

    /** The number of pieces and then the end of each, in two units with the high one first; then their text. Null if a character does not fit. */
    static native char @Nullable [] formatPieces(
            Object holder,
            long span,
            long[] maxima,
            long options,
            char[] firstIndent,
            char[] indent,
            int maxPieces,
            char[] marker);

    static native boolean canAdvance(long[] maxima, int overlapUnit, long overlapMax);

    static native int pieceBatch(
            Object holder, long span, long[] maxima, long options, long[] cursor, int[] out, int capacity);

    static native int measuredFit(
            Object holder, long span, long[] maxima, int cut, int direction, Object measurer, int max);

    static native long measuredTruncation(
            Object holder,
            long span,
            long[] maxima,
            int cut,
            int side,
            long shortMarker,
            char @Nullable [] longMarker,
            Object measurer,
            int max);

    static native int measuredPiece(
            Object holder,
            long span,
            long[] maxima,
            long options,
            Object measurer,
            int max,
            int overlap,
            long[] cursor,
            int[] out);

    static native boolean streamStart(int kind, long[] state);

    static native long streamFeed(long[] state, Object holder, long span, long[] out, int capacity);

    static native long[] streamFinish(long[] state);

    static native char @Nullable [] reverse(Object holder, long span, char[] scratch);

    static native char @Nullable [] fold(Object holder, long span, int equivalence, char[] scratch);

    static native boolean equivalent(
            Object leftHolder, long leftSpan, Object rightHolder, long rightSpan, int equivalence);

    static native int countDistinct(Object holder, long span, int equivalence);

    static native int[] distinct(Object holder, long span, int equivalence);

    static native int find(Object holder, long span, Object needleHolder, long needleSpan, int direction, int from);

    static native int[] findAll(Object holder, long span, Object needleHolder, long needleSpan);

    static native long hash(Object holder, long span, int equivalence, long seed);

    static native char[] prepareNeedle(Object holder, long span, int equivalence, int match);

    /** The start in the high half and the end in the low, or 0. */
    static native long search(Object holder, long span, Object prepared, long preparedSpan, int seek, int from);

    static native long searchOnce(
            Object holder,
            long span,
            Object needleHolder,
            long needleSpan,
            int equivalence,
            int match,
            int seek,
            int from);

    static native int[] searchAll(Object holder, long span, Object prepared, long preparedSpan);

    static native int[] toUtf32(Object holder, long span);

    static native char[] fromUtf32(int[] codePoints);

    static native int compare(Object leftHolder, long leftSpan, Object rightHolder, long rightSpan);

    static native int findLoneSurrogate(Object holder, long span);

    static native char @Nullable [] repair(Object holder, long span, char[] scratch);

    static native char @Nullable [] removeAccents(Object holder, long span, char[] scratch);

    static native char @Nullable [] stripEscapes(Object holder, long span, char[] scratch);

    static native boolean isLanguageTag(char[] language);

    static native int countLetters(Object holder, long span, char[] language);

    static native int[] letterBoundaries(Object holder, long span, char[] language);

    static native int countDistinctLetters(Object holder, long span, char[] language, int equivalence);

    static native char[] reverseLetters(Object holder, long span, char[] language);
}
