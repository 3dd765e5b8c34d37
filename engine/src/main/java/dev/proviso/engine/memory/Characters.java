package dev.proviso.engine.memory;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Ties the characters that code loads to the lengths of the strings that they are part of. */
public final class Characters {
    private static final int MAX_SEARCHED = 256;
    private static final Type.Int BYTE = new Type.Int(8, false);

    private Characters() {}

    /** For an address that is somewhere in known text: the offsets at which it finds this byte. Else null. */
    public static @Nullable RangeSet offsetsOf(Memory memory, Pointer address, BigInteger wanted) {
        RangeSet offsets = memory.facts().range(address.offset());
        if (offsets.single() != null
                || offsets.max().subtract(offsets.min()).compareTo(BigInteger.valueOf(MAX_SEARCHED)) > 0
                || address.region().kind() instanceof Region.Pointee) {
            return null;
        }
        RangeSet found = RangeSet.EMPTY;
        for (long at = offsets.min().longValue(); at <= offsets.max().longValue(); at++) {
            if (!(Loads.load(memory, address.at(Num.of(at)), BYTE) instanceof Num value) || !value.isConstant()) {
                return null;
            }
            if (value.constant().byteValue() == wanted.byteValue()) {
                found = found.union(RangeSet.of(at, at));
            }
        }
        return found;
    }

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
