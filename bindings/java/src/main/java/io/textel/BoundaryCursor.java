package io.textel;

import java.text.BreakIterator;
import java.util.Arrays;

/**
 * A position at a boundary, in a cache of the boundaries around it.
 *
 * <p>The cache is refilled from its own edge, which is known to be a boundary. So no step looks back over a run of
 * flags, and a walk in either direction is linear.
 */
final class BoundaryCursor {
    static final int DONE = BreakIterator.DONE;

    // Batches grow while a walk keeps its direction, so that a single query reads little.
    private static final int BATCH_AFTER_JUMP = 8;
    private static final int BATCH_FROM_EDGE = 128;
    private static final int MAX_BATCH = 2048;

    /** An offset this near to the cache is walked to. */
    private static final int NEAR = 1024;

    private final Boundary kind;
    private Source text;

    /** The first {@code size} are consecutive boundaries, ascending. */
    private int[] cache = new int[1];

    private int size;
    private int index;
    private int batch;
    private int lastDirection;

    BoundaryCursor(Source text, Boundary kind) {
        this.kind = kind;
        reset(text);
    }

    /** Goes to the start of another text. */
    void reset(Source text) {
        this.text = text;
        restart(0, BATCH_FROM_EDGE, Native.FORWARD);
    }

    /** A cursor at the same place in an equal text. */
    BoundaryCursor copy(Source equalText) {
        BoundaryCursor copy = new BoundaryCursor(equalText, kind);
        copy.restart(current(), BATCH_AFTER_JUMP, Native.FORWARD);
        return copy;
    }

    int current() {
        return cache[index];
    }

    int first() {
        if (cache[0] != 0) {
            restart(0, BATCH_FROM_EDGE, Native.FORWARD);
        }
        index = 0;
        return 0;
    }

    int last() {
        if (cache[size - 1] != text.length()) {
            restart(text.length(), BATCH_FROM_EDGE, Native.BACKWARD);
        }
        index = size - 1;
        return text.length();
    }

    int next() {
        return index + 1 < size || refillAfter() ? cache[++index] : DONE;
    }

    int previous() {
        return index > 0 || refillBefore() ? cache[--index] : DONE;
    }

    /** Goes to the last boundary at or before {@code offset}, which is in the text. */
    int floor(int offset) {
        int known = cache[size - 1];
        if (offset - known > NEAR) {
            int start = kind.needsNothingBefore() ? known : 0;
            jump(start + kind.ask(Boundary.Query.FLOOR, text.from(start), offset - start));
        } else if (cache[0] - offset > NEAR) {
            jump(kind.ask(Boundary.Query.FLOOR, text, offset));
        }
        while (offset > cache[size - 1]) {
            refillAfter();
        }
        while (offset < cache[0]) {
            refillBefore();
        }
        int found = Arrays.binarySearch(cache, 0, size, offset);
        index = found >= 0 ? found : -found - 2;
        return cache[index];
    }

    private void jump(int boundary) {
        restart(boundary, BATCH_AFTER_JUMP, Native.FORWARD);
    }

    private void restart(int boundary, int firstBatch, int direction) {
        cache[0] = boundary;
        size = 1;
        index = 0;
        batch = firstBatch;
        lastDirection = direction;
    }

    /** Leaves the position at the old last boundary. Returns false at the end of the text. */
    private boolean refillAfter() {
        int from = cache[size - 1];
        return refill(Native.FORWARD, from, text.length() - from);
    }

    /** Leaves the position at the old first boundary. Returns false at the start of the text. */
    private boolean refillBefore() {
        if (!refill(Native.BACKWARD, cache[0], cache[0])) {
            return false;
        }
        for (int low = 0, high = size - 1; low < high; low++, high--) {
            int boundary = cache[low];
            cache[low] = cache[high];
            cache[high] = boundary;
        }
        index = size - 1;
        return true;
    }

    private boolean refill(int direction, int from, int unitsLeft) {
        if (unitsLeft == 0) {
            return false;
        }
        int wanted = direction == lastDirection ? batch : BATCH_AFTER_JUMP;
        int capacity = Math.min(wanted, unitsLeft);
        if (cache.length <= capacity) {
            cache = new int[capacity + 1];
        }
        // The cursor stays whole if the text throws.
        restart(from, Math.min(4 * wanted, MAX_BATCH), direction);
        size += Native.boundaryBatch(text.holder, text.span, kind.ordinal(), direction, from, cache, capacity);
        return true;
    }
}
