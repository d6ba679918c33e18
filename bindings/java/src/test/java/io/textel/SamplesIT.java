package io.textel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.knuddels.jtokkit.Encodings;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the example, and the samples that {@code make test-java} takes from the manual. */
class SamplesIT {
    private static final Pattern WHOLE_CLASS = Pattern.compile("(?m)^public (?:final )?class (\\w+)");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> everySampleInTheManual() {
        String extracted = System.getenv("TEXTEL_JAVA_SAMPLES");
        if (extracted == null) {
            System.out.println("skipped: the manual's samples, which `make test-java` extracts");
            return Stream.empty();
        }
        return Arrays.stream(new File(extracted).listFiles((ignored, name) -> name.endsWith(".java")))
                .sorted()
                .map(sample -> dynamicTest(sample.getName(), () -> check(sample.toPath())));
    }

    private void check(Path sample) throws Exception {
        String source = Files.readString(sample);
        Matcher wholeClass = WHOLE_CLASS.matcher(source);
        String name = "Sample";
        if (wholeClass.find()) {
            name = wholeClass.group(1);
        } else {
            String main = "public class Sample { public static void main(String[] commandLine) throws Exception {";
            source = source.replaceFirst("^((?:import .*\n|\n)*)", "$1" + main) + "}}";
        }
        String base = sample.getFileName().toString().replace(".java", "");
        Path file = Files.createDirectory(folder.resolve(base)).resolve(name + ".java");
        ProcessBuilder jvm = compile(Files.writeString(file, source), file.getParent());
        jvm.command()
                .addAll(
                        1,
                        List.of("-ea", "-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"));
        String printed = Jvm.output(jvm);
        Path expected = sample.resolveSibling(base + ".out");
        if (Files.exists(expected)) {
            assertEquals(Files.readString(expected), printed, base);
        }
    }

    @Test
    void theDemoReadsAndWritesUtf8InAnyLocale() throws Exception {
        ProcessBuilder demo = compile(Samples.REPOSITORY.resolve("examples/java/Demo.java"), folder);
        demo.environment().put("LC_ALL", "C");
        Path input = folder.resolve("input");
        demo.redirectInput(Files.writeString(input, "x🚀y").toFile());
        assertEquals("""
                text: x🚀y
                clusters: 0[x] 1[🚀] 3[y]
                words: 0[x] 3[y]
                length: 3 clusters, 3 code points, 4 UTF-16 units, 6 UTF-8 bytes, 4 columns
                naive cut at 2: x\uFFFD
                safe cut at 1: x
                preview in 10 columns: x🚀y
                sentences: [Ask Dr. Lee today. ][She knows.]
                Thai words: [แมว][กิน][ปลา]
                coloured text: 12 columns, stripped: disk is full
                help in 16 columns: [-v  Print each][    file name]
                Markdown in 30 units: [```py\\nalpha = 1\\nbeta = 22\\n```][```py\\ngamma = 3\\n```]
                lenient search for 1/2: ½
                """, Jvm.output(demo));

        Files.write(input, new byte[] {'x', (byte) 0xFF});
        Process refusal = demo.start();
        assertTrue(new String(refusal.getInputStream().readAllBytes(), StandardCharsets.UTF_8).contains("not valid"));
        assertEquals(1, refusal.waitFor());
    }

    private static ProcessBuilder compile(Path source, Path classes) throws URISyntaxException {
        Path tokenizer = Path.of(Encodings.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        String classPath = Jvm.JAR + File.pathSeparator + tokenizer;
        Jvm.compile("-cp", classPath, "-d", classes, source);
        String main = source.getFileName().toString().replace(".java", "");
        return Jvm.java("--enable-native-access=ALL-UNNAMED", "-cp", classPath + File.pathSeparator + classes, main)
                .directory(classes.toFile());
    }
}
