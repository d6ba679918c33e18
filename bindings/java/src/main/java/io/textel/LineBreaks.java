package io.textel;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The places where a line may break, by UAX #14, and the segments between them. {@link Cuts#wrap} makes lines.
 *
 * <p>These rules have no dictionary. To break between the words of Thai, Lao, Khmer and Burmese, give {@link Boundaries}
 * the kind {@link Boundary#NATURAL_LINE_BREAK}.
 */
public final class LineBreaks {
    private static final Boundary KIND = Boundary.LINE_BREAK;

    private LineBreaks() {}

    /** Returns the number of segments. */
    public static int count(CharSequence text) {
        return Boundaries.count(text, KIND);
    }

    /** {@link #count(CharSequence)} for the segments of these classes. */
    public static int count(CharSequence text, Set<SegmentClass> classes) {
        return Boundaries.count(text, KIND, classes);
    }

    /** Returns a lazy view of the segments. */
    public static Iterable<String> iterate(CharSequence text) {
        return Boundaries.iterate(text, KIND);
    }

    /** {@link #iterate(CharSequence)} for the segments of these classes. */
    public static Iterable<String> iterate(CharSequence text, Set<SegmentClass> classes) {
        return Boundaries.iterate(text, KIND, classes);
    }

    /** Returns the segments as a lazy stream. */
    public static Stream<String> stream(CharSequence text) {
        return Boundaries.stream(text, KIND);
    }

    /** {@link #stream(CharSequence)} for the segments of these classes. */
    public static Stream<String> stream(CharSequence text, Set<SegmentClass> classes) {
        return Boundaries.stream(text, KIND, classes);
    }

    /** Returns where the segments lie, in an unmodifiable list. */
    public static List<Piece> pieces(CharSequence text) {
        return Boundaries.pieces(text, KIND);
    }

    /** {@link #pieces(CharSequence)} for the segments of these classes. */
    public static List<Piece> pieces(CharSequence text, Set<SegmentClass> classes) {
        return Boundaries.pieces(text, KIND, classes);
    }

    /** Returns every boundary, from 0 to the length. */
    public static int[] boundaries(CharSequence text) {
        return Boundaries.boundaries(text, KIND);
    }

    /** {@link Graphemes#boundaries(CharSequence, int[])} for line breaking. */
    public static int boundaries(CharSequence text, int[] out) {
        return Boundaries.boundaries(text, KIND, out);
    }

    /** Returns the {@linkplain #boundaries(CharSequence) boundaries} lazily, in constant memory. */
    public static IntStream boundaryStream(CharSequence text) {
        return Boundaries.boundaryStream(text, KIND);
    }

    /** Returns whether {@code offset} is a boundary of line breaking. 0 and the length always are. */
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

    /** Returns whether a line must break at {@code offset}, which is just after a line end. */
    public static boolean isMandatory(CharSequence text, int offset) {
        Source source = Source.of(text);
        return Native.isMandatoryBreak(source.holder, source.span, source.checkOffset(offset));
    }
}
