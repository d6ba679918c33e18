package io.textel;

import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Texts for the tests, and the forms in which a caller can hold them. */
final class Samples {
    /** Surefire runs in the project's folder. */
    static final Path REPOSITORY = Path.of("../..").toAbsolutePath().normalize();

    /** Every class of the rules, in and outside the BMP, and lone surrogates. */
    private static final int[] CODE_POINTS = {
        'a', 'b', ' ', '.', 0, '\r', '\n', 0xE9, 0xA9, 0xAD, 0x301, 0x200C, 0x200D, 0x600, 0x903, 0x915, 0x94D, 0x1CF5,
        0x1100, 0x1161, 0x11A8, 0xAC00, 0xAC01, 0xFFFF, 0xD83D, 0xDE80, 0x110BD, 0x1E944, 0x1F1E8, 0x1F1FF, 0x1F3FD,
        0x1F680
    };

    private Samples() {}

    /** Some runs of one code point are longer than any window that the native side copies. */
    static String random(Random random, int length) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            int run = random.nextInt(3000) == 0 ? random.nextInt(5000) : random.nextInt(8) == 0 ? 3 : 1;
            text.append(Character.toString(CODE_POINTS[random.nextInt(CODE_POINTS.length)])
                    .repeat(run));
        }
        return text.substring(0, length);
    }

    /** Words, numbers, sentence ends, quotes and line ends of several scripts, with a few odd units among them. */
    static String prose(Random random, int length) {
        String[] parts =
                "the |It's |Dr. |3.5 |$1,000|-|. |? |\"|“|” |(|) |\n|\r\n\r\n|  |晴れ|。|カメラ|한국어 |สวัสดี|แมวกิน|明天去|שלום |🇨🇿|👍🏽"
                        .split("\\|", -1);
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            text.append(random.nextInt(20) == 0 ? random(random, 3) : pick(random, parts));
        }
        return text.toString();
    }

    /** Prose with tabs, colours, a link, and sequences that are not finished. */
    static String styled(Random random, int length) {
        String[] parts = {"\t", "\t\t", "\033[31m", "\033[1;4m", "\033[0m", "\033]8;;u\007", "\033]8;;\007", "\033["};
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            text.append(random.nextInt(3) == 0 ? pick(random, parts) : prose(random, 1));
        }
        return text.toString();
    }

    static <T> T pick(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** The text as each kind of object that crosses in its own way. */
    static List<CharSequence> forms(String text) {
        return List.of(
                text,
                CharBuffer.wrap(padded(text), 1, text.length()),
                new StringBuilder(text),
                new StringBuffer(text),
                CharBuffer.wrap(text));
    }

    /** The text from index 1, between units that would join it if they were read. */
    static char[] padded(String text) {
        return ("\u0600" + text + "\u0301").toCharArray();
    }

    /** The cluster boundaries by ICU4J, which shares no code with textel. */
    static int[] boundariesByIcu(String text) {
        com.ibm.icu.text.BreakIterator icu = com.ibm.icu.text.BreakIterator.getCharacterInstance();
        icu.setText(text);
        return IntStream.iterate(0, boundary -> boundary >= 0, ignored -> icu.next())
                .toArray();
    }

    static List<String> between(String text, int[] boundaries) {
        return IntStream.range(1, boundaries.length)
                .mapToObj(index -> text.substring(boundaries[index - 1], boundaries[index]))
                .toList();
    }
}
