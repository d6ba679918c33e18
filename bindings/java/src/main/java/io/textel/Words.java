package io.textel;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Words, by the default rules of UAX #29. The words of a text are its segments of the classes {@link
 * SegmentClass#LETTER} and {@link SegmentClass#NUMBER}; its boundaries are those of all segments.
 *
 * <p>These rules have no dictionary. For words as a reader finds them, also in Thai and Chinese, give {@link Boundaries}
 * the kind {@link Boundary#NATURAL_WORD}.
 */
public final class Words {
    private static final Boundary KIND = Boundary.WORD;

    private Words() {}

    /** Returns the number of words. */
    public static int count(CharSequence text) {
        return Boundaries.count(text, KIND);
    }

    /** {@link #count(CharSequence)} for the segments of these classes. */
    public static int count(CharSequence text, Set<SegmentClass> classes) {
        return Boundaries.count(text, KIND, classes);
    }

    /** Returns a lazy view of the words. */
    public static Iterable<String> iterate(CharSequence text) {
        return Boundaries.iterate(text, KIND);
    }

    /** {@link #iterate(CharSequence)} for the segments of these classes. */
    public static Iterable<String> iterate(CharSequence text, Set<SegmentClass> classes) {
        return Boundaries.iterate(text, KIND, classes);
    }

    /** Returns the words as a lazy stream. */
    public static Stream<String> stream(CharSequence text) {
        return Boundaries.stream(text, KIND);
    }

    /** {@link #stream(CharSequence)} for the segments of these classes. */
    public static Stream<String> stream(CharSequence text, Set<SegmentClass> classes) {
        return Boundaries.stream(text, KIND, classes);
    }

    /** Returns where the words lie, in an unmodifiable list. */
    public static List<Piece> pieces(CharSequence text) {
        return Boundaries.pieces(text, KIND);
    }

    /** {@link #pieces(CharSequence)} for the segments of these classes. */
    public static List<Piece> pieces(CharSequence text, Set<SegmentClass> classes) {
        return Boundaries.pieces(text, KIND, classes);
    }

    /** Returns every boundary, from 0 to the length. Spaces and punctuation have theirs too. */
    public static int[] boundaries(CharSequence text) {
        return Boundaries.boundaries(text, KIND);
    }

    /** {@link Graphemes#boundaries(CharSequence, int[])} for words. */
    public static int boundaries(CharSequence text, int[] out) {
        return Boundaries.boundaries(text, KIND, out);
    }

    /** Returns the {@linkplain #boundaries(CharSequence) boundaries} lazily, in constant memory. */
    public static IntStream boundaryStream(CharSequence text) {
        return Boundaries.boundaryStream(text, KIND);
    }

    /** Returns whether {@code offset} is a boundary of words. 0 and the length always are. */
    public static boolean isBoundary(CharSequence text, int offset) {
        return Boundaries.isBoundary(text, KIND, offset);
    }

    /** Returns the last boundary at or before {@code offset}. */
    public static int floorBoundary(CharSequence text, int offset) {
        return Boundaries.floorBoundary(text, KIND, offset);
    }

    /** Returns the first boundary at or after {@code offset}. */
    public static int ceilBoundary(CharSequence text, int offset) {
        return Boundaries.ceilBoundary(text, KIND, offset);
    }

    /** Returns the first boundary after {@code offset}, or the length if {@code offset} is the length. */
    public static int nextBoundary(CharSequence text, int offset) {
        return Boundaries.nextBoundary(text, KIND, offset);
    }

    /** Returns the last boundary before {@code offset}, or 0 if {@code offset} is 0. */
    public static int previousBoundary(CharSequence text, int offset) {
        return Boundaries.previousBoundary(text, KIND, offset);
    }
}
