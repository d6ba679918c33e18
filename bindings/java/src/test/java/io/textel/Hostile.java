package io.textel;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.text.BreakIterator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The kinds of text that make a careless algorithm quadratic, and every operation. The benchmark uses them too. */
public enum Hostile {
    FLAGS("", "🇨🇿"),
    MARKS("a", "\u0301\u0323"),
    ZWJ("", "👩\u200D"),
    LINKERS("", "\u0915\u094D"),
    PREPEND("", "\u0600"),
    JAMO("", "\u1100"),
    LONE("", "\uD83D"),
    SPACES("A.", " "),
    DIGITS("$", "1,"),
    CLOSERS("A.", ")\""),
    WORD("", "a"),
    THAI("", "กา"),
    COLOURS("", "\033[31m"),
    UNFINISHED("", "\033]8;");

    private final String head;
    private final String pattern;

    Hostile(String head, String pattern) {
        this.head = head;
        this.pattern = pattern;
    }

    public String text(int length) {
        return head + pattern.repeat(length / pattern.length());
    }

    public static Map<String, Consumer<CharSequence>> operations() {
        Map<String, Consumer<CharSequence>> all = new LinkedHashMap<>();
        addBoundaries(all);
        addWalks(all);
        addSegments(all);
        addCuts(all);
        addWholeCharacters(all);
        return all;
    }

    private static void addBoundaries(Map<String, Consumer<CharSequence>> all) {
        all.put("count", text -> List.of(TextUnit.values()).forEach(unit -> unit.count(text)));
        all.put("boundaries", Graphemes::boundaries);
        all.put("boundaries into an array", text -> Graphemes.boundaries(text, new int[text.length() + 1]));
        all.put("code point boundaries", CodePoints::boundaries);
        all.put("queries at one offset", text -> {
            int middle = text.length() / 2;
            Graphemes.isBoundary(text, middle);
            Graphemes.floorBoundary(text, middle);
            Graphemes.ceilBoundary(text, middle);
            Graphemes.nextBoundary(text, middle);
            Graphemes.previousBoundary(text, middle);
        });
        all.put("convert offsets", text -> {
            int[] offsets = IntStream.range(0, text.length()).toArray();
            Offsets.convert(text, offsets, TextUnit.UTF16, TextUnit.GRAPHEME, Rounding.DOWN);
            int[] indexes = IntStream.range(0, Graphemes.count(text)).toArray();
            Offsets.convert(text, indexes, TextUnit.GRAPHEME, TextUnit.UTF8, Rounding.UP);
        });
        all.put("scanner", text -> new BoundaryScanner().feed(text, boundary -> {}));
        all.put("reader", Hostile::readInSmallBuffers);
    }

    private static void addWalks(Map<String, Consumer<CharSequence>> all) {
        all.put("iterate", text -> Graphemes.iterate(text).forEach(cluster -> {}));
        all.put("iterateBackward", text -> Graphemes.iterateBackward(text).forEach(cluster -> {}));
        all.put("boundaryStream", text -> Graphemes.boundaryStream(text).forEach(boundary -> {}));
        all.put("next()", text -> new GraphemeBreakIterator(text).next(Integer.MAX_VALUE));
        all.put("previous()", text -> {
            BreakIterator iterator = new GraphemeBreakIterator(text);
            iterator.last();
            iterator.next(Integer.MIN_VALUE);
        });
        all.put("following() at each offset", text -> visit(text, 1, new GraphemeBreakIterator(text)::following));
        all.put("following() in long strides", text -> visit(text, 1500, new GraphemeBreakIterator(text)::following));
        all.put("preceding() at each offset", text -> {
            BreakIterator iterator = new GraphemeBreakIterator(text);
            visit(text, 1, offset -> iterator.preceding(text.length() - offset));
        });
        all.put("isBoundary() at each offset", text -> visit(text, 1, new GraphemeBreakIterator(text)::isBoundary));
    }

    private static void addSegments(Map<String, Consumer<CharSequence>> all) {
        EnumSet.range(Boundary.WORD, Boundary.NATURAL_LINE_BREAK).forEach(kind -> addKind(all, kind));
        all.put("emoji", text -> {
            Emoji.pieces(text);
            Emoji.remove(text, true);
        });
        all.put("backspace", text -> Graphemes.backspace(text, text.length()));
    }

