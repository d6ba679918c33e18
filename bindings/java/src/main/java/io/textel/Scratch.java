package io.textel;

import org.jspecify.annotations.Nullable;

/** Makes strings of results. Each thread has an array that short ones come back from the native side in. */
final class Scratch {
    private static final int LENGTH = 1024;

    /** It holds only the JDK's own types, so a pooled thread keeps no class loader alive. */
    private static final ThreadLocal<char[]> ARRAYS = new ThreadLocal<>();

    private Scratch() {}

    static char[] get() {
        char[] scratch = ARRAYS.get();
        if (scratch == null) {
            scratch = new char[LENGTH];
            ARRAYS.set(scratch);
        }
        return scratch;
    }

    /** A result is null if it equals the text; the scratch array, with the length and then the units; or the units. */
    static String take(char @Nullable [] result, char[] scratch, CharSequence text, Source source) {
        if (result == null) {
            return text instanceof String ? (String) text : source.whole();
        }
        return result == scratch ? new String(scratch, 1, scratch[0]) : new String(result);
    }

    /** The start of a string and then another, with no string made in between. */
    static String join(String text, int end, String after) {
        if (end > LENGTH - after.length()) {
            return text.substring(0, end).concat(after);
        }
        char[] scratch = get();
        text.getChars(0, end, scratch, 0);
        after.getChars(0, after.length(), scratch, end);
        return new String(scratch, 0, end + after.length());
    }
}
