package dev.proviso.engine.summary;

import dev.proviso.engine.value.RangeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a parameter or a place can hold. Of a pointer, only whether it is 0 is meant.
 *
 * @param possible a superset of its values on any run
 * @param seen a superset of those that the analysed code puts there; other code may add more
 */
public record Held(
        RangeSet possible, RangeSet seen, @Nullable Untrusted untrusted) {
    public static final Held UNKNOWN = new Held(RangeSet.ALL, RangeSet.ALL, null);

    /** Data that gets there without a test. {@code reach} is the values that it can give a number. */
    public record Untrusted(Input.Source source, RangeSet reach) {}
}