    private static void addKind(Map<String, Consumer<CharSequence>> all, Boundary kind) {
        String name = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + "s";
        all.put(name, text -> {
            Boundaries.boundaries(text, kind);
            Boundaries.pieces(text, kind);
        });
        all.put(name + " from tokens", text -> {
            SegmentBuffer buffer = new SegmentBuffer(kind, 2000);
            String whole = text.toString();
            for (int start = 0; start < whole.length(); start += 33) {
                buffer.append(whole.substring(start, Math.min(start + 33, whole.length())));
            }
        });
        all.put(name + ", there and back", text -> {
            BreakIterator iterator = new BoundaryIterator(Source.of(text), kind);
            iterator.next(Integer.MAX_VALUE);
            iterator.next(Integer.MIN_VALUE);
        });
    }

    private static void addCuts(Map<String, Consumer<CharSequence>> all) {
        all.put("wrap", text -> Cuts.wrap(text, Limits.of(80, TextUnit.COLUMN)));
        all.put("wrap for a terminal", text -> Cuts.wrap(text, Limits.of(80, TextUnit.TERMINAL), "- ", "  "));
        all.put("ranges for a terminal", Splitter.of(Limits.of(80, TextUnit.TERMINAL))::splitPoints);
        all.put("strip escapes", Columns::stripEscapes);
        all.put(
                "trimmed pieces by a measure",
                Splitter.of(Limits.of(200, String::length))
                        .withCut(Cut.PARAGRAPH)
                        .withLayout(Layout.TRIMMED)::split);
        for (Cut cut : Cut.values()) {
            String by = " by " + cut.name().toLowerCase(Locale.ROOT);
            all.put("fit and truncate" + by, text -> {
                Limits half = Limits.of(text.length() / 2, TextUnit.UTF8).and(text.length() / 8, TextUnit.GRAPHEME);
                Cuts.fit(text, half, cut);
                Cuts.fitSuffix(text, half, cut);
                List.of(Side.values())
                        .forEach(side ->
                                Truncator.of(half).withCut(cut).withSide(side).truncate(text));
            });
            Splitter bytes = Splitter.of(Limits.of(40, TextUnit.UTF8)).withCut(cut);
            Splitter clusters = Splitter.of(Limits.of(3, TextUnit.GRAPHEME)).withCut(cut);
            all.put("split" + by, text -> {
                bytes.splitPoints(text);
                bytes.withOversize(Oversize.KEEP).splitPoints(text);
                clusters.splitPoints(text);
            });
            all.put("windows" + by, text -> {
                bytes.withOverlap(12, TextUnit.UTF8).split(text);
                clusters.withOverlap(1, TextUnit.GRAPHEME).split(text);
            });
        }
    }

    private static void addWholeCharacters(Map<String, Consumer<CharSequence>> all) {
        all.put("reverse", Graphemes::reverse);
        all.put("fold", text -> List.of(Equivalence.values()).forEach(level -> level.fold(text)));
        all.put("equivalent", text -> Equivalence.LOOSE.equivalent(text, text + "x"));
        all.put("distinct", text -> Graphemes.distinct(text, Equivalence.CASELESS));
        all.put("search", text -> {
            for (int length : new int[] {4, text.length() / 2}) {
                String needle = text.subSequence(2, 2 + length).toString();
                Graphemes.indexOf(text, needle);
                Graphemes.lastIndexOf(text, needle);
                Graphemes.replace(text, needle, "x");
            }
        });
        all.put("search by key", text -> {
            Needle.of("A. b", Equivalence.LENIENT, MatchKind.CLUSTERS).allIn(text);
            for (MatchKind kind : MatchKind.values()) {
                Needle needle = Needle.of(text.subSequence(2, 6), Equivalence.SEARCH, kind);
                needle.allIn(text);
                needle.lastIn(text);
            }
        });
        all.put("hash and remove accents", text -> Equivalence.SEARCH.hash(TextSearch.removeAccents(text)));
        all.put("UTF-32", text -> CodePoints.fromUtf32(CodePoints.toUtf32(text)));
        all.put("compare", text -> CodePoints.compare(text, text));
        all.put("repair", CodePoints::repair);
        all.put("letters", text -> {
            Alphabet hungarian = Alphabet.of("hu");
            hungarian.count(text);
            hungarian.boundaries(text);
            hungarian.countDistinct(text, Equivalence.CASELESS);
            hungarian.reverse(text);
        });
    }

    private static void visit(CharSequence text, int stride, IntConsumer query) {
        for (int offset = 0; offset <= text.length(); offset += stride) {
            query.accept(offset);
        }
    }

    private static void readInSmallBuffers(CharSequence text) {
        StringReader small = new StringReader(text.toString()) {
            @Override
            public int read(char[] buffer, int start, int length) throws IOException {
                return super.read(buffer, start, 33);
            }
        };
        try (GraphemeReader reader = new GraphemeReader(small)) {
            reader.graphemes().forEach(cluster -> {});
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
