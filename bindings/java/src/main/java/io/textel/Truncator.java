package io.textel;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Objects;

/**
 * Shortens text to limits, with a marker in the place of what is left out. Immutable.
 *
 * <ul>
 *   <li>Text that fits comes back untouched.
 *   <li>The marker counts toward the limits. If it is over one by itself, it is left out and the text has all the room.
 *   <li>With a word or sentence cut, white space next to the marker goes too.
 *   <li>With a wrap, newline, paragraph or Markdown cut, so does punctuation that would dangle before it, such as a comma.
 *   <li>With a limit in {@link TextUnit#TERMINAL}, the result closes the colours and link that it ends in.
 * </ul>
 */
public final class Truncator implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Up to this length, the native side takes a text whole. */
    private static final int SHORT_LINE = 320;

    private final Limits limits;
    private final Cut cut;
    private final Side side;
    private final String marker;

    private Truncator(Limits limits, Cut cut, Side side, String marker) {
        this.limits = Objects.requireNonNull(limits, "limits");
        this.cut = Objects.requireNonNull(cut, "cut");
        this.side = Objects.requireNonNull(side, "side");
        this.marker = Objects.requireNonNull(marker, "marker");
    }

    /** Returns a truncator that cuts between clusters, leaves out the end, and marks it with an ellipsis, U+2026. */
    public static Truncator of(Limits limits) {
        return new Truncator(limits, Cut.GRAPHEME, Side.END, "…");
    }

    /** Returns a copy that cuts at another kind of place. {@link Cut#WRAP} suits a preview. */
    public Truncator withCut(Cut cut) {
        return new Truncator(limits, cut, side, marker);
    }

    /** Returns a copy that leaves out another part. */
    public Truncator withSide(Side side) {
        return new Truncator(limits, cut, side, marker);
    }

    /** Returns a copy with another marker, which may be empty. */
    public Truncator withMarker(String marker) {
        return new Truncator(limits, cut, side, marker);
    }

    /**
     * Returns the shortened text. A string that fits is returned itself.
     *
     * @throws IllegalStateException if the limits have both a terminal unit and a measure of your own
     */
    public String truncate(CharSequence text) {
        if (limits.surelyHolds(text)) {
            return (String) text;
        }
        if (limits.maxima.isTerminal) {
            return truncateStyled(text);
        }
        if (text instanceof String && side == Side.END && text.length() <= SHORT_LINE) {
            return truncateLine((String) text);
        }
        Source source = Source.of(text);
        Truncation plan = plan(source);
        if (!plan.isTruncated()) {
            return source.whole();
        }
        String head = text instanceof String
                ? Scratch.join((String) text, plan.headEnd(), plan.marker())
                : source.substring(0, plan.headEnd()).concat(plan.marker());
        return side == Side.END ? head : head.concat(source.substring(plan.tailStart(), source.length()));
    }

    private String truncateStyled(CharSequence text) {
        Source source = Source.toScan(text);
        if (limits.measure != null) {
            throw new IllegalStateException("styles cannot be closed within a measure of your own: use plan()");
        }
        char[] scratch = Scratch.get();
        char[] result = Native.truncate(
                source.holder,
                source.span,
                limits.maxima.byUnit,
                cut.ordinal(),
                side.ordinal(),
                ShortText.packed(marker),
                ShortText.arrayIfLong(marker),
                scratch);
        return Scratch.take(result, scratch, text, source);
    }

    /** One copy of the line serves the native side, and then takes the marker and becomes the result. */
    private String truncateLine(String line) {
        char[] units = line.toCharArray();
        Truncation plan = plan(Source.of(units, 0, units.length));
        int length = plan.headEnd() + plan.marker().length();
        if (!plan.isTruncated() || length > units.length) {
            return line.substring(0, plan.headEnd()).concat(plan.marker());
        }
        plan.marker().getChars(0, plan.marker().length(), units, plan.headEnd());
        return new String(units, 0, length);
    }

    /** Returns what {@link #truncate} would keep, without copying it, and without the sequences that it adds. */
    public Truncation plan(CharSequence text) {
        return limits.surelyHolds(text) ? new Truncation(text.length(), text.length(), "") : plan(Source.of(text));
    }

    private Truncation plan(Source text) {
        long shortMarker = ShortText.packed(marker);
        char[] longMarker = ShortText.arrayIfLong(marker);
        long plan = limits.measure == null
                ? Native.planTruncation(
                        text.holder,
                        text.span,
                        limits.maxima.sole,
                        limits.maxima.byUnit,
                        cut.ordinal(),
                        side.ordinal(),
                        shortMarker,
                        longMarker)
                : Native.measuredTruncation(
                        text.holder,
                        text.span,
                        limits.maxima.byUnit,
                        cut.ordinal(),
                        side.ordinal(),
                        shortMarker,
                        longMarker,
                        new Measurer(limits.measure, text, marker),
                        limits.measureMax);
        return new Truncation((int) (plan >>> 32) & Integer.MAX_VALUE, (int) plan, plan < 0 ? marker : "");
    }

    @Override
    public String toString() {
        return "Truncator[" + limits + ", cut=" + cut + ", side=" + side + ", marker=" + marker + "]";
    }

    private Object writeReplace() {
        return limits.mayReferBack() ? this : new Serial("Truncator", limits, cut.name(), side.name(), marker);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        Serial.readFields(in, "Truncator", () -> withMarker(marker));
    }
}
