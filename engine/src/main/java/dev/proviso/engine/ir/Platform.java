package dev.proviso.engine.ir;

/**
 * What a unit's machine and flags change in the meaning of its code. Sizes are in bytes.
 *
 * @param bigEndian the first byte of a number is its highest, and a {@link Field#bitOffset} counts from a byte's
 *     highest bit
 * @param signedWraps signed arithmetic wraps, as with {@code -fwrapv}
 * @param freestanding the names of the C library are the program's own, as with {@code -ffreestanding}
 * @param lowMemory the processor has memory or registers at the lowest addresses, so only 0 is null
 */
public record Platform(
        boolean bigEndian,
        boolean signedWraps,
        boolean freestanding,
        boolean lowMemory,
        int intSize,
        int longSize,
        int wcharSize) {
    /** x86-64 Linux. */
    public static final Platform HOSTED = new Platform(false, false, false, false, 4, 8, 4);
}
