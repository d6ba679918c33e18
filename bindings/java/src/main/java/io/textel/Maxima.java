package io.textel;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;

/** The part of {@link Limits} that is in built-in units, as the native side reads it. Immutable. */
final class Maxima implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final long UNLIMITED = -1;
    private static final TextUnit[] UNITS = TextUnit.values();

    /** No text is this long in any unit, so a greater maximum can cross to the native side as this one. */
    static final long BEYOND_ANY_TEXT = 1L << 40;

    static final Maxima NONE = new Maxima(unlimited());

    /** By the unit's ordinal. */
    final long[] byUnit;

    /** The only limit's maximum, above three bits of its unit. Negative unless there is just one. */
    final long sole;

    /** Any text of fewer code units fits. */
    final int fitsBelow;

    /** Whether a limit is in a unit that knows escape sequences. */
    final boolean isTerminal;

    private Maxima(long[] byUnit) {
        this.byUnit = byUnit;
        long safe = Integer.MAX_VALUE - 1;
        long last = 0;
        int count = 0;
        boolean terminal = false;
        for (TextUnit unit : UNITS) {
            long max = byUnit[unit.ordinal()];
            if (max != UNLIMITED) {
                safe = Math.min(safe, max / unit.mostPerCodeUnit);
                last = Math.min(max, BEYOND_ANY_TEXT) << 3 | unit.ordinal();
                count++;
                terminal |= unit.isTerminal();
            }
        }
        sole = count == 1 ? last : -1;
        fitsBelow = (int) safe + 1;
        isTerminal = terminal;
    }

    private static long[] unlimited() {
        long[] byUnit = new long[UNITS.length];
        Arrays.fill(byUnit, UNLIMITED);
        return byUnit;
    }

    Maxima and(long max, TextUnit unit) {
        long lower = Math.min(max, in(unit).orElse(max));
        long[] more = byUnit.clone();
        more[unit.ordinal()] = lower;
        return new Maxima(more);
    }

    OptionalLong in(TextUnit unit) {
        long max = byUnit[Native.ordinal(unit, "unit")];
        return max == UNLIMITED ? OptionalLong.empty() : OptionalLong.of(max);
    }

    /** Pairs of a maximum and the name of its unit. */
    List<Object> parts() {
        List<Object> parts = new ArrayList<>();
        for (TextUnit unit : UNITS) {
            in(unit).ifPresent(max -> Collections.addAll(parts, max, unit.name()));
        }
        return parts;
    }

    private Object writeReplace() {
        return new Serial("Maxima", parts().toArray());
    }

    private void readObject(ObjectInputStream unused) throws InvalidObjectException {
        throw Serial.bypassed();
    }
}
