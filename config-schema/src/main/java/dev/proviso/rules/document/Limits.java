package dev.proviso.rules.document;

/** What one rule file may hold. The rule reference states the same figures. */
public final class Limits {
    public static final int FILE_BYTES = 32 << 20;
    public static final int NESTING = 32;
    /** The nodes that the aliases of one file stand for, counted as if they were written out. */
    public static final int ALIASED_NODES = 1_000_000;

    public static final int INCLUDE_DEPTH = 32;
    /** Of a call, a value, a condition or a pattern. */
    public static final int EXPRESSION_CHARACTERS = 2_000;

    public static final int EXPRESSION_NESTING = 50;
    /** The product of a pattern's repetition counts. */
    public static final int PATTERN_REPEATS = 10_000;

    /** The characters of values and conditions in one file, counted once for each form of their call. */
    public static final int TERM_CHARACTERS = 16_000_000;

    public static final int ARGUMENTS = 256;

    private Limits() {}
}
