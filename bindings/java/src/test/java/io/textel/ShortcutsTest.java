package io.textel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.textel.Boundary.Query;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** Each answer that Java gives without a native call is the native one. Only strings take most shortcuts. */
class ShortcutsTest {
    @Test
    void aTextThatFitsByItsLength() {
        int[] taken = {0};
        onSeededTexts((random, text) -> {
            Limits limits = Limits.NONE;
            for (int more = random.nextInt(3); more >= 0; more--) {
                TextUnit unit = Samples.pick(random, TextUnit.values());
                limits = limits.and(random.nextInt((unit.mostPerCodeUnit + 2) * text.length() + 2), unit);
            }
            Cut cut = Samples.pick(random, Cut.values());
            Truncator truncator = Truncator.of(limits).withCut(cut).withSide(Samples.pick(random, Side.values()));
            assertEquals(truncator.plan(new StringBuilder(text)), truncator.plan(text));
            assertEquals(truncator.truncate(new StringBuilder(text)), truncator.truncate(text));
            assertEquals(Cuts.truncate(new StringBuilder(text), limits), Cuts.truncate(text, limits));

            // Passing no sole limit makes the native side read the array.
            Source source = Source.of(text);
            assertEquals(
                    Native.fit(source.holder, source.span, -1, limits.maxima.byUnit, cut.ordinal(), Native.FORWARD),
                    Cuts.fit(text, limits, cut));
            assertEquals(
                    Native.fit(source.holder, source.span, -1, limits.maxima.byUnit, cut.ordinal(), Native.BACKWARD),
                    Cuts.fitSuffix(text, limits, cut));
            taken[0] += limits.surelyHolds(text) ? 1 : 0;
        });
        assertTrue(taken[0] > 500, taken[0] + " texts took the shortcut");
    }

    @Test
    void noTextIsLongerInAUnitThanItsBound() {
        StringBuilder text = new StringBuilder("x");
        for (int unit = 0; unit <= Character.MAX_VALUE; unit += unit < 0x3400 ? 1 : 61) {
            text.setCharAt(0, (char) unit);
            for (TextUnit each : TextUnit.values()) {
                assertTrue(each.count(text) <= each.mostPerCodeUnit, each + " of " + unit);
            }
        }
    }

    @Test
    void surrogateChecks() {
        onSeededTexts((random, text) -> {
            Source source = Source.of(text);
            int offset = random.nextInt(text.length() + 1);
            Boundary kind = Boundary.CODE_POINT;
            assertEquals(kind.ask(Query.IS_BOUNDARY, source, offset) != 0, CodePoints.isBoundary(text, offset));
            assertEquals(kind.ask(Query.FLOOR, source, offset), CodePoints.floorBoundary(text, offset));
            assertEquals(kind.ask(Query.CEIL, source, offset), CodePoints.ceilBoundary(text, offset));
            assertEquals(kind.ask(Query.NEXT, source, offset), CodePoints.nextBoundary(text, offset));
            assertEquals(kind.ask(Query.PREVIOUS, source, offset), CodePoints.previousBoundary(text, offset));
            assertEquals(TextUnit.CODE_POINT.count(source), CodePoints.count(text));

            String other = text.substring(0, offset) + Samples.random(random, random.nextInt(3));
            assertEquals(CodePoints.compare(new StringBuilder(text), other), CodePoints.compare(text, other));
        });
    }

    @Test
    void aNeedleThatStringDoesNotFind() {
        onSeededTexts((random, text) -> {
            String needle = Samples.random(random, random.nextInt(3));
            int from = random.nextInt(text.length() + 5) - 2;
            CharSequence builder = new StringBuilder(text);
            assertEquals(Graphemes.indexOf(builder, needle, from), Graphemes.indexOf(text, needle, from));
            assertArrayEquals(Graphemes.indexesOf(builder, needle), Graphemes.indexesOf(text, needle));
            assertEquals(Graphemes.replace(builder, needle, "-"), Graphemes.replace(text, needle, "-"));
        });
    }

    @Test
    void equalStrings() {
        onSeededTexts((random, text) -> {
            Equivalence level = Samples.pick(random, Equivalence.values());
            String other = random.nextBoolean() ? text : text + Samples.random(random, 1);
            assertEquals(level.equivalent(new StringBuilder(text), other), level.equivalent(text, other));
        });
    }

    private static void onSeededTexts(BiConsumer<Random, String> check) {
        Random random = new Random(18);
        for (int round = 0; round < 5000; round++) {
            int length = random.nextInt(round % 4 == 0 ? 120 : 10);
            check.accept(random, round % 3 == 0 ? Samples.styled(random, length) : Samples.random(random, length));
        }
    }
}
