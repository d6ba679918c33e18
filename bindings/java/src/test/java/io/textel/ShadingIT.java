package io.textel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import me.lucko.jarrelocator.JarRelocator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The package under other names, alone and beside itself. */
@Tag("thorough")
class ShadingIT {
    private static final String FILE_NAME = System.mapLibraryName("textel_jni");
    private static final String SHADED = "my_app.sháded.text";

    @TempDir
    Path folder;

    private Path shaded;

    @BeforeEach
    void relocate() throws IOException {
        shaded = folder.resolve("shaded.jar");
        new JarRelocator(Jvm.JAR.toFile(), shaded.toFile(), Map.of("io.textel", SHADED)).run();
    }

    @Test
    void alone() throws Exception {
        assertWorks(shaded.toString(), "-Dunused", SHADED);
    }

    @Test
    void besideTheOriginalInEitherOrder() throws Exception {
        assertWorks(shaded + File.pathSeparator + Jvm.JAR, "-Dunused", SHADED, "io.textel");
        assertWorks(shaded + File.pathSeparator + Jvm.JAR, "-Dunused", "io.textel", SHADED);
    }

    @Test
    void besideTheOriginalWhereExceptionsHaveNoStackTrace() throws Exception {
        assertWorks(shaded + File.pathSeparator + Jvm.JAR, "-XX:-StackTraceInThrowable", SHADED, "io.textel");
    }

    @Test
    void besideTheOriginalWithOneNamedLibrary() throws Exception {
        Path library = folder.resolve(FILE_NAME);
        try (FileSystem jar = FileSystems.newFileSystem(shaded)) {
            Files.move(libraryIn(jar, SHADED), library);
        }
        assertWorks(shaded + File.pathSeparator + Jvm.JAR, "-Dtextel.library.path=" + library, "io.textel", SHADED);
    }

    @Test
    void whereOnlyTheClassesWereMoved() throws Exception {
        try (FileSystem jar = FileSystems.newFileSystem(shaded)) {
            Files.createDirectories(libraryIn(jar, "io.textel").getParent());
            Files.move(libraryIn(jar, SHADED), libraryIn(jar, "io.textel"));
        }
        assertWorks(shaded.toString(), "-Dunused", SHADED);
    }

    private static Path libraryIn(FileSystem jar, String name) {
        return jar.getPath(name.replace('.', '/'), "native", Platform.current(), FILE_NAME);
    }

    /** Each copy is called back by the native side, and throws its own exception. */
    private void assertWorks(String classPath, String option, String... packages) throws Exception {
        StringBuilder calls = new StringBuilder();
        for (String name : packages) {
            calls.append("""
                    System.out.println($.Graphemes.count(new StringBuilder("🚀".repeat(300))));
                    System.out.println($.Cuts.fit("abcdef", $.Limits.of(4, String::length)));
                    try {
                        $.Cuts.split("🚀", $.Limits.of(1, $.TextUnit.UTF16));
                    } catch ($.DoesNotFitException expected) {
                        System.out.println(Thread.currentThread().getName());
                    }
                    """.replace("$", name));
        }
        String source = "class Main { public static void main(String[] arguments) { " + calls + " } }";
        Jvm.compile("-cp", classPath, "-d", folder, Files.writeString(folder.resolve("Main.java"), source));
        String path = classPath + File.pathSeparator + folder;
        assertEquals(
                "300\n4\nmain\n".repeat(packages.length),
                Jvm.output(Jvm.java(option, "--enable-native-access=ALL-UNNAMED", "-cp", path, "Main")));
    }
}
