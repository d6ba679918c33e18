package io.textel;

import java.text.BreakIterator;
import java.text.CharacterIterator;
import java.text.StringCharacterIterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@link BreakIterator} over any kind of boundary, which moves as {@link BreakIterators} says. */
final class BoundaryIterator extends BreakIterator {
    private final Boundary kind;
    private Source text;
    private BoundaryCursor cursor;

    /** Null until it is asked for, unless the text was given as one. Its index follows the position. */
    private @Nullable CharacterIterator characters;

    private boolean readsCharacters;
    private int begin;

    BoundaryIterator(Source text, Boundary kind) {
        this.kind = kind;
        this.text = text;
        cursor = new BoundaryCursor(text, kind);
    }

    @Override
    public void setText(String newText) {
        reset(Source.of(newText, "newText"), null, 0);
    }

    @Override
    public void setText(CharacterIterator newText) {
        Objects.requireNonNull(newText, "newText");
        reset(Source.of(new Characters(newText)), newText, newText.getBeginIndex());
        newText.first();
    }

    private void reset(Source newText, @Nullable CharacterIterator newCharacters, int newBegin) {
        text = newText;
        characters = newCharacters;
        readsCharacters = newCharacters != null;
        begin = newBegin;
        cursor.reset(newText);
    }

    @Override
    public CharacterIterator getText() {
        if (characters == null) {
            characters = new StringCharacterIterator(text.whole());
        }
        syncIndex();
        return characters;
    }

    @Override
    public int current() {
        return begin + cursor.current();
    }

    @Override
    public int first() {
        return arrive(cursor.first());
    }

    @Override
    public int last() {
        return arrive(cursor.last());
    }

    @Override
    public int next() {
        return arrive(cursor.next());
    }

    @Override
    public int previous() {
        return arrive(cursor.previous());
    }

    @Override
    public int next(int n) {
        int boundary = cursor.current();
        for (int left = n; left != 0 && boundary != DONE; left -= Integer.signum(n)) {
            boundary = n > 0 ? cursor.next() : cursor.previous();
        }
        return arrive(boundary);
    }

    @Override
    public int following(int offset) {
        cursor.floor(toOffset(offset));
        return next();
    }

    @Override
    public int preceding(int offset) {
        int inText = toOffset(offset);
        int boundary = cursor.floor(Math.max(inText - 1, 0));
        return arrive(inText == 0 ? DONE : boundary);
    }

    @Override
    public boolean isBoundary(int offset) {
        return toOffset(offset) == 0 || following(offset - 1) == offset;
    }

    /** Returns an iterator at the same position that shares nothing with this one but the text itself. */
    @Override
    public BoundaryIterator clone() {
        BoundaryIterator copy = (BoundaryIterator) super.clone();
        if (characters != null) {
            copy.characters = (CharacterIterator) characters.clone();
            copy.text = readsCharacters ? Source.of(new Characters(copy.characters)) : text;
        }
        copy.cursor = cursor.copy(copy.text);
        copy.syncIndex();
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BoundaryIterator
                && kind == ((BoundaryIterator) other).kind
                && getText().equals(((BoundaryIterator) other).getText());
    }

    @Override
    public int hashCode() {
        return kind.ordinal();
    }

    /** A cursor of its own at this position, which counts from the start of the text. */
    BoundaryCursor probe() {
        return cursor.copy(text);
    }

    /** Checks an index, and counts it from the start of the text. */
    int toOffset(int index) {
        if (index < begin || index - begin > text.length()) {
            throw new IllegalArgumentException(
                    "offset " + index + " is outside the text, " + begin + " to " + (begin + text.length()));
        }
        return index - begin;
    }

    int length() {
        return text.length();
    }

    private int arrive(int boundary) {
        syncIndex();
        return boundary == DONE ? DONE : begin + boundary;
    }

    private void syncIndex() {
        if (characters == null) {
            return;
        }
        if (cursor.current() < text.length()) {
            characters.setIndex(current());
        } else {
            // The JDK's iterators bear with a text that refuses to be set to its end.
            characters.last();
            characters.next();
        }
    }

    /** The range of a {@code CharacterIterator}, counted from 0. */
    private static final class Characters implements CharSequence {
        private final CharacterIterator characters;
        private final int begin;

        Characters(CharacterIterator characters) {
            this.characters = characters;
            begin = characters.getBeginIndex();
        }

        @Override
        public int length() {
            return characters.getEndIndex() - begin;
        }

        @Override
        public char charAt(int index) {
            return characters.setIndex(begin + index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return new StringBuilder().append(this, start, end);
        }

        @Override
        public String toString() {
            return subSequence(0, length()).toString();
        }
    }
}
