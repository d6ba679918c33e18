package io.textel;

import io.textel.Boundary.Query;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Boundaries of any kind, and the segments between them.
 *
 * <pre>{@code
 * int words = Boundaries.count(text, Boundary.NATURAL_WORD);
 * Boundaries.stream(text, Boundary.NATURAL_SENTENCE).forEach(System.out::println);
 * }</pre>
 *
 * <p>Unless classes are given, the segments of the two kinds of word are those of {@link SegmentClass#LETTER} and
 * {@link SegmentClass#NUMBER}. Any other kind gives all its segments, which join up to the text.
 */
public final class Boundaries {
    private Boundaries() {}

    /** Returns the number of segments. */
    public static int count(CharSequence text, Boundary kind) {
        return segments(text, kind).count();
    }

    /** {@link #count(CharSequence, Boundary)} for the segments of these classes. */
    public static int count(CharSequence text, Boundary kind, Set<SegmentClass> classes) {
        return segments(text, kind, classes).count();
    }

    /** Returns a lazy view of the segments. */
    public static Iterable<String> iterate(CharSequence text, Boundary kind) {
        return segments(text, kind).strings();
    }

    /** {@link #iterate(CharSequence, Boundary)} for the segments of these classes. */
    public static Iterable<String> iterate(CharSequence text, Boundary kind, Set<SegmentClass> classes) {
        return segments(text, kind, classes).strings();
    }

    /** Returns the segments as a lazy stream. */
    public static Stream<String> stream(CharSequence text, Boundary kind) {
        return segments(text, kind).stream();
    }

    /** {@link #stream(CharSequence, Boundary)} for the segments of these classes. */
    public static Stream<String> stream(CharSequence text, Boundary kind, Set<SegmentClass> classes) {
        return segments(text, kind, classes).stream();
    }

    /** Returns where the segments lie, in an unmodifiable list. */
    public static List<Piece> pieces(CharSequence text, Boundary kind) {
        return segments(text, kind).pieces();
    }

    /** {@link #pieces(CharSequence, Boundary)} for the segments of these classes. */
    public static List<Piece> pieces(CharSequence text, Boundary kind, Set<SegmentClass> classes) {
        return segments(text, kind, classes).pieces();
    }

    /** Returns every boundary, from 0 to the length. Between words, spaces and punctuation have theirs too. */
    public static int[] boundaries(CharSequence text, Boundary kind) {
        return checked(kind).list(Source.toScan(text));
    }

    /** {@link Graphemes#boundaries(CharSequence, int[])} for any kind. */
    public static int boundaries(CharSequence text, Boundary kind, int[] out) {
        return checked(kind).listInto(Source.toScan(text), out);
    }

    /** Returns the {@linkplain #boundaries(CharSequence, Boundary) boundaries} lazily, in constant memory. */
    public static IntStream boundaryStream(CharSequence text, Boundary kind) {
        return Views.boundaries(Source.of(text), checked(kind));
    }

    /** Returns whether {@code offset} is a boundary. 0 and the length always are. */
    public static boolean isBoundary(CharSequence text, Boundary kind, int offset) {
        return ask(Query.IS_BOUNDARY, text, kind, offset) != 0;
    }

    /** Returns the last boundary at or before {@code offset}. */
    public static int floorBoundary(CharSequence text, Boundary kind, int offset) {
        return ask(Query.FLOOR, text, kind, offset);
    }

    /** Returns the first boundary at or after {@code offset}. */
    public static int ceilBoundary(CharSequence text, Boundary kind, int offset) {
        return ask(Query.CEIL, text, kind, offset);
    }

    /** Returns the first boundary after {@code offset}, or the length if {@code offset} is the length. */
    public static int nextBoundary(CharSequence text, Boundary kind, int offset) {
        return ask(Query.NEXT, text, kind, offset);
    }

    /** Returns the last boundary before {@code offset}, or 0 if {@code offset} is 0. */
    public static int previousBoundary(CharSequence text, Boundary kind, int offset) {
        return ask(Query.PREVIOUS, text, kind, offset);
    }

    /**
     * Returns the last boundary that no further text can move or remove, or add one before. {@link SegmentBuffer} uses
     * it on text that is still arriving.
     */
    public static int settled(CharSequence text, Boundary kind) {
        Source source = Source.of(text);
        return Native.settledBoundary(source.holder, source.span, checked(kind).ordinal());
    }

    private static Segments segments(CharSequence text, Boundary kind) {
        boolean isOfWords = kind == Boundary.WORD || kind == Boundary.NATURAL_WORD;
        return new Segments(text, checked(kind), isOfWords ? SegmentClass.WORDS : SegmentClass.ALL);
    }

    private static Segments segments(CharSequence text, Boundary kind, Set<SegmentClass> classes) {
        return new Segments(text, checked(kind), SegmentClass.bits(classes));
    }

    private static int ask(Query query, CharSequence text, Boundary kind, int offset) {
        return checked(kind).ask(query, Source.of(text), offset);
    }

    private static Boundary checked(Boundary kind) {
        return Objects.requireNonNull(kind, "kind");
    }
}
