import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Usage: FOLDER FILE... Writes each file's word boundaries, one to a line, under its name in the folder. */
final class Icu4jWords {
    private Icu4jWords() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        BreakIterator words = BreakIterator.getWordInstance(ULocale.ROOT);
        for (int index = 1; index < arguments.length; index++) {
            Path file = Path.of(arguments[index]);
            List<String> offsets = new ArrayList<>();
            words.setText(Files.readString(file));
            for (int at = words.first(); at != BreakIterator.DONE; at = words.next()) {
                offsets.add(Integer.toString(at));
            }
            Files.write(folder.resolve(file.getFileName()), offsets);
        }
    }
}
