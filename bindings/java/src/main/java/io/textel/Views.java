package io.textel;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Lazy iterators and streams. */
final class Views {
    private static final int IN_ORDER = Spliterator.ORDERED | Spliterator.NONNULL;

    private Views() {}

    static <T> Stream<T> stream(Iterator<T> elements) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(elements, IN_ORDER), false);
    }

    static <T, R> Iterator<R> map(Iterator<T> elements, Function<T, R> function) {
        return new Iterator<R>() {
            @Override
            public boolean hasNext() {
                return elements.hasNext();
            }

            @Override
            public R next() {
                return function.apply(elements.next());
            }
        };
    }

    static IntStream boundaries(Source text, Boundary kind) {
        int traits = IN_ORDER | Spliterator.DISTINCT | Spliterator.SORTED;
        return StreamSupport.intStream(Spliterators.spliteratorUnknownSize(new Ascending(text, kind), traits), false);
    }

    static Iterable<String> graphemes(Source text, boolean forward) {
        return () -> new Clusters(text, forward);
    }

    private static final class Ascending implements PrimitiveIterator.OfInt {
        private final BoundaryCursor cursor;
        private final int length;
        private int last = -1;

        Ascending(Source text, Boundary kind) {
            cursor = new BoundaryCursor(text, kind);
            length = text.length();
        }

        @Override
        public boolean hasNext() {
            return last < length;
        }

        @Override
        public int nextInt() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            last = last < 0 ? 0 : cursor.next();
            return last;
        }
    }

    private static final class Clusters implements Iterator<String> {
        private final Source text;
        private final BoundaryCursor cursor;
        private final boolean forward;

        Clusters(Source text, boolean forward) {
            this.text = text;
            this.forward = forward;
            cursor = new BoundaryCursor(text, Boundary.GRAPHEME);
            if (!forward) {
                cursor.last();
            }
        }

        @Override
        public boolean hasNext() {
            return cursor.current() != (forward ? text.length() : 0);
        }

        @Override
        public String next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            int here = cursor.current();
            return forward ? text.substring(here, cursor.next()) : text.substring(cursor.previous(), here);
        }
    }
}
