package io.textel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SegmentBufferTest {
    @ParameterizedTest
    @EnumSource
    void anyTokensGiveTheWholeTextsSegments(Boundary kind) {
        // One buffer serves every text, as a flush starts it anew.
        SegmentBuffer buffer = new SegmentBuffer(kind);
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            String text = seed % 4 == 0 ? Samples.random(random, seed) : Samples.prose(random, 2 * seed);
            List<String> whole = Samples.between(text, Boundaries.boundaries(text, kind));
            assertEquals(whole, inTokens(buffer, text, random), "seed " + seed);
            assertEquals(whole, buffer.stream(new StringReader(text)).toList(), "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSmallBufferLosesNothingAndBreaksNoPair(Boundary kind) {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            String text = CodePoints.repair(Samples.prose(random, 150));
            int most = 2 + random.nextInt(20);
            List<String> segments = inTokens(new SegmentBuffer(kind, most), text, random);
            assertEquals(text, String.join("", segments));
            for (String segment : segments) {
                assertTrue(!segment.isEmpty() && segment.length() <= most && CodePoints.isWellFormed(segment), segment);
            }
        }
    }

    @Test
    void aSentenceComesOnceTheNextHasBegun() {
        SegmentBuffer sentences = new SegmentBuffer(Boundary.NATURAL_SENTENCE);
        assertEquals(List.of(), sentences.append("It costs 3."));
        assertEquals(List.of(), sentences.append("50 \uD83D"));
        assertEquals(List.of("It costs 3.50 🚀! "), sentences.append("\uDE80! We left"));
        assertEquals(List.of("We left"), sentences.flush());
        assertEquals(List.of(), sentences.flush());
    }

    @Test
    void whatNeverEndsIsCutBetweenClusters() {
        String flags = "🇨🇿".repeat(16_383);
        assertEquals(
                List.of("a" + flags, flags + "🇨🇿", "🇨🇿"),
                inTokens(new SegmentBuffer(Boundary.SENTENCE), "a" + flags + flags + "🇨🇿🇨🇿", new Random(1)));
        assertEquals(
                Collections.nCopies(3, "🇨🇿"),
                inTokens(new SegmentBuffer(Boundary.NATURAL_SENTENCE, 7), "🇨🇿🇨🇿🇨🇿", new Random(1)));
        assertEquals(
                List.of("👩\u200D", "🚀"),
                inTokens(new SegmentBuffer(Boundary.GRAPHEME, 4), "👩\u200D🚀", new Random(1)));
    }

    @Test
    void aReaderIsReadOnlyAsFarAsIsNeeded() {
        IOException failure = new IOException();
        Reader failsLater = new StringReader("It rained. We left") {
            @Override
            public int read(char[] buffer, int start, int length) throws IOException {
                int read = super.read(buffer, start, length);
                if (read < 0) {
                    throw failure;
                }
                return read;
            }
        };
        SegmentBuffer buffer = new SegmentBuffer(Boundary.NATURAL_SENTENCE);
        Iterator<String> sentences = buffer.stream(failsLater).iterator();
        assertEquals("It rained. ", sentences.next());
        assertSame(
                failure,
                assertThrows(UncheckedIOException.class, sentences::next).getCause());
        assertEquals(List.of("We left"), buffer.flush());
    }

    private static List<String> inTokens(SegmentBuffer buffer, String text, Random random) {
        List<String> segments = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int end = Math.min(start + random.nextInt(random.nextInt(10) == 0 ? 60 : 4), text.length());
            segments.addAll(buffer.append(text.substring(start, end)));
            start = end;
        }
        segments.addAll(buffer.flush());
        return segments;
    }
}
