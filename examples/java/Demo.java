import io.textel.Boundaries;
import io.textel.Boundary;
import io.textel.Cuts;
import io.textel.Equivalence;
import io.textel.Layout;
import io.textel.MatchKind;
import io.textel.Splitter;
import io.textel.TextSearch;
import io.textel.CodePoints;
import io.textel.Columns;
import io.textel.Cut;
import io.textel.Graphemes;
import io.textel.Limits;
import io.textel.Piece;
import io.textel.TextUnit;
import io.textel.Truncator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** Shows the clusters, words and lengths of the UTF-8 text on standard input, some ways to cut it, and then other jobs on samples. */
public final class Demo {
    private Demo() {}

    public static void main(String[] arguments) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int next = System.in.read(); next >= 0; next = System.in.read()) {
            bytes.write(next);
        }
        ByteBuffer input = ByteBuffer.wrap(bytes.toByteArray());
        try {
            show(StandardCharsets.UTF_8.newDecoder().decode(input).toString());
            showSamples();
        } catch (CharacterCodingException malformed) {
            System.err.println("demo: the text is not valid UTF-8");
            System.exit(1);
        }
    }

    private static void show(String text) throws IOException {
        int[] boundaries = Graphemes.boundaries(text);
        StringBuilder clusters = new StringBuilder();
        for (int index = 0; index + 1 < boundaries.length; index++) {
            String cluster = text.substring(boundaries[index], boundaries[index + 1]);
            clusters.append(" " + boundaries[index] + "[" + cluster + "]");
        }
        int naive = naiveCut(boundaries);
        int safe = Graphemes.floorBoundary(text, naive);

        print("text: " + text);
        print("clusters:" + clusters);
        StringBuilder words = new StringBuilder();
        for (Piece word : Boundaries.pieces(text, Boundary.NATURAL_WORD)) {
            words.append(" " + word.start() + "[" + text.substring(word.start(), word.end()) + "]");
        }
        print("words:" + words);
        print("length: " + Graphemes.count(text) + " clusters, " + CodePoints.count(text) + " code points, "
                + text.length() + " UTF-16 units, " + TextUnit.UTF8.count(text) + " UTF-8 bytes, " + Columns.count(text) + " columns");
        print("naive cut at " + naive + ": " + text.substring(0, naive));
        print("safe cut at " + safe + ": " + text.substring(0, safe));
        Truncator preview = Truncator.of(Limits.of(10, TextUnit.COLUMN)).withCut(Cut.WRAP);
        print("preview in 10 columns: " + preview.truncate(text));
    }

    private static void showSamples() throws IOException {
        print("sentences", Boundaries.iterate("Ask Dr. Lee today. She knows.", Boundary.NATURAL_SENTENCE));
        print("Thai words", Boundaries.iterate("แมวกินปลา", Boundary.NATURAL_WORD));
        String coloured = "\033[31mdisk is full\033[0m";
        print("coloured text: " + TextUnit.TERMINAL.count(coloured) + " columns, stripped: " + Columns.stripEscapes(coloured));
        print("help in 16 columns", Cuts.wrap("Print each file name", Limits.of(16, TextUnit.COLUMN), "-v  ", "    "));
        Splitter messages = Splitter.of(Limits.of(30, TextUnit.UTF16)).withCut(Cut.MARKDOWN).withLayout(Layout.TRIMMED);
        print("Markdown in 30 units", messages.format("```py\nalpha = 1\nbeta = 22\ngamma = 3\n```"));
        String recipe = "add ½ cup";
        Piece match = TextSearch.first(recipe, "1/2", Equivalence.LENIENT, MatchKind.CLUSTERS).get();
        print("lenient search for 1/2: " + recipe.substring(match.start(), match.end()));
    }

    /** An offset inside a cluster, if any is long enough to have one. */
    private static int naiveCut(int[] boundaries) {
        for (int index = 0; index + 1 < boundaries.length; index++) {
            if (boundaries[index + 1] - boundaries[index] > 1) {
                return boundaries[index] + 1;
            }
        }
        return boundaries[boundaries.length - 1] / 2;
    }

    private static void print(String title, Iterable<String> pieces) throws IOException {
        print(title + ": [" + String.join("][", pieces).replace("\n", "\\n") + "]");
    }

    /** Writes UTF-8 whatever the locale is. */
    private static void print(String line) throws IOException {
        System.out.write((CodePoints.repair(line) + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
