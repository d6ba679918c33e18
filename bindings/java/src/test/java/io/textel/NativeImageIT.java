package io.textel;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Holds the JAR's metadata for GraalVM to the JNI crate's source, which tracing a run would not cover. */
class NativeImageIT {
    @Test
    void itListsJustWhatTheNativeSideLooksUp() throws Exception {
        Set<String> lookedUp = new HashSet<>(Set.of("<init>"));
        try (Stream<Path> files = Files.list(Path.of("jni/src/jvm"))) {
            for (Path file : files.toList()) {
                matches("\\bc\"([\\w/]+)\"", Files.readString(file)).forEach(name -> lookedUp.add(name.group(1)));
            }
        }
        // These are reached through an object or on the stack.
        lookedUp.addAll(
                Set.of("io/textel/Native", "io/textel/Measurer", "io/textel/Source$Copier", "java/lang/String"));
        // A native image has stack traces, so it never asks for OpenJDK's record of who is loading.
        lookedUp.removeAll(Set.of("jdk/internal/loader/NativeLibraries", "getFromClass"));
        assertEquals(
                lookedUp,
                matches("\"name\": \"(.*?)\"", read("jni-config.json"))
                        .map(name -> name.group(1).replace('.', '/'))
                        .collect(toSet()));
    }

    @Test
    void eachListedMethodExists() throws Exception {
        for (MatchResult entry : matches("\"name\": \"(.*?)\", \"methods\": (.*)", read("jni-config.json"))
                .toList()) {
            Class<?> type = Class.forName(entry.group(1));
            Set<String> declared = Stream.<Executable[]>of(type.getDeclaredMethods(), type.getConstructors())
                    .flatMap(Arrays::stream)
                    .map(call -> (call.getName().equals(type.getName()) ? "<init>" : call.getName())
                            + Arrays.stream(call.getParameterTypes())
                                    .map(parameter -> '"' + parameter.getTypeName() + '"')
                                    .collect(joining(", ")))
                    .collect(toSet());
            matches("\"name\": \"(.*?)\", \"parameterTypes\": \\[(.*?)\\]\\}", entry.group(2))
                    .forEach(
                            method -> assertTrue(declared.contains(method.group(1) + method.group(2)), method.group()));
        }
    }

    @Test
    void itIncludesTheLibrary() throws IOException {
        String pattern = matches("\"pattern\": \"(.*?)\"", read("resource-config.json"))
                .findFirst()
                .orElseThrow()
                .group(1);
        assertTrue(("io/textel/native/" + Platform.current() + "/" + System.mapLibraryName("textel_jni"))
                .matches(pattern));
    }

    private static Stream<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results();
    }

    private static String read(String name) throws IOException {
        try (ZipFile jar = new ZipFile(Jvm.JAR.toFile())) {
            byte[] bytes = jar.getInputStream(jar.getEntry("META-INF/native-image/io.textel/textel/" + name))
                    .readAllBytes();
            return new String(bytes, StandardCharsets.UTF_8);
        }
    }
}
