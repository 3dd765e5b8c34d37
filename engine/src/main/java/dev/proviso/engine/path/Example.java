package dev.proviso.engine.path;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.memory.Memory;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Formula;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Words for the values with which untrusted data triggers a fault. */
final class Example {
    private static final int MAX_SHOWN = 3;

    private Example() {}

    /** Null where the fault needs no particular values, or the solver gave none. */
    static @Nullable String words(Memory memory, Condition trigger, Map<Symbol, BigInteger> values) {
        List<String> parts = new ArrayList<>();
        boolean any = false;
        for (Symbol leaf : Symbol.leavesOf(trigger.forms())) {
            String name = leaf.derivation() instanceof Derivation.Alias ? null : Formula.of(leaf.value());
            boolean untrusted = !Tainting.of(memory, leaf.value()).isEmpty();
            any |= untrusted;
            if (name != null
                    && values.containsKey(leaf)
                    && !leaf.isAddress()
                    && (untrusted || leaf.widening() == Symbol.Widening.NONE)) {
                parts.add(untrusted ? 0 : parts.size(), name + " = " + values.get(leaf));
            }
        }
        return parts.isEmpty() || !any
                ? null
                : "For example with " + parts.stream().limit(MAX_SHOWN).collect(Collectors.joining(" and "));
    }
}
