package io.textel;

/** Which differences between texts do not count. Each level includes those before it. */
public enum Equivalence {
    /** None: the code units must be equal. */
    EXACT,
    /** Composed and decomposed text is the same. The key is NFD. */
    CANONICAL,
    /** Letter case does not count either: Unicode's canonical caseless match, with full folding. */
    CASELESS,
    /**
     * Nor do compatibility forms, or accents on Latin, Greek and Cyrillic letters. Other Latin letters are spelled in
     * ASCII. Marks of other scripts stay.
     */
    LOOSE,
    /**
     * For a search box: nor do invisible characters, the forms of apostrophes, quotation marks, dashes, spaces and
     * digits, Arabic and Hebrew vowel marks and letter forms, or the difference between katakana and hiragana.
     */
    SEARCH,
    /**
     * Nor does the length or kind of a run of white space, so a phrase is found across a line end. Nor do spellings that
     * a language's keyboards differ on, such as a nukta or a chillu, or the signs of inches and fractions.
     */
    LENIENT;

    /**
     * Returns the key of the text. Texts are equivalent when their keys are equal. A key holds for one
     * {@linkplain Textel#unicodeVersion() Unicode version}. A string that is its own key is returned itself.
     */
    public String fold(CharSequence text) {
        Source source = Source.toScan(text);
        char[] scratch = Scratch.get();
        return Scratch.take(Native.fold(source.holder, source.span, ordinal(), scratch), scratch, text, source);
    }

    /** Returns whether the two texts have the same {@linkplain #fold key}. */
    public boolean equivalent(CharSequence left, CharSequence right) {
        Source first = Source.of(left, "left");
        Source second = Source.of(right, "right");
        if (left instanceof String && right instanceof String && ((String) left).equals((String) right)) {
            return true;
        }
        return Native.equivalent(first.holder, first.span, second.holder, second.span, ordinal());
    }

    /** Returns a hash that is equal for equivalent texts, without making the key. It is not a format to store. */
    public long hash(CharSequence text) {
        return hash(text, 0);
    }

    /** {@link #hash(CharSequence)} with a seed, which should be random where an adversary chooses the texts. */
    public long hash(CharSequence text, long seed) {
        Source source = Source.toScan(text);
        return Native.hash(source.holder, source.span, ordinal(), seed);
    }
}
