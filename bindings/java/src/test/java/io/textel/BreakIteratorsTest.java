package io.textel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.text.BreakIterator;
import java.text.CharacterIterator;
import java.text.StringCharacterIterator;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.text.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BreakIteratorsTest {
    /** Text of these has the same boundaries by the JDK's rules as by Unicode's. */
    private static final List<String> PHRASES = List.of("It rained. ", "Is it far? ", "We walked a long way home. ");

    @ParameterizedTest
    @EnumSource(names = "CODE_POINT", mode = EnumSource.Mode.EXCLUDE)
    void movesAsTheJdksOwn(Boundary kind) {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            String text = random.ints(seed % 10 == 0 ? 400 : random.nextInt(4), 0, PHRASES.size())
                    .mapToObj(PHRASES::get)
                    .collect(Collectors.joining());
            BreakIterator ours = Kinds.iterator(kind);
            BreakIterator jdk = jdk(kind);
            // A JDK after 17 moves its character iterator otherwise, but not its word iterator.
            text = kind == Boundary.GRAPHEME ? "! ".repeat(text.length() / 2) : text;
            int begin = seed % 2 * 3;
            CharacterIterator given =
                    new StringCharacterIterator("abc" + text + "def", 3, 3 + text.length(), 3 + text.length());
            if (begin == 0) {
                ours.setText(text);
                jdk.setText(text);
            } else {
                jdk.setText((CharacterIterator) given.clone());
                ours.setText(given);
            }
            for (int call = 0; call < 200; call++) {
                int offset = begin
                        + (random.nextInt(4) == 0
                                ? random.nextInt(2) * text.length()
                                : random.nextInt(text.length() + 1));
                Function<BreakIterator, Object> move = anyMove(random, offset);
                String place = "seed " + seed + ", call " + call;
                assertEquals(move.apply(jdk), move.apply(ours), place);
                assertEquals(jdk.current(), ours.current(), place);
                assertEquals(jdk.current(), begin == 0 ? ours.getText().getIndex() : given.getIndex(), place);
            }
        }
    }

    private static BreakIterator jdk(Boundary kind) {
        return switch (kind) {
            case SENTENCE, NATURAL_SENTENCE -> BreakIterator.getSentenceInstance(Locale.ROOT);
            case LINE_BREAK, NATURAL_LINE_BREAK -> BreakIterator.getLineInstance(Locale.ROOT);
            default -> BreakIterator.getWordInstance(Locale.ROOT);
        };
    }

    private static Function<BreakIterator, Object> anyMove(Random random, int offset) {
        int steps = random.nextInt(9) - 4;
        List<Function<BreakIterator, Object>> moves = List.of(
                BreakIterator::first,
                BreakIterator::last,
                BreakIterator::next,
                BreakIterator::previous,
                iterator -> iterator.next(steps),
                iterator -> iterator.following(offset),
                iterator -> iterator.preceding(offset),
                iterator -> iterator.isBoundary(offset));
        return moves.get(random.nextInt(moves.size()));
    }

    @ParameterizedTest
    @EnumSource(names = "CODE_POINT", mode = EnumSource.Mode.EXCLUDE)
    void jumpsLandOnTheArraysBoundaries(Boundary kind) {
        Random random = new Random(14);
        String text = Samples.prose(random, 30_000);
        int[] boundaries = Kinds.boundaries(kind, text);
        BreakIterator iterator = Kinds.iterator(kind);
        iterator.setText(text);
        for (int call = 0; call < 2000; call++) {
            int offset = 1 + random.nextInt(text.length() - 1);
            int found = Arrays.binarySearch(boundaries, offset);
            if (random.nextBoolean()) {
                assertEquals(boundaries[found >= 0 ? found + 1 : -found - 1], iterator.following(offset));
            } else {
                assertEquals(boundaries[found >= 0 ? found - 1 : -found - 2], iterator.preceding(offset));
            }
        }
    }

    @Test
    void aLocaleChoosesTheDictionary() {
        for (String tag : List.of("th-TH", "lo", "km", "my", "zh-Hant", "yue", "ja", "en", "ko", "und")) {
            Locale locale = Locale.forLanguageTag(tag);
            Boundary words = tag.matches("en|ko|und") ? Boundary.WORD : Boundary.NATURAL_WORD;
            Boundary lines = tag.matches("th-TH|lo|km|my") ? Boundary.NATURAL_LINE_BREAK : Boundary.LINE_BREAK;
            assertEquals(BreakIterators.getInstance(words), BreakIterators.getWordInstance(locale), tag);
            assertEquals(BreakIterators.getInstance(lines), BreakIterators.getLineInstance(locale), tag);
            assertEquals(
                    BreakIterators.getInstance(Boundary.NATURAL_SENTENCE), BreakIterators.getSentenceInstance(locale));
        }
    }

    @Test
    void aCloneIsEqualUntilItMoves() {
        BreakIterator words = BreakIterators.getWordInstance();
        words.setText("one two");
        words.next();
        BreakIterator clone = (BreakIterator) words.clone();
        assertEquals(words, clone);
        assertEquals(words.hashCode(), clone.hashCode());
        assertEquals(4, clone.next());
        assertEquals(3, words.current());
        assertNotEquals(words, clone);
        assertEquals(BreakIterators.getLineInstance(), BreakIterators.getLineInstance(Locale.JAPAN));
        assertNotEquals(BreakIterators.getLineInstance(), BreakIterators.getWordInstance());
    }

    @Test
    void aTextThatRefusesToBeSetToItsEnd() {
        Segment text = new Segment("one two".toCharArray(), 0, 7) {
            @Override
            public char setIndex(int index) {
                return super.setIndex(Objects.checkIndex(index, 7));
            }
        };
        BreakIterator words = BreakIterators.getWordInstance();
        words.setText(text);
        assertEquals(7, words.last());
        assertEquals(7, words.getText().getIndex());
        assertEquals(4, words.previous());
    }

    @Test
    void anOffsetOutsideTheTextIsIllegal() {
        BreakIterator words = BreakIterators.getWordInstance();
        words.setText("one");
        for (int offset : new int[] {Integer.MIN_VALUE, -1, 4, Integer.MAX_VALUE}) {
            assertThrows(IllegalArgumentException.class, () -> words.following(offset));
            assertThrows(IllegalArgumentException.class, () -> words.preceding(offset));
            assertThrows(IllegalArgumentException.class, () -> words.isBoundary(offset));
        }
    }
}
