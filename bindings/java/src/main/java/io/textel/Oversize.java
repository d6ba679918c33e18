package io.textel;

/** What to do with a cluster that is over a limit by itself. With {@link Cut#CODE_POINT}, read "code point". */
public enum Oversize {
    /** Cut it between code points. If not even one fits, throw {@link DoesNotFitException}. */
    SPLIT,
    /** Give it a piece of its own, which is over the limit. */
    KEEP,
    /** Throw {@link DoesNotFitException}. */
    FAIL,
    /** As {@link #KEEP}, for a whole run with no gap in it: a link that is over the limits stays in one piece. */
    KEEP_WORD
}
