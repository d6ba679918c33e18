package io.textel;

import java.util.Iterator;
import java.util.NoSuchElementException;

/** The pieces of a split. They are fetched in batches that grow, so that taking the first few reads only those. */
final class Pieces implements Iterator<Piece> {
    private static final int FIRST_BATCH = 4;
    private static final int MAX_BATCH = 256;

    private final Limits limits;
    private final long options;
    private final int measuredOverlap;
    private final boolean coversText;
    private final Source text;
    private final long[] cursor = new long[4];

    /** The start and end of each piece. */
    private int[] edges = new int[2 * FIRST_BATCH];

    private int filled;
    private int taken;
    private int reached;
    private boolean ended;

    Pieces(Source text, Limits limits, long options, int measuredOverlap, boolean coversText) {
        this.text = text;
        this.limits = limits;
        this.options = options;
        this.measuredOverlap = measuredOverlap;
        this.coversText = coversText;
    }

    /** Where nothing fits there is a next piece, and taking it throws. */
    @Override
    public boolean hasNext() {
        return coversText ? reached < text.length() : taken < filled || (!ended && refill() != 0);
    }

    @Override
    public Piece next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        if (taken == filled && refill() == Native.DOES_NOT_FIT) {
            String which = coversText ? "the character at" : "a character at or after";
            throw new DoesNotFitException(which + " offset " + reached + " is over " + limits);
        }
        int start = edges[taken++];
        reached = edges[taken++];
        return new Piece(start, reached);
    }

    private int refill() {
        int found;
        if (limits.measure == null) {
            if (filled == edges.length && filled < 2 * MAX_BATCH) {
                edges = new int[4 * filled];
            }
            found = Native.pieceBatch(
                    text.holder, text.span, limits.maxima.byUnit, options, cursor, edges, edges.length / 2);
        } else {
            // One at a time, so that a slow measure is not asked about pieces that nobody takes.
            Measurer measurer = new Measurer(limits.measure, text, "");
            found = Native.measuredPiece(
                    text.holder,
                    text.span,
                    limits.maxima.byUnit,
                    options,
                    measurer,
                    limits.measureMax,
                    measuredOverlap,
                    cursor,
                    edges);
        }
        filled = 2 * Math.max(found, 0);
        taken = 0;
        ended = found == 0;
        return found;
    }
}
