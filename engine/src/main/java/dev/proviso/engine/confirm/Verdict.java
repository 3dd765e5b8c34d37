package dev.proviso.engine.confirm;

import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.Map;

/** What the solver says of a path to a fault. */
public sealed interface Verdict {
    /** No run takes it. */
    record Refuted() implements Verdict {}

    /** It takes a value that nothing in the analysed code gives. */
    record Unexpected(String reason) implements Verdict {}

    /** The steps ran out. */
    record Undecided() implements Verdict {}

    /** {@code values} trigger the fault; there are none where a product or a quotient of unknowns was approximated. */
    record Confirmed(Map<Symbol, BigInteger> values) implements Verdict {}
}
