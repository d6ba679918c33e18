package io.textel;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the cases that all four languages share. */
class VectorsTest {
    @TestFactory
    Stream<DynamicTest> everyVector() throws IOException {
        return Files.readAllLines(Samples.REPOSITORY.resolve("tests/vectors.tsv")).stream()
                .filter(line -> !line.startsWith("#") && !line.isEmpty())
                .skip(1)
                .map(line -> dynamicTest(line, () -> check(new Row(line))));
    }

    private static void check(Row row) {
        for (CharSequence text : Samples.forms(Row.toText(row.input))) {
            assertEquals(row.expected, outcome(row, text), "on a " + text.getClass());
        }
    }

    private static String outcome(Row row, CharSequence text) {
        try {
            return show(run(row, text));
        } catch (DoesNotFitException error) {
            return "does_not_fit";
        } catch (IndexOutOfBoundsException error) {
            return "out_of_range";
        } catch (IllegalArgumentException error) {
            boolean hasIndex = row.operation.equals("from_utf32");
            return "invalid_argument" + (hasIndex ? error.getMessage().replaceAll(".*index( \\d+).*", "$1") : "");
        }
    }

    private static Object run(Row row, CharSequence text) {
        return switch (row.operation) {
            case "count" -> row.choice(TextUnit.class, "unit").count(text);
            case "boundaries" -> Kinds.boundaries(row.kind(), text);
            case "boundary_batch" -> inBatches(row, Source.of(text));
            case "stream" -> streamed(row, text);
            case "is_boundary" -> Kinds.call(row.kind(), "isBoundary", text, row.number("offset"));
            case "floor", "ceil", "next", "previous" ->
                Kinds.call(row.kind(), row.operation + "Boundary", text, row.number("offset"));
            case "settled" -> Boundaries.settled(text, row.kind());
            case "is_mandatory_break" -> LineBreaks.isMandatory(text, row.number("offset"));
            case "backspace" -> Graphemes.backspace(text, row.number("offset"));
            case "segments" -> segments(row, text);
            case "replace_segments" -> replaceSegments(row, text);
            case "convert" ->
                Offsets.convert(
                        text,
                        row.number("offset"),
                        row.choice(TextUnit.class, "from"),
                        row.choice(TextUnit.class, "to"),
                        row.choice(Rounding.class, "rounding"));
            case "fit" -> Cuts.fit(text, row.limits(), row.choice(Cut.class, "cut"));
            case "fit_suffix" -> Cuts.fitSuffix(text, row.limits(), row.choice(Cut.class, "cut"));
            case "truncate" -> row.truncator().truncate(text);
            case "plan_truncation" -> row.truncator().plan(text);
            case "split" -> row.splitter().splitPoints(text);
            case "windows", "pieces" -> row.splitter().pieces(text);
            case "format" -> eachEndedByABar(row.formatter().format(text));
            case "strip_escapes" -> Columns.stripEscapes(text);
            case "reverse" -> Graphemes.reverse(text);
            case "remove_accents" -> TextSearch.removeAccents(text);
            case "fold" -> row.equivalence().fold(text);
            case "equivalent" -> row.equivalence().equivalent(text, row.text("other"));
            case "hash" -> row.equivalence().hash(text) == row.equivalence().hash(row.text("other"));
            case "count_distinct" -> Graphemes.countDistinct(text, row.equivalence());
            case "distinct" -> Graphemes.distinct(text, row.equivalence());
            case "find" -> offsetIfFound(find(row, text));
            case "find_all" -> Graphemes.indexesOf(text, row.text("needle"));
            case "search", "search_prepared" -> search(row, text);
            case "search_all" -> row.needle().allIn(text);
            case "to_utf32" -> new StringBuilder(hex(Arrays.stream(CodePoints.toUtf32(text))));
            case "from_utf32" -> CodePoints.fromUtf32(row.input);
            case "compare" -> CodePoints.compare(text, row.text("other"));
            case "find_lone_surrogate" -> offsetIfFound(CodePoints.indexOfLoneSurrogate(text));
            case "repair" -> CodePoints.repair(text);
            case "count_letters" -> row.alphabet().count(text);
            case "letter_boundaries" -> row.alphabet().boundaries(text);
            case "count_distinct_letters" -> row.alphabet().countDistinct(text, row.equivalence());
            case "reverse_letters" -> row.alphabet().reverse(text);
            default -> throw new AssertionError("no such operation: " + row.operation);
        };
    }

