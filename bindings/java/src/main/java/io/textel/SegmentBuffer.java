package io.textel;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Takes text in tokens that may end anywhere, even inside a surrogate pair, and hands back whole segments, such as the
 * sentences of a reply that is still arriving. It is for one thread at a time.
 *
 * <pre>{@code
 * SegmentBuffer sentences = new SegmentBuffer(Boundary.NATURAL_SENTENCE);
 * tokens.forEach(token -> sentences.append(token).forEach(this::speak));
 * sentences.flush().forEach(this::speak);
 * }</pre>
 *
 * <p>The segments join up to the text, so those of words include the spaces and signs. They are the whole text's,
 * however it was cut into tokens, unless the buffer fills before one is {@linkplain Boundaries#settled settled}: then it
 * gives what it has of that segment, cut between clusters. So its memory is bounded, and the time is linear.
 */
public final class SegmentBuffer {
    private static final int DEFAULT_MAX_LENGTH = 65_536;
    private static final int READ_LENGTH = 4096;

    /** The code point after a cut, which tells whether a cluster ends there. */
    private static final int LOOK_AHEAD = 2;

    /** Beyond this length, the text is looked at only when it has grown by a part, since a look may read it all. */
    private static final int ALWAYS_LOOKED_AT = 1024;

    private static final int GROWTH_DIVISOR = 64;

    private final Boundary kind;
    private final int maxLength;
    private final int capacity;

    /** The first {@code length} units have not been handed back. */
    private char[] pending = {};

    private int length;
    private int lengthAtLastLook;

    /** Creates a buffer whose segments have at most 65,536 code units. */
    public SegmentBuffer(Boundary kind) {
        this(kind, DEFAULT_MAX_LENGTH);
    }

    /**
     * Creates a buffer whose segments have at most {@code maxLength} code units. A cluster that is longer still is cut
     * between code points.
     *
     * @throws IllegalArgumentException if {@code maxLength} is less than 2, the length of a surrogate pair
     */
    public SegmentBuffer(Boundary kind, int maxLength) {
        this.kind = Objects.requireNonNull(kind, "kind");
        if (maxLength < 2) {
            throw new IllegalArgumentException("a segment's most must be at least 2: " + maxLength);
        }
        NativeLibrary.require();
        this.maxLength = Math.min(maxLength, Integer.MAX_VALUE - LOOK_AHEAD);
        capacity = this.maxLength + LOOK_AHEAD;
    }

    /** Adds a token, and returns the segments that it settles, in an unmodifiable list. Most often there are none. */
    public List<String> append(CharSequence token) {
        String text = Source.of(token, "token").whole();
        List<String> segments = new ArrayList<>();
        for (int taken = 0; taken < text.length(); ) {
            int count = Math.min(text.length() - taken, capacity - length);
            if (count > pending.length - length) {
                pending = Arrays.copyOf(pending, (int) Math.min(2L * (length + count), capacity));
            }
            text.getChars(taken, taken + count, pending, length);
            taken += count;
            length += count;
            if (length == capacity || length - lengthAtLastLook > (length - ALWAYS_LOOKED_AT) / GROWTH_DIVISOR) {
                takeSettled(segments);
            }
        }
        return Collections.unmodifiableList(segments);
    }

    /** Ends the text, and returns its last segments, in an unmodifiable list. The buffer starts anew. */
    public List<String> flush() {
        List<String> segments = new ArrayList<>();
        while (length > 0) {
            takeUpTo(length, segments);
        }
        return Collections.unmodifiableList(segments);
    }

    /**
     * Appends all that {@code in} has and flushes, lazily: each segment comes as soon as it is settled. The stream throws
     * {@link UncheckedIOException} if reading fails. It does not close the reader.
     */
    public Stream<String> stream(Reader in) {
        return Views.stream(new Reading(Objects.requireNonNull(in, "in")));
    }

    private void takeSettled(List<String> segments) {
        Source text = Source.of(pending, 0, length);
        int settled = Native.settledBoundary(text.holder, text.span, kind.ordinal());
        if (settled > 0 || length == capacity) {
            takeUpTo(settled, segments);
        }
        lengthAtLastLook = length;
    }

    /** Takes at least one segment, and stops after one that had to be cut. */
    private void takeUpTo(int settled, List<String> segments) {
        Source text = Source.of(pending, 0, length);
        BoundaryCursor cursor = new BoundaryCursor(text, kind);
        int start = 0;
        do {
            int end = cursor.next();
            if (end - start > maxLength) {
                end = start + longestPart(text.from(start));
            }
            segments.add(text.substring(start, end));
            start = end;
        } while (start < settled && start == cursor.current());
        length -= start;
        lengthAtLastLook = length;
        System.arraycopy(pending, start, pending, 0, length);
    }

    private int longestPart(Source text) {
        int clusters = Boundary.GRAPHEME.ask(Boundary.Query.FLOOR, text, maxLength);
        return clusters > 0 ? clusters : Boundary.CODE_POINT.ask(Boundary.Query.FLOOR, text, maxLength);
    }

    private final class Reading implements Iterator<String> {
        private final Reader in;
        private final char[] buffer = new char[READ_LENGTH];
        private Iterator<String> ready = Collections.emptyIterator();
        private boolean ended;

        Reading(Reader in) {
            this.in = in;
        }

        @Override
        public boolean hasNext() {
            try {
                while (!ready.hasNext() && !ended) {
                    int read = in.read(buffer);
                    ended = read < 0;
                    ready = (ended ? flush() : append(CharBuffer.wrap(buffer, 0, read))).iterator();
                }
                return ready.hasNext();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }

        @Override
        public String next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return ready.next();
        }
    }
}
