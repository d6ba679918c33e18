package io.textel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.textel.programs.Load;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A signature covers the native library as it covers the classes. */
@Tag("thorough")
class SignedJarIT {
    private static final String LIBRARY =
            "io/textel/native/" + Platform.current() + "/" + System.mapLibraryName("textel_jni");

    @TempDir
    static Path folder;

    private static Path signed;

    @BeforeAll
    static void signTheJar() throws Exception {
        tool("keytool", "-genkeypair", "-keyalg", "RSA", "-dname", "CN=test", "-alias", "test");
        signed = Files.copy(Jvm.JAR, folder.resolve("signed.jar"));
        tool("jarsigner", signed.toString(), "test");
    }

    @Test
    void anIntactJarLoads() throws Exception {
        assertEquals("3\n", Jvm.output(Jvm.program(signed, Load.class, "once")));
        assertEquals("3\n", Jvm.output(onTheModulePath(signed, "once")));
    }

    @Test
    void aChangedLibraryIsRefused() throws Exception {
        Path changed = Files.copy(signed, folder.resolve("changed.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(changed)) {
            // With a byte more it would still load.
            Files.write(jar.getPath(LIBRARY), new byte[1], StandardOpenOption.APPEND);
        }
        assertRefused("digest error", Jvm.program(changed, Load.class, "failing"));
        assertRefused("digest error", onTheModulePath(changed, "failing"));
    }

    @Test
    void aLibraryThatWasAddedAfterTheSigningIsRefused() throws Exception {
        Path added = Files.copy(Jvm.JAR, folder.resolve("added.jar"));
        Path library = folder.resolve("library");
        try (FileSystem jar = FileSystems.newFileSystem(added)) {
            Files.move(jar.getPath(LIBRARY), library);
        }
        tool("jarsigner", added.toString(), "test");
        try (FileSystem jar = FileSystems.newFileSystem(added)) {
            Files.move(library, jar.getPath(LIBRARY));
        }
        assertRefused("is not signed as the classes are", Jvm.program(added, Load.class, "failing"));
    }

    @Test
    void aClassLoaderOfTheHostsOwnIsAsked() throws Exception {
        assertTrue(Jvm.output(Jvm.program(Jvm.JAR, Load.class, "strict-loader")).contains("the host refuses"));
    }

    private static void assertRefused(String reason, ProcessBuilder jvm) throws Exception {
        String message = Jvm.output(jvm);
        assertTrue(message.contains(reason), message);
        assertFalse(message.contains("Grant"), message);
    }

    private static ProcessBuilder onTheModulePath(Path jar, String way) {
        return Jvm.program(
                jar,
                Load.class,
                way,
                "-p",
                jar.toString(),
                "--add-modules=io.textel",
                "--enable-native-access=io.textel");
    }

    private static void tool(String name, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", name).toString());
        command.addAll(List.of("-keystore", folder.resolve("keys").toString(), "-storepass", "for-a-test"));
        command.addAll(List.of(arguments));
        Jvm.output(new ProcessBuilder(command).redirectErrorStream(true));
    }
}
