package io.textel;

import java.util.Objects;

/**
 * A kind of boundary. The natural kinds are what a reader would mark, and may get better in a later release. The others
 * are Unicode's default rules, whose offsets can be stored. A {@link BoundaryScanner} takes only the first two.
 */
public enum Boundary {
    /** Between extended grapheme clusters. */
    GRAPHEME,
    /** Between code points: anywhere but inside a surrogate pair. */
    CODE_POINT,
    /** Around words, and between the spaces and signs that part them. */
    WORD,
    /** Between sentences. */
    SENTENCE,
    /** Where a line may break. */
    LINE_BREAK,
    /**
     * Around words as a word processor counts them: compounds, amounts, links and addresses are whole, and Thai, Lao,
     * Khmer, Burmese, Chinese and Japanese are divided by a dictionary.
     */
    NATURAL_WORD,
    /** Between sentences, but not after a title, an initial or an abbreviation, nor at the end of a wrapped line. */
    NATURAL_SENTENCE,
    /** Where a line may break, also between the words of Thai, Lao, Khmer and Burmese. */
    NATURAL_LINE_BREAK;

    /** The questions about one offset. */
    enum Query {
        IS_BOUNDARY,
        FLOOR,
        CEIL,
        NEXT,
        PREVIOUS
    }

    /** Whether the text after one of these boundaries has the same boundaries by itself. */
    boolean needsNothingBefore() {
        return this != LINE_BREAK && this != NATURAL_LINE_BREAK && this != NATURAL_WORD;
    }

    int ask(Query query, Source text, int offset) {
        return Native.query(text.holder, text.span, ordinal(), query.ordinal(), text.checkOffset(offset));
    }

    int[] list(Source text) {
        return Native.boundaries(text.holder, text.span, ordinal());
    }

    int listInto(Source text, int[] out) {
        if (Objects.requireNonNull(out, "out").length > 0) {
            out[0] = 0;
            int last = Native.boundaryBatch(text.holder, text.span, ordinal(), Native.FORWARD, 0, out, out.length - 1);
            if (out[last] == text.length()) {
                return last + 1;
            }
        }
        return Math.toIntExact(Native.countBoundaries(text.holder, text.span, ordinal()));
    }
}
