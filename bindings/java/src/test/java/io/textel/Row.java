package io.textel;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** One row of the cases that all four languages share, with its arguments as Java takes them. */
final class Row {
    final String operation;
    final int[] input;
    final String expected;
    private final Map<String, String> arguments = new HashMap<>();
    private Limits limits = Limits.NONE;

    Row(String line) {
        String[] columns = line.split("\t", -1);
        operation = columns[0];
        input = parseHex(columns[2]);
        expected = columns[3];
        for (String argument : columns[1].split(" ", -1)) {
            String[] parts = argument.split("=", 2);
            if (parts[0].matches("grapheme|code_point|utf16|utf8|column|column_cjk|terminal|terminal_cjk")) {
                limits = limits.and(Long.parseLong(parts[1]), constant(TextUnit.class, parts[0]));
            } else if (parts[0].equals("measure")) {
                limits = limits.and(
                        Integer.parseInt(parts[1]),
                        text -> text.chars().map(unit -> unit < 0x80 ? 1 : 2).sum());
            } else if (parts.length == 2) {
                arguments.put(parts[0], parts[1]);
            }
        }
    }

    Limits limits() {
        return limits;
    }

    boolean has(String name) {
        return arguments.containsKey(name);
    }

    String word(String name) {
        return Objects.requireNonNull(arguments.get(name), name);
    }

    int number(String name) {
        return Integer.parseInt(word(name));
    }

    String text(String name) {
        return toText(parseHex(word(name)));
    }

    <E extends Enum<E>> E choice(Class<E> type, String name) {
        return constant(type, word(name));
    }

    Boundary kind() {
        return has("kind") ? choice(Boundary.class, "kind") : Boundary.GRAPHEME;
    }

    Equivalence equivalence() {
        return choice(Equivalence.class, "equivalence");
    }

    Set<SegmentClass> classes() {
        return Arrays.stream(word("classes").split(","))
                .filter(name -> !name.isEmpty())
                .map(name -> constant(SegmentClass.class, name))
                .collect(toSet());
    }

    Truncator truncator() {
        return Truncator.of(limits)
                .withCut(choice(Cut.class, "cut"))
                .withSide(choice(Side.class, "side"))
                .withMarker(text("marker"));
    }

    Splitter splitter() {
        Splitter splitter = Splitter.of(limits)
                .withCut(choice(Cut.class, "cut"))
                .withOversize(choice(Oversize.class, "oversize"))
                .withLayout(has("layout") ? choice(Layout.class, "layout") : Layout.WHOLE)
                .withMeasuredOverlap(has("measure_overlap") ? number("measure_overlap") : 0);
        if (!has("overlap")) {
            return splitter;
        }
        String[] overlap = word("overlap").split(":", 2);
        return splitter.withOverlap(Long.parseLong(overlap[1]), constant(TextUnit.class, overlap[0]));
    }

    Splitter formatter() {
        Splitter splitter = splitter().withIndent(textOrEmpty("first_indent"), textOrEmpty("indent"));
        return has("max_pieces") ? splitter.withMaxPieces(number("max_pieces"), textOrEmpty("marker")) : splitter;
    }

    private String textOrEmpty(String name) {
        return has(name) ? text(name) : "";
    }

    Needle needle() {
        return Needle.of(text("needle"), equivalence(), choice(MatchKind.class, "match"));
    }

    Alphabet alphabet() {
        return Alphabet.of(word("language"));
    }

    static String toText(int[] units) {
        return Arrays.stream(units)
                .mapToObj(unit -> String.valueOf((char) unit))
                .collect(joining());
    }

    /** Not {@code valueOf}, whose exception would pass for the library's. */
    private static <E extends Enum<E>> E constant(Class<E> type, String name) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow();
    }

    private static int[] parseHex(String values) {
        return Arrays.stream(values.split("[ ,]"))
                .filter(value -> !value.isEmpty())
                .mapToInt(value -> Integer.parseUnsignedInt(value, 16))
                .toArray();
    }
}
