package io.textel;

/**
 * Where text may be cut. For text that people read, take {@link #WRAP} or one of those after it: they keep links,
 * numbers and punctuation together. Each takes the last place within the limits of the first kind that has one.
 */
public enum Cut {
    /** Between clusters. */
    GRAPHEME,
    /** Between code points. It keeps pairs whole, but may part a letter from its accent. */
    CODE_POINT,
    /** At a word boundary between clusters, or as {@link #GRAPHEME} if none is within the limits. */
    WORD,
    /** At a sentence boundary between clusters, or as {@link #WORD} if none is within the limits. */
    SENTENCE,
    /** For previews and lines: at a gap between words, or else where a line may break, or else between clusters. */
    WRAP,
    /** For logs, code and lists: after a line end, or else as {@link #WRAP}. */
    NEWLINE,
    /** For messages and documents: after a blank line, a sentence or a line end, in that order, or else as {@link #WRAP}. */
    PARAGRAPH,
    /**
     * For Markdown, which plain text also is: before a heading, between blocks, between a table's rows or a fence's
     * lines, after a sentence or a clause, or else as {@link #WRAP}. A fence, table or link that fits a piece stays whole.
     */
    MARKDOWN
}