    /** The iterators choose their own batches, so this asks the native method that they use. */
    private static int[] inBatches(Row row, Source text) {
        int direction = row.word("direction").equals("forward") ? Native.FORWARD : Native.BACKWARD;
        int capacity = row.number("capacity");
        int[] batch = new int[capacity + 1];
        IntStream.Builder all = IntStream.builder();
        int from = direction == Native.FORWARD ? 0 : text.length();
        int found;
        do {
            found = Native.boundaryBatch(
                    text.holder, text.span, row.kind().ordinal(), direction, from, batch, capacity);
            Arrays.stream(batch, 1, found + 1).forEach(all);
            from = batch[found];
        } while (found == capacity && found > 0);
        return all.build().toArray();
    }

    private static int[] streamed(Row row, CharSequence text) {
        BoundaryScanner scanner = new BoundaryScanner(row.kind());
        IntStream.Builder all = IntStream.builder();
        for (int start = 0; start < text.length(); start += row.number("buffer")) {
            int end = Math.min(start + row.number("buffer"), text.length());
            scanner.feed(text.subSequence(start, end), boundary -> all.add((int) boundary));
        }
        scanner.finish(boundary -> all.add((int) boundary));
        return all.build().toArray();
    }

    private static Object segments(Row row, CharSequence text) {
        if (isEmoji(row)) {
            return Emoji.pieces(text, row.classes().contains(SegmentClass.PICTOGRAPH));
        }
        return row.kind().compareTo(Boundary.WORD) >= 0
                ? Kinds.call(row.kind(), "pieces", text, row.classes())
                : Boundaries.pieces(text, row.kind(), row.classes());
    }

    private static String replaceSegments(Row row, CharSequence text) {
        return isEmoji(row)
                ? Emoji.replace(text, row.text("replacement"), row.classes().contains(SegmentClass.PICTOGRAPH))
                : new Segments(text, row.kind(), SegmentClass.bits(row.classes())).replace(row.text("replacement"));
    }

    private static boolean isEmoji(Row row) {
        return row.kind() == Boundary.GRAPHEME
                && row.classes().contains(SegmentClass.EMOJI)
                && Set.of(SegmentClass.EMOJI, SegmentClass.PICTOGRAPH).containsAll(row.classes());
    }

    /** Backwards, a vector says where the match must end, and Java where it may start. */
    private static int find(Row row, CharSequence text) {
        String needle = row.text("needle");
        return row.word("direction").equals("forward")
                ? Graphemes.indexOf(text, needle, row.number("from"))
                : Graphemes.lastIndexOf(text, needle, row.number("from") - needle.length());
    }

    /** Java tells only whether there is a prefix or a suffix, so the nearest match stands for its range. */
    private static Optional<Piece> search(Row row, CharSequence text) {
        Needle needle = row.needle();
        int from = row.number("from");
        return switch (row.word("seek")) {
            case "first" -> needle.firstIn(text, from);
            case "last" -> needle.lastIn(text, from);
            case "prefix" ->
                needle.firstIn(text, from).filter(match -> needle.isPrefixOf(text.subSequence(from, text.length())));
            case "suffix" -> needle.lastIn(text, from).filter(match -> needle.isSuffixOf(text.subSequence(0, from)));
            default -> throw new AssertionError("no such seek: " + row.word("seek"));
        };
    }

    private static StringBuilder eachEndedByABar(List<String> pieces) {
        return new StringBuilder(
                pieces.stream().map(piece -> (show(piece) + " |").strip()).collect(joining(" ")));
    }

    private static Optional<Integer> offsetIfFound(int offset) {
        return Optional.of(offset).filter(found -> found != -1);
    }

    private static String show(Object result) {
        if (result instanceof String text) {
            return hex(text.chars());
        } else if (result instanceof int[] numbers) {
            return show(Arrays.stream(numbers).boxed().toList());
        } else if (result instanceof Optional<?> found) {
            return found.map(VectorsTest::show).orElse("not_found");
        } else if (result instanceof Iterable<?> all) {
            return Views.stream(all.iterator()).map(VectorsTest::show).collect(joining(" "));
        } else if (result instanceof Piece piece) {
            return piece.start() + " " + piece.end();
        } else if (result instanceof Truncation plan) {
            return plan.headEnd() + " " + plan.tailStart() + " " + plan.marker().length();
        } else if (result instanceof Tally tally) {
            return tally.start() + " " + (tally.start() + tally.grapheme().length()) + " " + tally.count();
        }
        return result.toString();
    }

    private static String hex(IntStream values) {
        return values.mapToObj(value -> String.format(Locale.ROOT, "%04X", value))
                .collect(joining(" "));
    }
}
