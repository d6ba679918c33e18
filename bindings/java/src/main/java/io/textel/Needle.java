package io.textel;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What {@link TextSearch} looks for, prepared once to search many texts. Immutable, and it needs no closing.
 *
 * <pre>{@code
 * Needle typed = Needle.of("koln", Equivalence.SEARCH, MatchKind.PARTIAL);
 * cities.stream().filter(typed::isIn).forEach(System.out::println);
 * }</pre>
 */
public final class Needle implements Serializable {
    private static final long serialVersionUID = 1L;

    enum Seek {
        FIRST,
        LAST,
        PREFIX,
        SUFFIX
    }

    /** A match is never empty. */
    static final long NOT_FOUND = 0;

    private final String needle;
    private final Equivalence equivalence;
    private final MatchKind kind;
    private final char[] prepared;

    private Needle(Source needle, Equivalence equivalence, MatchKind kind) {
        this.needle = needle.whole();
        this.equivalence = equivalence;
        this.kind = kind;
        prepared = Native.prepareNeedle(
                needle.holder, needle.span, Native.ordinal(equivalence, "equivalence"), Native.ordinal(kind, "kind"));
    }

    /** Returns a needle for {@link Equivalence#SEARCH} and {@link MatchKind#CLUSTERS}. */
    public static Needle of(CharSequence needle) {
        return of(needle, Equivalence.SEARCH, MatchKind.CLUSTERS);
    }

    /** Returns a needle for any level and kind of match. */
    public static Needle of(CharSequence needle, Equivalence equivalence, MatchKind kind) {
        return new Needle(Source.of(needle, "needle"), equivalence, kind);
    }

    /** Returns the first match. */
    public Optional<Piece> firstIn(CharSequence text) {
        return firstIn(text, 0);
    }

    /** Returns the first match that starts at or after {@code offset}. */
    public Optional<Piece> firstIn(CharSequence text, int offset) {
        return match(search(Source.toScan(text), Seek.FIRST, offset));
    }

    /** Returns the last match. */
    public Optional<Piece> lastIn(CharSequence text) {
        return lastIn(text, Objects.requireNonNull(text, "text").length());
    }

    /** Returns the last match that ends at or before {@code offset}. */
    public Optional<Piece> lastIn(CharSequence text, int offset) {
        return match(search(Source.toScan(text), Seek.LAST, offset));
    }

    /** Returns all matches that do not overlap, from first to last, in an unmodifiable list. */
    public List<Piece> allIn(CharSequence text) {
        Source source = Source.toScan(text);
        int[] edges = Native.searchAll(source.holder, source.span, prepared, Source.spanOf(prepared));
        List<Piece> matches = new ArrayList<>(edges.length / 2);
        for (int index = 0; index < edges.length; index += 2) {
            matches.add(new Piece(edges[index], edges[index + 1]));
        }
        return Collections.unmodifiableList(matches);
    }

    /** Returns whether the text has a match. */
    public boolean isIn(CharSequence text) {
        return search(Source.toScan(text), Seek.FIRST, 0) != NOT_FOUND;
    }

    /** Returns whether the text has a match with only ignored characters before it. */
    public boolean isPrefixOf(CharSequence text) {
        return search(Source.of(text), Seek.PREFIX, 0) != NOT_FOUND;
    }

    /** Returns whether the text has a match with only ignored characters after it. */
    public boolean isSuffixOf(CharSequence text) {
        Source source = Source.of(text);
        return search(source, Seek.SUFFIX, source.length()) != NOT_FOUND;
    }

    /** Returns the text with {@code replacement} in the place of each match. A string with none is returned itself. */
    public String replaceIn(CharSequence text, String replacement) {
        Objects.requireNonNull(replacement, "replacement");
        List<Piece> matches = allIn(text);
        if (matches.isEmpty()) {
            return text.toString();
        }
        StringBuilder replaced = new StringBuilder(text.length());
        int copied = 0;
        for (Piece match : matches) {
            replaced.append(text, copied, match.start()).append(replacement);
            copied = match.end();
        }
        return replaced.append(text, copied, text.length()).toString();
    }

    private long search(Source text, Seek seek, int from) {
        return Native.search(
                text.holder, text.span, prepared, Source.spanOf(prepared), seek.ordinal(), text.checkOffset(from));
    }

    static Optional<Piece> match(long found) {
        return found == NOT_FOUND ? Optional.empty() : Optional.of(new Piece((int) (found >>> 32), (int) found));
    }

    @Override
    public String toString() {
        return "Needle[" + needle + ", equivalence=" + equivalence + ", kind=" + kind + "]";
    }

    private Object writeReplace() {
        return new Serial("Needle", needle, equivalence.name(), kind.name());
    }

    private void readObject(ObjectInputStream unused) throws InvalidObjectException {
        throw Serial.bypassed();
    }
}
