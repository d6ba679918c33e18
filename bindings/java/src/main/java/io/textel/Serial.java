package io.textel;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.ToIntFunction;

/**
 * The serial form of every immutable value: the name of its type, and its parts, with enums by name.
 *
 * <p>Reading builds the value through the checks that any other goes through. Later versions read this form, so a
 * type's parts may only grow at the end, and the parts that are new must be optional.
 *
 * <p>A stand-in like this cannot be referred to before it is resolved, and a user's measure may hold the very value
 * that holds it. So a value with such a measure is written as its own fields, whose names must stay too.
 */
final class Serial implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String type;

    @SuppressWarnings("serial") // A measure that is not serializable fails the writing, as a TreeMap's comparator does.
    private final Object[] parts;

    Serial(String type, Object... parts) {
        this.type = type;
        this.parts = parts;
    }

    /** What a value's {@code readObject} throws, as no stream that this library wrote has its fields. */
    static InvalidObjectException bypassed() {
        return new InvalidObjectException("a value of textel must come in its serial form");
    }

    /** Reads a value that was written as its fields. The check waits until all that they refer to is whole. */
    static void readFields(ObjectInputStream in, String type, Runnable check)
            throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        in.registerValidation(
                () -> {
                    try {
                        check.run();
                    } catch (RuntimeException cause) {
                        throw refusal(type, cause);
                    }
                },
                0);
    }

    private static InvalidObjectException refusal(String type, RuntimeException cause) {
        InvalidObjectException refusal = new InvalidObjectException("not a valid " + type + ": " + cause);
        refusal.initCause(cause);
        return refusal;
    }

    private Object readResolve() throws ObjectStreamException {
        try {
            Iterator<Object> unread = Arrays.asList(parts).iterator();
            Object value = read(unread);
            if (unread.hasNext()) {
                throw new IllegalArgumentException("it has parts that this version does not know");
            }
            return value;
        } catch (RuntimeException cause) {
            throw refusal(type, cause);
        }
    }

    private Object read(Iterator<Object> in) {
        switch (type) {
            case "Limits":
                return readLimits(in);
            case "Maxima":
                return readLimits(in).maxima;
            case "Truncator":
                return Truncator.of((Limits) in.next())
                        .withCut(Cut.valueOf(text(in)))
                        .withSide(Side.valueOf(text(in)))
                        .withMarker(text(in));
            case "Splitter":
                return Splitter.of((Limits) in.next())
                        .withCut(Cut.valueOf(text(in)))
                        .withOversize(Oversize.valueOf(text(in)))
                        .withLayout(Layout.valueOf(text(in)))
                        .withOverlaps((Long) in.next(), TextUnit.valueOf(text(in)), atLeast(0, in))
                        .withFormatting(in.hasNext() ? readFormatting(in) : Formatting.NONE);
            case "Formatting":
                return readFormatting(in);
            case "Alphabet":
                return Alphabet.of(text(in));
            case "Needle":
                return Needle.of(text(in), Equivalence.valueOf(text(in)), MatchKind.valueOf(text(in)));
            case "Piece":
                int start = atLeast(0, in);
                return new Piece(start, atLeast(start, in));
            case "Truncation":
                return readTruncation(in);
            case "Tally":
                return readTally(in);
            default:
                throw new IllegalArgumentException("this version has no such type");
        }
    }

    /** Pairs of a maximum and a unit, or of a maximum and a measure. */
    @SuppressWarnings("unchecked")
    private static Limits readLimits(Iterator<Object> in) {
        Limits limits = Limits.NONE;
        while (in.hasNext()) {
            long max = (Long) in.next();
            Object unit = in.next();
            limits = unit instanceof String
                    ? limits.and(max, TextUnit.valueOf((String) unit))
                    : limits.and(Math.toIntExact(max), (ToIntFunction<? super String>) unit);
        }
        return limits;
    }

    private static Formatting readFormatting(Iterator<Object> in) {
        return Formatting.NONE.withIndent(text(in), text(in)).withMaxPieces(atLeast(0, in), text(in));
    }

    private static Truncation readTruncation(Iterator<Object> in) {
        int headEnd = atLeast(0, in);
        Truncation plan = new Truncation(headEnd, atLeast(headEnd, in), text(in));
        if (!plan.marker().isEmpty() && !plan.isTruncated()) {
            throw new IllegalArgumentException("it has a marker, and leaves nothing out");
        }
        return plan;
    }

    private static Tally readTally(Iterator<Object> in) {
        String grapheme = text(in);
        if (grapheme.isEmpty()) {
            throw new IllegalArgumentException("its cluster is empty");
        }
        return new Tally(grapheme, atLeast(0, in), atLeast(1, in));
    }

    private static String text(Iterator<Object> in) {
        return (String) in.next();
    }

    private static int atLeast(int least, Iterator<Object> in) {
        int number = (Integer) in.next();
        if (number < least) {
            throw new IllegalArgumentException(number + " is less than " + least);
        }
        return number;
    }
}
