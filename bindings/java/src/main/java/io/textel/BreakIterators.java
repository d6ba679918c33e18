package io.textel;

import java.text.BreakIterator;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Iterators by Unicode 18, to use in the place of the JDK's: write {@code BreakIterators} for {@code BreakIterator} in
 * the call that makes one.
 *
 * <p>They move as those of JDK 17 do, which is not as the Javadoc of {@link BreakIterator} says: {@code
 * following(end)} and {@code preceding(begin)} go to that edge, {@code isBoundary} goes to the first boundary at or
 * after any offset but the first, and a clone is equal until one of them moves.
 *
 * <p>A locale only says whether to use the dictionary, and the default locale is never read. Setting a text costs
 * nothing, however long it is, and a walk in either direction is linear. An iterator is for one thread at a time.
 */
public final class BreakIterators {
    /** Thai, Lao, Khmer and Burmese. */
    private static final List<String> LINES_BY_DICTIONARY = Arrays.asList("th", "lo", "km", "my");

    /** Those, and Chinese, Cantonese and Japanese, whose lines break between any two letters. */
    private static final List<String> WORDS_BY_DICTIONARY = Arrays.asList("th", "lo", "km", "my", "zh", "yue", "ja");

    private BreakIterators() {}

    /** Returns an iterator over any kind of boundary, such as {@link Boundary#SENTENCE} for Unicode's default rules. */
    public static BreakIterator getInstance(Boundary kind) {
        return new BoundaryIterator(Source.of(""), Objects.requireNonNull(kind, "kind"));
    }

    /** Returns an iterator over clusters. */
    public static BreakIterator getCharacterInstance() {
        return getCharacterInstance(Locale.ROOT);
    }

    /** Returns the same as {@link #getCharacterInstance()}. */
    public static BreakIterator getCharacterInstance(Locale locale) {
        return create(Boundary.GRAPHEME, locale);
    }

    /** Returns an iterator over the boundaries of {@link Words}. */
    public static BreakIterator getWordInstance() {
        return getWordInstance(Locale.ROOT);
    }

    /**
     * Returns an iterator over {@link Boundary#NATURAL_WORD} for Thai, Lao, Khmer, Burmese, Chinese and Japanese, and
     * otherwise the same as {@link #getWordInstance()}.
     */
    public static BreakIterator getWordInstance(Locale locale) {
        return create(isAmong(WORDS_BY_DICTIONARY, locale) ? Boundary.NATURAL_WORD : Boundary.WORD, locale);
    }

    /** Returns an iterator over {@link Boundary#NATURAL_SENTENCE}. */
    public static BreakIterator getSentenceInstance() {
        return getSentenceInstance(Locale.ROOT);
    }

    /** Returns the same as {@link #getSentenceInstance()}. */
    public static BreakIterator getSentenceInstance(Locale locale) {
        return create(Boundary.NATURAL_SENTENCE, locale);
    }

    /** Returns an iterator over {@link LineBreaks}. */
    public static BreakIterator getLineInstance() {
        return getLineInstance(Locale.ROOT);
    }

    /**
     * Returns an iterator over {@link Boundary#NATURAL_LINE_BREAK} for Thai, Lao, Khmer and Burmese, and otherwise the
     * same as {@link #getLineInstance()}.
     */
    public static BreakIterator getLineInstance(Locale locale) {
        return create(isAmong(LINES_BY_DICTIONARY, locale) ? Boundary.NATURAL_LINE_BREAK : Boundary.LINE_BREAK, locale);
    }

    private static BreakIterator create(Boundary kind, Locale locale) {
        Objects.requireNonNull(locale, "locale");
        return getInstance(kind);
    }

    private static boolean isAmong(List<String> languages, Locale locale) {
        return languages.contains(Objects.requireNonNull(locale, "locale").getLanguage());
    }
}
