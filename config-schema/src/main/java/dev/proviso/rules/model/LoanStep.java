package dev.proviso.rules.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call that makes a value's life depend on another's, or that ends that.
 *
 * @param check the id that a late use is reported under
 * @param value what is lent or held; of an {@code END}, the one loan that ends
 * @param party the owner or the holder; of a {@code PASS}, the lent value whose loan {@code value} shares
 * @param slot tells apart the values that one holder holds
 */
public record LoanStep(
        String check,
        Action action,
        CallPattern call,
        @Nullable Term value,
        @Nullable Term party,
        @Nullable Term slot,
        @Nullable Term when,
        List<String> kinds,
        @Nullable String noun,
        Place place)
        implements Rule {
    /** What the call does. */
    public enum Action {
        LEND,
        PASS,
        END,
        HOLD,
        NEED,
        DROP
    }
}
