package io.textel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs that Java 8 compiles print there what they print on this JVM. */
@Tag("thorough")
class Java8IT {
    private static final String HOME = System.getenv().getOrDefault("TEXTEL_JDK_8", "");

    @TempDir
    Path folder;

    @BeforeEach
    void needJava8() throws Exception {
        if (HOME.isEmpty()) {
            System.out.println("skipped: Java 8, which `make test-thorough-java` installs");
            abort();
        }
        assertTrue(Jvm.output(onJava8("java", Jvm.java("-version"))).contains("\"1.8."));
    }

    @Test
    void theDemo() throws Exception {
        assertTrue(printedOnBoth("examples/java", "Demo", "-Dunused").contains("🇨🇿"));
    }

    @Test
    void everyPublicMethod() throws Exception {
        for (String option : new String[] {"-Dunused", "-XX:-StackTraceInThrowable"}) {
            String printed = printedOnBoth("bindings/java/src/test/java/io/textel/programs", "Tour", option);
            assertTrue(printed.lines().count() > 150, printed);
        }
    }

    private String printedOnBoth(String sources, String name, String option) throws Exception {
        String source =
                Samples.REPOSITORY.resolve(sources).resolve(name + ".java").toString();
        ProcessBuilder compiler = Jvm.java("-encoding", "UTF-8", "-cp", Jvm.JAR, "-d", folder, source);
        compiler.command().remove("-Xcheck:jni");
        Jvm.output(onJava8("javac", compiler));

        String main = name.equals("Demo") ? name : "io.textel.programs." + name;
        ProcessBuilder jvm = Jvm.java(option, "-cp", Jvm.JAR + File.pathSeparator + folder, main)
                .redirectInput(
                        Files.writeString(folder.resolve("input"), "Hi 🇨🇿").toFile());
        jvm.command().add(1, "--enable-native-access=ALL-UNNAMED");
        String here = Jvm.output(jvm);
        jvm.command().remove(1);
        assertEquals(here, Jvm.output(onJava8("java", jvm)));
        return here;
    }

    private static ProcessBuilder onJava8(String program, ProcessBuilder builder) {
        builder.command().set(0, Path.of(HOME, "bin", program).toString());
        // Or -Xcheck:jni would report the signal that a shell ignores for a job in the background.
        builder.command().add(1, program.equals("java") ? "-Xrs" : "-J-Xrs");
        return builder;
    }
}
