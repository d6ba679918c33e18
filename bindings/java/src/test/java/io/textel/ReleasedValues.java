package io.textel;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * The values in {@code serial-1.1.0-all.base64}, which 1.1.0 wrote: every serializable class, and every constant in
 * each place that takes it. Neither this list nor that file may change.
 */
final class ReleasedValues {
    private static final Limits LIMITS = Limits.of(9, TextUnit.GRAPHEME);

    /** Owns a splitter that it is the measure of. */
    static final class Chunker implements ToIntFunction<String>, Serializable {
        private static final long serialVersionUID = 1L;

        final Limits limits = Limits.of(4, this);
        final Splitter splitter = Splitter.of(limits).withMeasuredOverlap(1);
        final Truncator truncator = Truncator.of(limits);

        @Override
        public int applyAsInt(String text) {
            return text.length();
        }

        @Override
        public String toString() {
            return splitter.split("abcdefg") + " " + truncator.truncate("abcdefg");
        }
    }

    private ReleasedValues() {}

    static List<Object> all() {
        List<Object> all = new ArrayList<>();
        Splitter splitter = Splitter.of(LIMITS);
        Truncator truncator = Truncator.of(LIMITS);
        for (TextUnit unit : upTo(TextUnit.COLUMN_CJK)) {
            all.addAll(List.of(unit, Limits.of(7, unit), splitter.withOverlap(2, unit)));
        }
        for (Cut cut : upTo(Cut.PARAGRAPH)) {
            all.addAll(List.of(cut, splitter.withCut(cut), truncator.withCut(cut)));
        }
        upTo(Oversize.FAIL).forEach(policy -> all.addAll(List.of(policy, splitter.withOversize(policy))));
        upTo(Layout.LINES).forEach(layout -> all.addAll(List.of(layout, splitter.withLayout(layout))));
        upTo(Side.MIDDLE).forEach(side -> all.addAll(List.of(side, truncator.withSide(side))));
        for (Equivalence level : upTo(Equivalence.SEARCH)) {
            all.addAll(List.of(level, Needle.of("ö", level, MatchKind.CLUSTERS)));
        }
        upTo(MatchKind.WORDS).forEach(kind -> all.addAll(List.of(kind, Needle.of("ko", Equivalence.LOOSE, kind))));
        all.addAll(upTo(Boundary.LINE_BREAK));
        all.addAll(upTo(Rounding.UP));
        all.addAll(upTo(SegmentClass.OTHER));

        Chunker chunker = new Chunker();
        DoesNotFitException refusal = new DoesNotFitException("too large");
        refusal.setStackTrace(new StackTraceElement[0]);
        all.addAll(List.of(chunker, chunker.limits, chunker.splitter, chunker.truncator, refusal));
        all.addAll(List.of(Limits.NONE, Limits.of(Long.MAX_VALUE, TextUnit.UTF8), truncator.withMarker("")));
        all.addAll(List.of(Alphabet.of("hu"), new Piece(0, 0), new Truncation(3, 3, ""), new Tally("\uD800", 0, 1)));
        return all;
    }

    private static <E extends Enum<E>> Set<E> upTo(E last) {
        return EnumSet.range(last.getDeclaringClass().getEnumConstants()[0], last);
    }
}
