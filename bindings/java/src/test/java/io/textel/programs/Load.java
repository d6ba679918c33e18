package io.textel.programs;

import io.textel.Alphabet;
import io.textel.BoundaryScanner;
import io.textel.CodePoints;
import io.textel.Cuts;
import io.textel.GraphemeBreakIterator;
import io.textel.Graphemes;
import io.textel.Limits;
import io.textel.Splitter;
import io.textel.TextUnit;
import io.textel.Textel;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Makes a JVM's first calls in the way that the argument names, and prints the answers. */
public final class Load {
    private static final String TEXT = "x🚀y";

    private Load() {}

    public static void main(String[] arguments) throws Exception {
        switch (arguments[0]) {
            case "once" -> System.out.println(Graphemes.count(TEXT));
            case "interrupted" -> {
                Thread.currentThread().interrupt();
                System.out.println(Graphemes.count(TEXT) + " " + Thread.interrupted());
            }
            case "locked-thread" -> whileItsThreadIsLocked();
            case "root-group" -> inTheRootThreadGroup();
            case "strict-loader" -> fromALoaderThatRefusesResources();
            case "loaders" -> fromThreeLoaders();
            case "failing" -> printFailures();
            default -> throw new IllegalArgumentException(arguments[0]);
        }
    }

    private static void whileItsThreadIsLocked() throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        Thread locked = new Thread(() -> {
            System.out.println(Graphemes.count(TEXT));
            done.countDown();
        });
        synchronized (locked) {
            locked.start();
            if (!done.await(30, TimeUnit.SECONDS)) {
                System.out.println("it hangs");
            }
        }
    }

    @SuppressWarnings("removal")
    private static void inTheRootThreadGroup() {
        ThreadGroup root = Thread.currentThread().getThreadGroup().getParent();
        new Thread(root, () -> {
                    System.setSecurityManager(new SecurityManager());
                    System.out.println(Graphemes.count(TEXT));
                })
                .start();
    }

    private static void fromALoaderThatRefusesResources() throws Exception {
        URL[] jar = {Graphemes.class.getProtectionDomain().getCodeSource().getLocation()};
        try (URLClassLoader strict = new URLClassLoader(jar, null) {
            @Override
            public URL findResource(String name) {
                throw new SecurityException("the host refuses " + name);
            }
        }) {
            strict.loadClass("io.textel.Textel").getMethod("version").invoke(null);
        } catch (InvocationTargetException thrown) {
            System.out.println(thrown.getCause());
        }
    }

    private static void fromThreeLoaders() throws Exception {
        URL[] jar = {Graphemes.class.getProtectionDomain().getCodeSource().getLocation()};
        List<Object> answers = new ArrayList<>();
        try (URLClassLoader first = new URLClassLoader(jar, null);
                URLClassLoader second = new URLClassLoader(jar, null)) {
            for (ClassLoader loader : List.of(first, second, Load.class.getClassLoader(), first)) {
                // A long StringBuilder makes the native side call back into this loader's classes.
                answers.add(loader.loadClass("io.textel.Graphemes")
                        .getMethod("count", CharSequence.class)
                        .invoke(null, new StringBuilder(TEXT.repeat(100))));
            }
        }
        System.out.println(answers);
    }

    /** Prints the message if every entry point gives the same one. */
    private static void printFailures() {
        List<Runnable> calls = List.of(
                () -> Graphemes.count(TEXT),
                Textel::version,
                () -> Cuts.truncate(TEXT, Limits.NONE),
                () -> CodePoints.floorBoundary(TEXT, 0),
                () -> Graphemes.indexOf(TEXT, "z"),
                GraphemeBreakIterator::new,
                BoundaryScanner::new,
                CodePoints::fromUtf32,
                () -> Alphabet.of("cs"),
                () -> Splitter.of(Limits.NONE).withOverlap(1, TextUnit.UTF16));
        List<String> messages = calls.stream().map(Load::failureOf).distinct().toList();
        System.out.println(messages.size() == 1 ? messages.get(0) : "the messages differ");
    }

    private static String failureOf(Runnable call) {
        try {
            call.run();
            return "no failure";
        } catch (UnsatisfiedLinkError failure) {
            return failure.getMessage();
        }
    }
}
