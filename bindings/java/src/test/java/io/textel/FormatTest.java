package io.textel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Terminal text and formatted pieces, where Java adds to what the shared vectors hold. */
class FormatTest {
    private static final String RED = "\033[31m";
    private static final String RESET = "\033[0m";
    private static final Limits LINE = Limits.of(7, TextUnit.TERMINAL);

    @Test
    void wrappingTakesAnIndentAndClosesColours() {
        assertEquals(
                List.of("- disk", "  is", "  full"),
                Cuts.wrap("disk is full", Limits.of(6, TextUnit.COLUMN), "- ", "  "));
        assertEquals(
                List.of(RED + "disk is" + RESET, RED + "full" + RESET), Cuts.wrap(RED + "disk is full" + RESET, LINE));
        assertEquals(List.of(), Cuts.wrap("", LINE, "- ", "  "));
    }

    @Test
    void paddingSeesNoSequenceAndLeavesNoTab() {
        assertEquals(RED + "日本" + RESET + "  ", Columns.padRight(RED + "日本" + RESET, 6, TextUnit.TERMINAL));
        assertEquals("   id      x", Columns.padLeft("id\tx", 12, TextUnit.TERMINAL));
        Random random = new Random(27);
        for (int round = 0; round < 500; round++) {
            String cell = Samples.styled(random, 12).replaceAll("\\R", "");
            TextUnit unit = random.nextBoolean() ? TextUnit.TERMINAL : TextUnit.TERMINAL_CJK;
            int width = (int) unit.count(cell) + random.nextInt(12);
            for (String padded : List.of(
                    Columns.padLeft(cell, width, unit),
                    Columns.center(cell, width, unit),
                    Columns.padRight(cell, width, unit))) {
                assertEquals(width, unit.count(padded), cell);
                assertFalse(padded.contains("\t"), cell);
            }
        }
    }

    /** Results come back in the thread's array or in a new one, and ends beyond 65,535 take both of their units. */
    @Test
    void textOfEverySize() {
        for (int times : new int[] {2, 1014, 1015, 1016, 70_000}) {
            String text = RED + "a".repeat(times + 1) + RESET;
            for (CharSequence form : Samples.forms(text)) {
                assertEquals(
                        RED + "a".repeat(times - 1) + "…" + RESET,
                        Cuts.truncate(form, Limits.of(times, TextUnit.TERMINAL)));
                assertEquals("a".repeat(times + 1), Columns.stripEscapes(form));
                assertEquals(
                        Collections.nCopies(times + 1, RED + "a" + RESET),
                        Splitter.of(Limits.of(1, TextUnit.TERMINAL)).format(form));
            }
            assertSame(text, Cuts.truncate(text, Limits.of(times + 1, TextUnit.TERMINAL)));
        }
    }

    @Test
    void rangesOfALongTextAreWithinTheLimitAndCutNoSequence() {
        String text = Samples.styled(new Random(27), 20_000).replace("\033[", "\033[1m");
        Splitter splitter = Splitter.of(Limits.of(30, TextUnit.TERMINAL)).withCut(Cut.WRAP);
        for (CharSequence form : Samples.forms(text)) {
            List<String> pieces = splitter.split(form);
            assertEquals(text, String.join("", pieces));
            assertEquals(
                    Columns.stripEscapes(text),
                    String.join("", pieces.stream().map(Columns::stripEscapes).toList()));
            assertTrue(pieces.stream().allMatch(piece -> TextUnit.TERMINAL.count(piece) <= 30));
        }
    }

    @Test
    void whatCannotBeDoneIsRefused() {
        Splitter splitter = Splitter.of(LINE);
        assertThrows(IllegalArgumentException.class, () -> splitter.withMaxPieces(0, ""));
        assertThrows(
                IllegalStateException.class, () -> splitter.withIndent("", " ").split("a"));
        assertThrows(
                IllegalStateException.class, () -> splitter.withMaxPieces(1, "").splitPoints("a"));
        assertThrows(
                IllegalStateException.class,
                () -> Splitter.of(Limits.of(9, String::length)).format("a"));
        assertThrows(IllegalStateException.class, () -> Cuts.truncate("a", LINE.and(9, String::length)));
        assertThrows(
                DoesNotFitException.class,
                () -> Splitter.of(Limits.of(1, TextUnit.TERMINAL)).format("日"));
    }
}
