package io.textel;

/** What a length or an offset is counted in. */
public enum TextUnit {
    /** Extended grapheme clusters: what a reader calls characters. */
    GRAPHEME(1),
    /** Code points. A lone surrogate is one. */
    CODE_POINT(1),
    /** UTF-16 code units, as {@link String#length()} counts. */
    UTF16(1),
    /**
     * UTF-8 bytes. A lone surrogate counts as the three of U+FFFD, where {@link String#getBytes} writes one, a
     * question mark.
     */
    UTF8(3),
    /** Columns of a terminal. A cluster takes none, one or two. */
    COLUMN(2),
    /** Columns of a terminal that shows characters of ambiguous width wide, as East Asian ones may. */
    COLUMN_CJK(2),
    /**
     * {@link #COLUMN} for text with colours, links and tabs. An escape sequence takes no column and is never cut, and a
     * tab reaches to the next multiple of 8.
     */
    TERMINAL(8),
    /** {@link #TERMINAL} with the widths of {@link #COLUMN_CJK}. */
    TERMINAL_CJK(8);

    /** No text is longer in this unit than so many times its code units. */
    final int mostPerCodeUnit;

    TextUnit(int mostPerCodeUnit) {
        this.mostPerCodeUnit = mostPerCodeUnit;
    }

    /** Returns the length of the text in this unit. In bytes or columns, it can be too large for an {@code int}. */
    public long count(CharSequence text) {
        return count(Source.toScan(text));
    }

    /** {@link #count(CharSequence)} on a range of an array. */
    public long count(char[] chars, int start, int length) {
        return count(Source.of(chars, start, length));
    }

    boolean isTerminal() {
        return this == TERMINAL || this == TERMINAL_CJK;
    }

    long count(Source text) {
        return Native.count(text.holder, text.span, ordinal());
    }
}
