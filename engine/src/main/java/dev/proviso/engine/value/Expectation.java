package dev.proviso.engine.value;

/**
 * The values that the analysed code gives a symbol, though code out of sight could give it others. Paths are explored
 * without it, and it is held against their findings.
 *
 * @param subject what holds the values, in words: {@code parameter 'n'}
 */
public record Expectation(RangeSet values, String subject) {
    public static final Expectation NONE = new Expectation(RangeSet.ALL, "");
}
