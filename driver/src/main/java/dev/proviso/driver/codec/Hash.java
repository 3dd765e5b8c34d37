package dev.proviso.driver.codec;

/** A quick 64-bit hash, to tell whether two values that are held in memory differ. Files are keyed by SHA-256. */
public final class Hash {
    private Hash() {}

    /** The hash of a sequence that goes on with {@code value}. */
    public static long mix(long hash, long value) {
        return scramble(scramble(hash + 0x9E3779B97F4A7C15L) ^ value);
    }

    public static long of(String text) {
        long hash = text.length();
        long word = 0;
        for (int i = 0; i < text.length(); i++) {
            word = word << 16 | text.charAt(i);
            if (i % 4 == 3) {
                hash = scramble(hash ^ word) + i;
            }
        }
        return mix(hash, word);
    }

    /** SplitMix64's finalizer. */
    private static long scramble(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
