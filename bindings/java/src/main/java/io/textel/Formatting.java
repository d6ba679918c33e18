package io.textel;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** The options of a {@link Splitter} that only formatted pieces have, and the call that makes those. Immutable. */
final class Formatting implements Serializable {
    private static final long serialVersionUID = 1L;

    static final Formatting NONE = new Formatting("", "", 0, "");

    private final String firstIndent;
    private final String indent;

    /** 0 for no most. */
    private final int maxPieces;

    private final String marker;

    private Formatting(String first, String others, int maxPieces, String marker) {
        this.firstIndent = Objects.requireNonNull(first, "first");
        this.indent = Objects.requireNonNull(others, "others");
        this.maxPieces = maxPieces;
        this.marker = Objects.requireNonNull(marker, "marker");
    }

    Formatting withIndent(String first, String others) {
        return new Formatting(first, others, maxPieces, marker);
    }

    Formatting withMaxPieces(int count, String marker) {
        return new Formatting(firstIndent, indent, count, marker);
    }

    boolean isNone() {
        return firstIndent.isEmpty() && indent.isEmpty() && maxPieces == 0;
    }

    List<String> pieces(Source text, Limits limits, long options) {
        char[] units = Native.formatPieces(
                text.holder,
                text.span,
                limits.maxima.byUnit,
                options,
                firstIndent.toCharArray(),
                indent.toCharArray(),
                maxPieces,
                marker.toCharArray());
        if (units == null) {
            throw new DoesNotFitException("a character is over " + limits);
        }
        int count = numberAt(units, 0);
        int textStart = 2 * (count + 1);
        List<String> pieces = new ArrayList<>(count);
        for (int start = 0; pieces.size() < count; ) {
            int end = numberAt(units, pieces.size() + 1);
            pieces.add(new String(units, textStart + start, end - start));
            start = end;
        }
        return Collections.unmodifiableList(pieces);
    }

    private static int numberAt(char[] units, int index) {
        return units[2 * index] << 16 | units[2 * index + 1];
    }

    List<Object> parts() {
        return Arrays.asList(firstIndent, indent, maxPieces, marker);
    }

    /** What {@link Splitter#toString} adds for these. */
    String describe() {
        return (firstIndent.isEmpty() && indent.isEmpty() ? "" : ", indent=\"" + firstIndent + "\" \"" + indent + "\"")
                + (maxPieces == 0 ? "" : ", maxPieces=" + maxPieces + ", marker=" + marker);
    }

    private Object writeReplace() {
        return new Serial("Formatting", parts().toArray());
    }

    private void readObject(ObjectInputStream unused) throws InvalidObjectException {
        throw Serial.bypassed();
    }
}
