package dev.proviso.engine.memory;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;

/** Ties the characters that code loads to the lengths of the strings that they are part of. */
public final class Characters {
    private Characters() {}

    /** The value of {@code size} bytes just loaded: within a string it is zero at the terminator and nowhere else. */
    public static Num loaded(Memory memory, Pointer address, Num value, long size) {
        Contents contents = size > 4 || value.isConstant() ? null : memory.stored(address.region());
        if (contents == null || contents.lengths().isEmpty()) {
            return value;
        }
        Facts facts = memory.facts();
        for (Contents.Length length : contents.lengths()) {
            Num rest = length.unit() == size ? Strings.suffix(facts, length, address.offset()) : null;
            if (rest == null) {
                continue;
            }
            Condition ends = Condition.and(Condition.in(value, RangeSet.ZERO), Condition.in(rest, RangeSet.ZERO));
            Condition goesOn =
                    Condition.and(Condition.in(value, RangeSet.NON_ZERO), Condition.in(rest, RangeSet.POSITIVE));
            facts.assume(Condition.or(ends, goesOn));
            return facts.range(rest).equals(RangeSet.ZERO) ? Num.ZERO : value;
        }
        return value;
    }
}
