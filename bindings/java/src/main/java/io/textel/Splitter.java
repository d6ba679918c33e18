package io.textel;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Splits text into pieces that are each within limits. Immutable.
 *
 * <p>Each piece is as long as {@link Cuts#fit} would make it. Cuts are judged in the whole text, and each piece is
 * measured on its own. Empty text has no pieces. The time is linear.
 *
 * <p>Where the {@link Oversize} policy allows no piece, {@link DoesNotFitException} is thrown. The lazy forms deliver
 * the pieces before that place first.
 *
 * <p>{@link #format} adds what a piece needs to stand alone. The other methods give parts of the text as they are, and
 * throw {@link IllegalStateException} if the splitter has an indent or a most of pieces.
 */
public final class Splitter implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Limits limits;
    private final Cut cut;
    private final Oversize oversize;
    private final Layout layout;
    private final long overlap;
    private final TextUnit overlapUnit;
    private final int measuredOverlap;
    private final Formatting formatting;

    private Splitter(
            Limits limits,
            Cut cut,
            Oversize oversize,
            Layout layout,
            long overlap,
            TextUnit overlapUnit,
            int measuredOverlap,
            Formatting formatting) {
        this.limits = Objects.requireNonNull(limits, "limits");
        this.cut = Objects.requireNonNull(cut, "cut");
        this.oversize = Objects.requireNonNull(oversize, "oversize");
        this.layout = Objects.requireNonNull(layout, "layout");
        this.overlap = overlap;
        this.overlapUnit = overlapUnit;
        this.measuredOverlap = measuredOverlap;
        this.formatting = Objects.requireNonNull(formatting, "formatting");
        if (layout == Layout.LINES && overlaps()) {
            throw new IllegalArgumentException("lines cannot overlap");
        }
    }

    /** Returns a splitter with {@link Cut#GRAPHEME}, {@link Oversize#SPLIT}, {@link Layout#WHOLE} and no overlap. */
    public static Splitter of(Limits limits) {
        return new Splitter(limits, Cut.GRAPHEME, Oversize.SPLIT, Layout.WHOLE, 0, TextUnit.UTF16, 0, Formatting.NONE);
    }

    /** Returns a copy that cuts at another kind of place. {@link Cut#PARAGRAPH} suits messages and documents. */
    public Splitter withCut(Cut cut) {
        return new Splitter(limits, cut, oversize, layout, overlap, overlapUnit, measuredOverlap, formatting);
    }

    /** Returns a copy with another policy for a cluster that is over a limit by itself. */
    public Splitter withOversize(Oversize oversize) {
        return new Splitter(limits, cut, oversize, layout, overlap, overlapUnit, measuredOverlap, formatting);
    }

    /**
     * Returns a copy whose pieces are trimmed, wrapped lines, or whole.
     *
     * @throws IllegalArgumentException for {@link Layout#LINES} with an overlap
     */
    public Splitter withLayout(Layout layout) {
        return new Splitter(limits, cut, oversize, layout, overlap, overlapUnit, measuredOverlap, formatting);
    }

    /**
     * Returns a copy whose pieces are windows: each begins with the longest end of the one before that is at most
     * {@code max} long and starts at a cut.
     *
     * <p>Starts and ends both strictly increase, and the windows cover the text. A window has no overlap where the
     * overlap would leave no room for anything new.
     *
     * @throws IllegalArgumentException if {@code max} is negative, or so large that it would hold any window whole, or
     *     if the layout is {@link Layout#LINES}
     */
    public Splitter withOverlap(long max, TextUnit unit) {
        return withOverlaps(max, unit, measuredOverlap);
    }

    /**
     * {@link #withOverlap} in the limits' own {@linkplain Limits#of(int, java.util.function.ToIntFunction) measure}.
     * An overlap in a unit holds as well.
     *
     * @throws IllegalArgumentException if the limits have no measure, or {@code max} is negative or not below its limit
     */
    public Splitter withMeasuredOverlap(int max) {
        return withOverlaps(overlap, overlapUnit, max);
    }

    Splitter withOverlaps(long max, TextUnit unit, int measuredMax) {
        NativeLibrary.require();
        if (max < 0 || !Native.canAdvance(limits.maxima.byUnit, Native.ordinal(unit, "unit"), max)) {
            throw new IllegalArgumentException("an overlap of " + max + " " + unit + " cannot advance in " + limits);
        }
        if (measuredMax < 0 || (measuredMax > 0 && measuredMax >= limits.measureMax)) {
            throw new IllegalArgumentException(
                    "an overlap of " + measuredMax + " by measure cannot advance in " + limits);
        }
        return new Splitter(limits, cut, oversize, layout, max, unit, measuredMax, formatting);
    }

    /**
     * Returns a copy whose {@linkplain #format formatted} pieces start with an indent: one for the first piece, and one
     * for the others. It counts toward the limits, and is left out where it would take more than half of the room.
     */
    public Splitter withIndent(String first, String others) {
        return withFormatting(formatting.withIndent(first, others));
    }

    /**
     * Returns a copy that {@linkplain #format formats} at most {@code count} pieces. If text is left out, the last ends
     * in the marker, which may be empty.
     *
     * @throws IllegalArgumentException if {@code count} is less than 1
     */
    public Splitter withMaxPieces(int count, String marker) {
        if (count < 1) {
            throw new IllegalArgumentException("a most of pieces must be at least 1: " + count);
        }
        return withFormatting(formatting.withMaxPieces(count, marker));
    }

    Splitter withFormatting(Formatting formatting) {
        return new Splitter(limits, cut, oversize, layout, overlap, overlapUnit, measuredOverlap, formatting);
    }

    /**
     * Returns pieces that can each be shown or sent alone, in an unmodifiable list. What they gain counts toward the
     * limits:
     *
     * <ul>
     *   <li>With a limit in {@link TextUnit#TERMINAL}, a piece opens the colours and link that it starts in, and closes
     *       those that it ends in. Tabs become spaces.
     *   <li>With {@link Cut#MARKDOWN}, it does so with a code fence, and repeats the header of a table.
     *   <li>With {@link Layout#LINES}, a line's later pieces hang under its indentation, list marker or quotation.
     * </ul>
     *
     * @throws IllegalStateException if the limits have a measure of your own
     */
    public List<String> format(CharSequence text) {
        Source source = Source.of(text);
        if (limits.measure != null) {
            throw new IllegalStateException("pieces cannot be formatted by a measure of your own: use split()");
        }
        return formatting.pieces(source, limits, options());
    }

    /** Returns the pieces' text, in an unmodifiable list. */
    public List<String> split(CharSequence text) {
        List<String> pieces = new ArrayList<>();
        Source source = Source.of(text);
        for (Iterator<Piece> walk = walk(source); walk.hasNext(); ) {
            pieces.add(source.substring(walk.next()));
        }
        return Collections.unmodifiableList(pieces);
    }

    /** Returns the pieces' text lazily. */
    public Stream<String> stream(CharSequence text) {
        Source source = Source.of(text);
        return Views.stream(walk(source)).map(source::substring);
    }

    /** Returns a lazy view of where the pieces lie. */
    public Iterable<Piece> pieces(CharSequence text) {
        Source source = Source.of(text);
        return () -> walk(source);
    }

    /**
     * Returns where the text is split, from 0 to its length: piece {@code i} runs from element {@code i} to element
     * {@code i + 1}.
     *
     * @throws IllegalStateException if the pieces overlap, or the layout is not whole; use {@link #pieces} then
     */
    public int[] splitPoints(CharSequence text) {
        if (overlaps() || layout != Layout.WHOLE) {
            throw new IllegalStateException("pieces that overlap or are trimmed have no split points: use pieces()");
        }
        IntStream.Builder points = IntStream.builder().add(0);
        pieces(text).forEach(piece -> points.add(piece.end()));
        return points.build().toArray();
    }

    private boolean overlaps() {
        return overlap > 0 || measuredOverlap > 0;
    }

    private Iterator<Piece> walk(Source text) {
        if (!formatting.isNone()) {
            throw new IllegalStateException("only format() gives pieces an indent or a most");
        }
        return new Pieces(text, limits, options(), measuredOverlap, layout == Layout.WHOLE);
    }

    private long options() {
        return Math.min(overlap, Maxima.BEYOND_ANY_TEXT) << 16
                | overlapUnit.ordinal() << 12
                | layout.ordinal() << 8
                | oversize.ordinal() << 4
                | cut.ordinal();
    }

    @Override
    public String toString() {
        return "Splitter[" + limits + ", cut=" + cut + ", oversize=" + oversize
                + (layout == Layout.WHOLE ? "" : ", layout=" + layout)
                + (overlap > 0 ? ", overlap=" + overlap + " " + overlapUnit : "")
                + (measuredOverlap > 0 ? ", overlap=" + measuredOverlap + " by measure" : "")
                + formatting.describe()
                + "]";
    }

    private Object writeReplace() {
        if (limits.mayReferBack()) {
            return this;
        }
        List<Object> parts = new ArrayList<>(Arrays.asList(
                limits, cut.name(), oversize.name(), layout.name(), overlap, overlapUnit.name(), measuredOverlap));
        if (!formatting.isNone()) {
            parts.addAll(formatting.parts());
        }
        return new Serial("Splitter", parts.toArray());
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        Serial.readFields(in, "Splitter", () -> withOverlaps(overlap, overlapUnit, measuredOverlap));
    }
}
