package org.primed.checker.internal.value;

/**
 * A collection's hash is a sum over its parts. So it does not depend on their order, and changing one part updates it
 * in constant time.
 */
public final class Hashes {
    public static final long EMPTY_SET = 0x6A09E667F3BCC909L;
    public static final long EMPTY_FUNCTION = 0x3C6EF372FE94F82BL;
    private static final long KEY_FACTOR = 0x9E3779B97F4A7C15L;

    private Hashes() {
    }

    /** A bijection in which every bit of the input affects every bit of the output. */
    public static long mix(long bits) {
        long x = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
        x = (x ^ x >>> 27) * 0x94D049BB133111EBL;
        return x ^ x >>> 31;
    }

    public static long ofElement(long element) {
        return mix(element);
    }

    public static long ofMapping(long key, long value) {
        return mix(key * KEY_FACTOR + value);
    }

    static long ofText(String text, long seed) {
        long hash = mix(seed + text.length());
        for (int i = 0; i < text.length(); i++) {
            hash = mix(hash + text.charAt(i));
        }
        return hash;
    }
}
