package io.textel;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/**
 * Loads a library from a copy in a new folder that only this user can enter, and removes it again.
 *
 * <p>A JVM lets only one class loader have a given file, so each needs a copy of its own.
 */
final class PrivateCopy {
    private static final String PREFIX = "textel-jni-";
    private static final int ATTEMPTS = 1000;

    /** No other JVM is still between writing and loading a copy that is this old. */
    private static final long LEFTOVER_MILLIS = 10 * 60 * 1000;

    private PrivateCopy() {}

    static void load(InputStream library, String fileName, File parent) throws IOException {
        File copy = new File(createFolder(parent.toPath()), fileName);
        try {
            write(library, copy);
            Native.loadTextelJni(copy.getAbsolutePath(), true);
        } finally {
            if (!remove(copy)) {
                // Windows keeps a loaded file until the process has ended, so each run clears up after earlier ones.
                removeLeftovers(parent, fileName);
            }
        }
    }

    /**
     * {@code Files.createTempDirectory}, less the seeding of {@code SecureRandom}. What keeps the folder private is
     * that it is new and has its permissions from the start, not that its name is secret.
     */
    static File createFolder(Path parent) throws IOException {
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        FileAttribute<?>[] ownerOnly =
                parent.getFileSystem().supportedFileAttributeViews().contains("posix")
                        ? new FileAttribute<?>[] {
                            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"))
                        }
                        : new FileAttribute<?>[0];
        for (int attempt = 1; ; attempt++) {
            String name = PREFIX + Long.toHexString(System.nanoTime()) + Integer.toHexString(new Object().hashCode());
            try {
                return Files.createDirectory(parent.resolve(name), ownerOnly).toFile();
            } catch (FileAlreadyExistsException taken) {
                if (attempt == ATTEMPTS) {
                    throw taken;
                }
            }
        }
    }

    private static void write(InputStream library, File copy) throws IOException {
        // Unlike a channel, this stream works on a thread that has been interrupted.
        try (OutputStream out = new FileOutputStream(copy)) {
            transfer(library, out);
        }
    }

    static void transfer(InputStream in, OutputStream out) throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            out.write(buffer, 0, read);
        }
    }

    private static boolean remove(File copy) {
        return (copy.delete() || !copy.exists()) && copy.getParentFile().delete();
    }

    static void removeLeftovers(File parent, String fileName) {
        String[] names = parent.list();
        for (String name : names == null ? new String[0] : names) {
            File folder = new File(parent, name);
            boolean isOld =
                    name.startsWith(PREFIX) && System.currentTimeMillis() - folder.lastModified() > LEFTOVER_MILLIS;
            if (isOld && folder.isDirectory() && !Files.isSymbolicLink(folder.toPath())) {
                remove(new File(folder, fileName));
            }
        }
    }
}
