package io.textel;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Maximum lengths that all hold at once. Immutable, and serializable unless it has a measure that is not.
 *
 * <pre>{@code
 * Limits post = Limits.of(300, TextUnit.GRAPHEME).and(3000, TextUnit.UTF8);
 * Limits chunk = Limits.of(512, tokenizer::countTokens);
 * }</pre>
 */
public final class Limits implements Serializable {
    private static final long serialVersionUID = 1L;

    /** No limit: any text fits. */
    public static final Limits NONE = new Limits(Maxima.NONE, null, 0);

    /** The limits in built-in units. */
    final Maxima maxima;

    /** The user's own measure, if there is one. */
    @SuppressWarnings("serial")
    final @Nullable ToIntFunction<? super String> measure;

    /** The limit in that measure. */
    final int measureMax;

    /** Any text of fewer code units fits. With a measure it is 0, which is also what a stream leaves it at. */
    final transient int fitsBelow;

    private Limits(Maxima maxima, @Nullable ToIntFunction<? super String> measure, int measureMax) {
        this.maxima = maxima;
        this.measure = measure;
        this.measureMax = measureMax;
        fitsBelow = measure == null ? maxima.fitsBelow : 0;
    }

    /**
     * Returns one limit. A maximum of 0 means 0.
     *
     * @throws IllegalArgumentException if {@code max} is negative
     */
    public static Limits of(long max, TextUnit unit) {
        return NONE.and(max, unit);
    }

    /**
     * Returns one limit in a measure of your own, such as tokens, SMS septets or pixels.
     *
     * <p>The measure is given whole candidates, a truncation with its marker, and no result is over the limit even if
     * a longer text can measure less. It is called a logarithmic number of times for each piece, on the caller's
     * thread, and what it throws reaches the caller unchanged. A negative size is an {@link IllegalArgumentException}.
     *
     * @throws IllegalArgumentException if {@code max} is negative
     */
    public static Limits of(int max, ToIntFunction<? super String> measure) {
        return NONE.and(max, measure);
    }

    /**
     * Returns these limits and one more. Of two in the same unit, the lower holds.
     *
     * @throws IllegalArgumentException if {@code max} is negative
     */
    public Limits and(long max, TextUnit unit) {
        return new Limits(maxima.and(checked(max), unit), measure, measureMax);
    }

    /**
     * Returns these limits and one in a {@linkplain #of(int, ToIntFunction) measure of your own}. Of two in the same
     * measure, the lower holds.
     *
     * @throws IllegalArgumentException if {@code max} is negative, or these limits have another measure
     */
    public Limits and(int max, ToIntFunction<? super String> measure) {
        Objects.requireNonNull(measure, "measure");
        checked(max);
        if (this.measure == null) {
            return new Limits(maxima, measure, max);
        }
        if (!this.measure.equals(measure)) {
            throw new IllegalArgumentException("limits can have only one measure of your own");
        }
        return new Limits(maxima, measure, Math.min(max, measureMax));
    }

    private static long checked(long max) {
        if (max < 0) {
            throw new IllegalArgumentException("a limit cannot be negative: " + max);
        }
        return max;
    }

    /** Returns the limit in {@code unit}, if there is one. */
    public OptionalLong max(TextUnit unit) {
        return maxima.in(unit);
    }

    /** Whether the text is a string whose length alone shows that it fits. */
    boolean surelyHolds(CharSequence text) {
        NativeLibrary.require();
        return text instanceof String && ((String) text).length() < fitsBelow;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Limits)) {
            return false;
        }
        Limits that = (Limits) other;
        return Arrays.equals(maxima.byUnit, that.maxima.byUnit)
                && Objects.equals(measure, that.measure)
                && measureMax == that.measureMax;
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(maxima.byUnit) + measureMax;
    }

    @Override
    public String toString() {
        StringJoiner each = new StringJoiner(", ", "Limits[", "]");
        for (TextUnit unit : TextUnit.values()) {
            max(unit).ifPresent(max -> each.add(max + " " + unit));
        }
        return (measure == null ? each : each.add(measureMax + " by measure")).toString();
    }

    /** Whether a value with these limits may be met again while it is being read: see {@link Serial}. */
    boolean mayReferBack() {
        return measure != null && !(measure instanceof Enum);
    }

    private Object writeReplace() {
        if (mayReferBack()) {
            return this;
        }
        List<Object> parts = maxima.parts();
        if (measure != null) {
            Collections.addAll(parts, (long) measureMax, measure);
        }
        return new Serial("Limits", parts.toArray());
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        Serial.readFields(in, "Limits", () -> {
            Objects.requireNonNull(maxima, "maxima");
            NONE.and(measureMax, Objects.requireNonNull(measure, "measure"));
        });
    }
}
