package io.textel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Words, sentences, line breaks, emoji and columns. */
class SegmentsTest {
    @Test
    void theWordsOfATextAreItsLettersAndNumbers() {
        String text = "It's 3.5 km, 🚀 ok";
        assertEquals(4, Words.count(text));
        assertEquals(List.of("It's", "3.5", "km", "ok"), Words.stream(text).toList());
        assertEquals(
                "3.5",
                Words.iterate(text, Set.of(SegmentClass.NUMBER)).iterator().next());
        assertEquals(0, Words.count(text, Set.of()));
        assertEquals(List.of("One. ", "Two?"), Sentences.stream("One. Two?").toList());
        assertEquals(
                List.of("well-", "known ", "fact"),
                LineBreaks.stream("well-known fact").toList());
    }

    /** The text is longer than a window and a batch. Up to a window's length, it crosses in one piece. */
    @ParameterizedTest
    @EnumSource(names = ".*(WORD|SENTENCE|LINE_BREAK)", mode = EnumSource.Mode.MATCH_ALL)
    void everyWayThroughALongTextAgrees(Boundary kind) {
        String text = Samples.prose(new Random(kind.ordinal()), 20_000);
        int[] asked = IntStream.rangeClosed(0, text.length())
                .filter(at -> (boolean) Kinds.call(kind, "isBoundary", text, at))
                .toArray();
        Set<SegmentClass> all = EnumSet.allOf(SegmentClass.class);
        for (CharSequence form : Samples.forms(text)) {
            assertArrayEquals(asked, Kinds.boundaries(kind, form));
            assertArrayEquals(asked, ((IntStream) Kinds.call(kind, "boundaryStream", form)).toArray());
            assertEquals(Samples.between(text, asked), ((Stream<?>) Kinds.call(kind, "stream", form, all)).toList());
            assertEquals(asked.length - 1, Kinds.call(kind, "count", form, all));
            int[] few = new int[50];
            assertEquals(asked.length, Kinds.call(kind, "boundaries", form, few));
            assertArrayEquals(Arrays.copyOf(asked, few.length), few);
        }
    }

    @Test
    void oneClassTakesAnyKind() {
        String text = "It's 🇨🇿, ok";
        assertEquals(
                List.of("It's", "ok"),
                Boundaries.stream(text, Boundary.NATURAL_WORD).toList());
        for (Boundary kind : EnumSet.complementOf(EnumSet.of(Boundary.WORD, Boundary.NATURAL_WORD))) {
            assertEquals(
                    Samples.between(text, Kinds.boundaries(kind, text)),
                    Boundaries.stream(text, kind).toList());
        }
        assertArrayEquals(Graphemes.boundaries(text), Boundaries.boundaries(text, Boundary.GRAPHEME));
        assertEquals(7, Boundaries.floorBoundary(text, Boundary.CODE_POINT, 8));
    }

    @Test
    void aBatchMayEndWithTheLastWord() {
        for (int words = 0; words < 200; words++) {
            assertEquals(words, Words.pieces("a ".repeat(words)).size());
            assertEquals(words, Words.pieces(" a".repeat(words)).size());
        }
    }

    @Test
    void emojiGoWhole() {
        String text = "1\uFE0F\u20E3 1 © 👍🏽❤";
        assertEquals(List.of("1\uFE0F\u20E3", "👍🏽"), Emoji.stream(text).toList());
        assertEquals(4, Emoji.count(text, true));
        assertEquals(" 1 © ❤", Emoji.remove(text));
        assertEquals("? 1 ? ??", Emoji.replace(text, "?", true));
        assertEquals(
                List.of(true, false, false, false, false),
                Stream.of("👍🏽", "👍👍", "a👍", "❤", "").map(Emoji::isEmoji).toList());
        assertTrue(Emoji.isEmoji("❤", true));
        assertFalse(Emoji.contains("#1 ©"));
        String plain = "no emoji";
        assertSame(plain, Emoji.remove(plain));
    }

    /** Results come back in the thread's array, in a new one, or after a second try with more room. */
    @Test
    void rewrittenTextOfEverySize() {
        for (int times : new int[] {0, 1, 113, 114, 340, 341, 342, 511, 512, 1022, 1023, 1024, 1025, 5000}) {
            assertEquals("a[rocket]".repeat(times), Emoji.replace("a🚀".repeat(times), "[rocket]"));
            assertEquals("\u1112\u1161\u11AB".repeat(times), Equivalence.CANONICAL.fold("한".repeat(times)));
            assertEquals("e".repeat(times), TextSearch.removeAccents("é".repeat(times)));
            assertEquals("\uFFFD".repeat(times), CodePoints.repair("\uD800".repeat(times)));
        }
    }

    @Test
    void paddingGoesByColumns() {
        assertEquals(6, Columns.count("한국어"));
        assertEquals("  한국", Columns.padLeft("한국", 6));
        assertEquals("e\u0301  ", Columns.padRight("e\u0301", 3));
        assertEquals(" 👩‍🚀  ", Columns.center("👩‍🚀", 5));
        assertEquals("± ", Columns.padRight("±", 3, TextUnit.COLUMN_CJK));
        for (String joining : List.of("🏽x", "\u093F\u093Fx", "x\u0600\u0600")) {
            for (String padded :
                    List.of(Columns.padLeft(joining, 8), Columns.padRight(joining, 8), Columns.center(joining, 8))) {
                assertEquals(8, Columns.count(padded), padded);
            }
        }
        assertEquals("한국", Columns.center("한국", 3));
        assertThrows(IllegalArgumentException.class, () -> Columns.padLeft("", -1));
    }
}
