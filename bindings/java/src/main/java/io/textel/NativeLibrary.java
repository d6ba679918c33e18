package io.textel;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.AccessController;
import java.security.PrivilegedAction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds and loads the JNI library, once for each copy of this class.
 *
 * <p>Nothing on this path uses a lambda: a JVM's first costs more than all the rest.
 */
final class NativeLibrary implements PrivilegedAction<Boolean> {
    private static final String NAME = "textel_jni";
    private static final String PATH_PROPERTY = "textel.library.path";
    private static final String FOLDER_PROPERTY = "textel.tmpdir";

    /** Kept and not thrown, or only the first caller would learn why: the rest would get NoClassDefFoundError. */
    private static final @Nullable NativeLibrary FAILED = new NativeLibrary().load();

    private enum Way {
        FILE,
        COPY_OF_FILE,
        COPY_OF_RESOURCE,
        LIBRARY_PATH
    }

    private final String fileName = System.mapLibraryName(NAME);
    private final StringBuilder tried = new StringBuilder();
    private final List<Throwable> causes = new ArrayList<>();
    private boolean wasRefused;

    private NativeLibrary() {}

    static void require() {
        if (FAILED != null) {
            throw FAILED.error();
        }
    }

    /** Returns null on success, and otherwise this record of what was tried. */
    @SuppressWarnings("removal")
    private @Nullable NativeLibrary load() {
        try {
            // Under a security manager, only this JAR's permissions count, and not those of its first caller.
            return (hasSecurityManager() ? AccessController.doPrivileged(this) : run()) ? null : this;
        } catch (SecurityException refusal) {
            record("finding it", refusal);
            return this;
        }
    }

    @SuppressWarnings("removal")
    private static boolean hasSecurityManager() {
        try {
            return System.getSecurityManager() != null;
        } catch (NoSuchMethodError removed) {
            return false;
        }
    }

    private UnsatisfiedLinkError error() {
        String permissions = "\n  - Grant textel's JAR RuntimePermission \"loadLibrary.*\", PropertyPermission \"*\" to"
                + " read, and FilePermission to read the JAR and to read, write and delete in the temporary folder.";
        UnsatisfiedLinkError error = new UnsatisfiedLinkError("textel could not load its native library. It tried:"
                + tried
                + "\nWhat to do:"
                + (wasRefused ? permissions : "")
                + "\n  - If the JAR has no library for this platform, build " + fileName + " of the same version with"
                + " `cargo build --release -p textel-jni` (on musl, with RUSTFLAGS=-Ctarget-feature=-crt-static),"
                + " and name it with -D" + PATH_PROPERTY + "=FILE."
                + "\n  - If the temporary folder is read-only or mounted noexec, name another with -D"
                + FOLDER_PROPERTY + "=FOLDER."
                + "\n  - On JDK 24 and later, allow native code with --enable-native-access=io.textel on the module"
                + " path, or --enable-native-access=ALL-UNNAMED on the class path.");
        causes.forEach(error::addSuppressed);
        return error;
    }

    /** Loads the first choice that works, and returns whether there was one. */
    @Override
    public Boolean run() {
        String path = System.getProperty(PATH_PROPERTY, "");
        if (!path.isEmpty()) {
            // Whoever names a library means that one, so nothing else is tried.
            File named = new File(path).getAbsoluteFile();
            File file = named.isDirectory() ? new File(named, fileName) : named;
            return attempt(PATH_PROPERTY + ", " + file, Way.FILE, file.getPath()) || loadCopyOf(file);
        }
        String resource = "native/" + Platform.current() + "/" + fileName;
        return attempt("the JAR's " + resource + ", copied to " + folder(), Way.COPY_OF_RESOURCE, resource)
                || loadFromLibraryPath();
    }

    private boolean loadFromLibraryPath() {
        String libraryPath = System.getProperty("java.library.path", "");
        if (attempt("java.library.path, " + libraryPath, Way.LIBRARY_PATH, NAME)) {
            return true;
        }
        for (String entry : libraryPath.split(File.pathSeparator, -1)) {
            if (!entry.isEmpty() && loadCopyOf(new File(entry, fileName))) {
                return true;
            }
        }
        return false;
    }

    /** For a file that another class loader, or another copy of this package, already has. */
    private boolean loadCopyOf(File file) {
        return file.isFile() && attempt(file + ", copied to " + folder(), Way.COPY_OF_FILE, file.getPath());
    }

    private boolean attempt(String what, Way way, String name) {
        try {
            if (way == Way.FILE || way == Way.LIBRARY_PATH) {
                Native.loadTextelJni(name, way == Way.FILE);
            } else if (way == Way.COPY_OF_RESOURCE) {
                Resources.load(name, fileName, new File(folder()));
            } else {
                try (InputStream library = new FileInputStream(name)) {
                    PrivateCopy.load(library, fileName, new File(folder()));
                }
            }
            return true;
        } catch (IOException | RuntimeException | LinkageError cause) {
            record(what, cause);
            return false;
        }
    }

    private static String folder() {
        return System.getProperty(FOLDER_PROPERTY, System.getProperty("java.io.tmpdir"));
    }

    private void record(String what, Throwable cause) {
        tried.append("\n  - ").append(what).append(": ").append(cause);
        causes.add(cause);
        wasRefused |= cause instanceof SecurityException && hasSecurityManager();
    }
}
