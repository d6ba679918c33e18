package io.textel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.textel.programs.Load;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Tag("thorough")
class LoadingIT {
    private static final String FILE_NAME = System.mapLibraryName("textel_jni");
    private static final String FROM_EACH_LOADER = "[300, 300, 300, 300]\n";

    @TempDir
    Path folder;

    /** The JAR without this platform's library. */
    private Path bareJar;

    private Path library;

    @BeforeEach
    void takeTheLibraryOutOfAJar() throws IOException {
        bareJar = Files.copy(Jvm.JAR, folder.resolve("bare.jar"));
        library = Files.createDirectory(folder.resolve("a library")).resolve(FILE_NAME);
        try (FileSystem jar = FileSystems.newFileSystem(bareJar)) {
            Files.move(jar.getPath("io/textel/native", Platform.current(), FILE_NAME), library);
        }
    }

    @Test
    void theJarAloneOnTheClassPathAndOnTheModulePath() throws Exception {
        Path jar = Files.copy(Jvm.JAR, folder.resolve("renamed.jar"));
        Path module = Files.writeString(folder.resolve("module-info.java"), "module app { requires io.textel; }");
        Path main = Files.writeString(folder.resolve("Main.java"), """
                package app;
                class Main {
                    public static void main(String[] arguments) {
                        System.out.print(io.textel.Graphemes.count(new StringBuilder("🚀".repeat(500))));
                    }
                }
                """);
        Jvm.compile("-p", jar, "-d", folder.resolve("classes"), module, main);
        String path = "classes" + File.pathSeparator + "renamed.jar";
        for (ProcessBuilder jvm : List.of(
                Jvm.java("--enable-native-access=ALL-UNNAMED", "-cp", path, "app.Main"),
                Jvm.java("--enable-native-access=io.textel", "-p", path, "-m", "app/app.Main"))) {
            assertEquals("500", Jvm.output(jvm.directory(folder.toFile())));
        }
    }

    @Test
    void severalClassLoadersFromEachPlace() throws Exception {
        assertEquals(FROM_EACH_LOADER, load(Jvm.JAR, "loaders"));
        assertEquals(FROM_EACH_LOADER, load(bareJar, "loaders", "-Dtextel.library.path=" + library));
        assertEquals(FROM_EACH_LOADER, load(bareJar, "loaders", "-Djava.library.path=" + library.getParent()));
    }

    @Test
    void thePathPropertyTakesAFolderAndNeedsNoTemporaryOne() throws Exception {
        String path = "-Dtextel.library.path=" + library.getParent();
        assertEquals("3\n", load(bareJar, "once", path, "-Dtextel.tmpdir=" + bareJar));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it keeps a loaded file until a later run")
    void severalJvmsStartTogetherAndLeaveNothing() throws Exception {
        Path shared = folder.resolve("not/yet/there");
        List<Process> jvms = new ArrayList<>();
        for (int started = 0; started < 6; started++) {
            jvms.add(Jvm.program(Jvm.JAR, Load.class, "once", "-Dtextel.tmpdir=" + shared)
                    .start());
        }
        for (Process jvm : jvms) {
            assertEquals("3\n", Jvm.output(jvm));
        }
        assertEquals(List.of(), List.of(shared.toFile().list()));
    }

    @Test
    void anInterruptedThreadLoadsAndStaysInterrupted() throws Exception {
        assertEquals("3 true\n", load(Jvm.JAR, "interrupted"));
    }

    @Test
    void theCallersThreadMayBeLocked() throws Exception {
        assertEquals("3\n", load(Jvm.JAR, "locked-thread"));
    }

    @Test
    void aFailureSaysWhatWasTriedAndWhatToDo() throws Exception {
        assertMentions(
                load(bareJar, "failing", "-Djava.library.path=nowhere"),
                "native/" + Platform.current() + "/" + FILE_NAME,
                "has no library for the platform",
                "java.library.path, nowhere",
                "-Dtextel.library.path=",
                "-Dtextel.tmpdir=",
                "--enable-native-access");
    }

    @Test
    void anUnusableTemporaryFolderIsNamedAndPassedOver() throws Exception {
        String notAFolder = "-Dtextel.tmpdir=" + bareJar;
        assertMentions(load(Jvm.JAR, "failing", notAFolder), "copied to " + bareJar, "noexec");
        assertEquals("3\n", load(Jvm.JAR, "once", notAFolder, "-Djava.library.path=" + library.getParent()));
    }

    @Test
    void aWrongPathIsNotPassedOver() throws Exception {
        Path missing = folder.resolve("missing.so");
        String message = load(Jvm.JAR, "failing", "-Dtextel.library.path=" + missing);
        assertMentions(message, "textel.library.path, " + missing);
        assertFalse(message.contains("java.library.path"), message);
    }

    @Test
    void whatAJvmSaysOfNativeAccessIsPassedOn() throws Exception {
        ProcessBuilder jvm = Jvm.program(Jvm.JAR, Load.class, "failing");
        // Before JDK 24 a JVM has no such rule, and loads the library.
        boolean canDeny = Runtime.version().feature() >= 24;
        jvm.command().removeIf(option -> option.startsWith("--enable-native-access"));
        jvm.command().addAll(1, canDeny ? List.of("--illegal-native-access=deny") : List.of());
        assertMentions(Jvm.output(jvm), canDeny ? "IllegalCallerException" : "no failure");
    }

    @Test
    @EnabledForJreRange(max = JRE.JAVA_23, disabledReason = "later JVMs have no security manager")
    void underASecurityManagerOnlyTheJarsPermissionsCount() throws Exception {
        assertTrue(loadWith("once", "permission java.security.AllPermission;").endsWith("\n3\n"));
        String advised = """
                permission java.lang.RuntimePermission "loadLibrary.*";
                permission java.util.PropertyPermission "*", "read";
                permission java.io.FilePermission "${java.io.tmpdir}", "read";
                permission java.io.FilePermission "${java.io.tmpdir}${/}-", "read,write,delete";
                """;
        assertTrue(loadWith("once", advised).endsWith("\n3\n"));
        assertTrue(loadWith("root-group", advised).endsWith("\n3\n"));
        assertMentions(loadWith("failing", ""), "AccessControlException", "Grant textel's JAR");
    }

    private String loadWith(String way, String permissions) throws Exception {
        String grant = "grant codeBase \"" + Jvm.JAR.toUri() + "\" {" + permissions + "};";
        Path policy = Files.writeString(folder.resolve("policy"), grant);
        // In the root group, the program installs the manager once it has its thread.
        String manager = "-Djava.security.manager" + (way.equals("root-group") ? "=allow" : "");
        return load(Jvm.JAR, way, manager, "-Djava.security.policy==" + policy);
    }

    @Test
    void theFirstCallSeedsNoGeneratorAndLinksNoLambda() throws Exception {
        String classes = load(Jvm.JAR, "once", "-verbose:class");
        String duringLoad = classes.substring(classes.indexOf("io.textel.Graphemes "));
        assertMentions(duringLoad, "io.textel.PrivateCopy ");
        for (String slow : List.of("SecureRandom", "$$Lambda", "java.util.regex")) {
            assertFalse(duringLoad.contains(slow), slow);
        }
    }

    private static String load(Path jar, String way, String... options) throws Exception {
        return Jvm.output(Jvm.program(jar, Load.class, way, options));
    }

    private static void assertMentions(String message, String... parts) {
        for (String part : parts) {
            assertTrue(message.contains(part), "no " + part + " in: " + message);
        }
    }
}
