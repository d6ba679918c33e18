package io.textel;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/** Finds the native library among the package's resources, verified as the classes are, and loads a copy of it. */
final class Resources {
    private Resources() {}

    /** The name is relative to the package. */
    static void load(String name, String fileName, File folder) throws IOException {
        // Asking the class loader searches the JDK first and opens the JAR anew, which is a third of the first call.
        try (JarFile jar = plainJar()) {
            String owner = Resources.class.getName();
            String path = owner.substring(0, owner.lastIndexOf('.') + 1).replace('.', '/') + name;
            ZipEntry entry = jar == null ? null : jar.getEntry(path);
            // Either stream throws at its end if the entry has a digest that it does not match.
            try (InputStream library = entry != null ? jar.getInputStream(entry) : fromClassLoader(name)) {
                PrivateCopy.load(library, fileName, folder);
            }
        }
    }

    /**
     * Null unless the classes have no signers, and one of the JDK's loaders read them from a JAR file. Another loader
     * may have checks of its own.
     */
    private static @Nullable JarFile plainJar() {
        try {
            ClassLoader loader = Resources.class.getClassLoader();
            CodeSource source = Resources.class.getProtectionDomain().getCodeSource();
            boolean isPlain = (loader == null || loader.getClass().getClassLoader() == null)
                    && Resources.class.getSigners() == null
                    && source != null
                    && source.getLocation() != null;
            return isPlain ? new JarFile(new File(source.getLocation().toURI())) : null;
        } catch (IOException | URISyntaxException | RuntimeException notAPlainJar) {
            return null;
        }
    }

    private static InputStream fromClassLoader(String name) throws IOException {
        URL library = Resources.class.getResource(name);
        if (library == null) {
            // Some tools relocate classes and leave resources. They would rewrite this path if it were one string.
            library = Resources.class.getResource(String.join("/", "", "io", "textel", name));
        }
        if (library == null) {
            throw new FileNotFoundException("this JAR has no library for the platform");
        }
        URLConnection connection = library.openConnection();
        // A cached JAR is shared with other class loaders, and closes when one of them does.
        connection.setUseCaches(false);
        Object[] signers = Resources.class.getSigners();
        return signers != null && connection instanceof JarURLConnection
                ? signedBy(signers, (JarURLConnection) connection)
                : connection.getInputStream();
    }

    /** An entry that was added after the signing has no digest to fail. Its signers are known once it has been read. */
    private static InputStream signedBy(Object[] signers, JarURLConnection library) throws IOException {
        try (InputStream in = library.getInputStream()) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            PrivateCopy.transfer(in, bytes);
            Object[] found = library.getCertificates();
            if (found == null || !Arrays.asList(found).containsAll(Arrays.asList(signers))) {
                throw new SecurityException(library.getURL() + " is not signed as the classes are");
            }
            return new ByteArrayInputStream(bytes.toByteArray());
        }
    }
}
