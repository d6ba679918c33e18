package io.textel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What is released. */
class JarIT {
    private static final Path BASELINE = Path.of("api-baseline.txt");

    /** The surface is also written beside the JAR, for {@code make baseline-java} to add to the baseline. */
    @Test
    void nothingInTheBaselineIsRemovedOrChanged() throws IOException {
        Set<String> surface = new TreeSet<>();
        PublicApi.classes().stream().flatMap(JarIT::describe).forEach(surface::add);
        Files.write(Jvm.JAR.resolveSibling("api.txt"), surface);

        List<String> baseline = Files.readAllLines(BASELINE);
        assertTrue(baseline.contains("public static int io.textel.Graphemes.count(java.lang.CharSequence)"));
        assertEquals(
                List.of(),
                baseline.stream().filter(line -> !surface.contains(line)).toList(),
                "gone");
    }

    private static Stream<String> describe(Class<?> type) {
        Object[] constants = type.isEnum() ? type.getEnumConstants() : new Object[0];
        return Stream.of(
                        Stream.of(type.toGenericString() + " extends "
                                + type.getGenericSuperclass().getTypeName()),
                        Arrays.stream(type.getGenericInterfaces())
                                .map(parent -> type.getName() + " implements " + parent.getTypeName()),
                        Arrays.stream(constants)
                                .map(value -> type.getName() + "." + value + " = " + ((Enum<?>) value).ordinal()),
                        PublicApi.members(type).map(JarIT::describe))
                .flatMap(lines -> lines);
    }

    private static String describe(Member member) {
        return member instanceof Field field ? field.toGenericString() : ((Executable) member).toGenericString();
    }

    @Test
    void itIsANamedModuleThatNeedsNoOther() {
        ModuleDescriptor module =
                ModuleFinder.of(Jvm.JAR).find("io.textel").orElseThrow().descriptor();
        assertEquals("[io.textel]", module.exports().toString());
        assertEquals(
                List.of("java.base"),
                module.requires().stream().map(ModuleDescriptor.Requires::name).toList());
    }

    @Test
    void itHoldsJava8ClassesLibrariesAndLicencesOnly() throws IOException {
        String others = "io/textel/native/[a-z0-9-]+/(lib)?textel_jni\\.\\w+|META-INF/.*|.*/";
        try (ZipFile jar = new ZipFile(Jvm.JAR.toFile())) {
            List<String> names = jar.stream().map(ZipEntry::getName).toList();
            assertTrue(
                    names.containsAll(List.of("META-INF/LICENSE-APACHE", "META-INF/LICENSE-MIT", "META-INF/NOTICE")));
            for (String name : names) {
                if (name.matches("io/textel/[^/]+\\.class")) {
                    byte[] header = jar.getInputStream(jar.getEntry(name)).readNBytes(8);
                    assertEquals(52, ByteBuffer.wrap(header).getShort(6), name);
                } else {
                    assertTrue(name.matches(others), name);
                }
            }
        }
    }

    /** A process may hold the C library too, of any version. An export's name is text in every format. */
    @Test
    void itsLibrariesExportOnlyTheirEntry() throws IOException {
        String header = Files.readString(Samples.REPOSITORY.resolve("include/textel.h"));
        List<String> foreign = new ArrayList<>(List.of("Java_io_"));
        Pattern.compile("(textel_\\w+)\\(")
                .matcher(header)
                .results()
                .forEach(function -> foreign.add(function.group(1)));
        assertTrue(foreign.contains("textel_count"));
        try (ZipFile jar = new ZipFile(Jvm.JAR.toFile())) {
            for (ZipEntry library : jar.stream()
                    .filter(entry -> entry.getName().contains("textel_jni."))
                    .toList()) {
                String bytes = new String(jar.getInputStream(library).readAllBytes(), StandardCharsets.ISO_8859_1);
                assertTrue(bytes.contains("JNI_OnLoad"), library.getName());
                assertEquals(ZipEntry.STORED, library.getMethod(), "inflating it would slow the first call");
                assertEquals(List.of(), foreign.stream().filter(bytes::contains).toList(), library.getName());
            }
        }
    }

    @Test
    @Tag("thorough")
    void itNamesAllThatItsLibraryContains() throws IOException {
        try (JarFile jar = new JarFile(Jvm.JAR.toFile())) {
            String licences = jar.getManifest().getMainAttributes().getValue("Bundle-License");
            assertEquals(
                    "\"(MIT OR Apache-2.0) AND Unicode-3.0 AND ISC AND BSD-2-Clause AND BSD-3-Clause AND NAIST-2003\"",
                    licences);
            ZipEntry entry = jar.getEntry("META-INF/THIRD-PARTY-LICENSES");
            if (entry == null) {
                System.out.println("skipped: the third-party list, which `make test-thorough-java` collects");
                abort();
            }
            String list = new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
            for (String part : List.of("jni-sys", "unicode-segmentation", "standard library", "miniz_oxide")) {
                assertTrue(list.contains(part), part);
            }
        }
    }

    @Test
    void itHasTheNoticesOfItsDictionaries() throws IOException {
        assertEquals(3, Boundaries.count("แมวกินปลา", Boundary.NATURAL_WORD));
        try (ZipFile jar = new ZipFile(Jvm.JAR.toFile())) {
            byte[] notice = jar.getInputStream(jar.getEntry("META-INF/NOTICE")).readAllBytes();
            for (String dictionary : List.of("cjdict", "laodict", "burmesedict")) {
                assertTrue(new String(notice, StandardCharsets.UTF_8).contains(dictionary), dictionary);
            }
        }
    }

    @Test
    void itsLibraryHasItsVersion() {
        assertEquals(System.getProperty("textel.version"), Textel.version());
    }
}
