package dev.proviso.engine.memory;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.value.Blob;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.util.Objects;

/** Compares scalars. For pointers, that depends on which objects each can lead to. */
public final class Comparisons {
    private Comparisons() {}

    public static Condition compare(Memory memory, Operator operator, Value left, Value right) {
        Facts facts = memory.facts();
        if (left instanceof Pointer || right instanceof Pointer) {
            Pointer a = facts.pointer(left);
            Pointer b = facts.pointer(right);
            if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
                Condition same = same(memory, a, b);
                return operator == Operator.EQUAL ? same : same.negate();
            }
            if (a.region().equals(b.region())) {
                return Condition.compare(operator, a.offset(), b.offset());
            }
        }
        return Condition.compare(operator, facts.number(left), facts.number(right));
    }

    private static Condition same(Memory memory, Pointer a, Pointer b) {
        Facts facts = memory.facts();
        if (isNull(a) || isNull(b)) {
            return facts.nonZero(isNull(a) ? b : a).negate();
        }
        if (a.region().equals(b.region())) {
            Condition offsets = Condition.equal(a.offset(), b.offset());
            return Objects.equals(a.guard(), b.guard())
                    ? offsets
                    : Condition.and(offsets, Condition.and(facts.nonZero(a), facts.nonZero(b)));
        }
        if (distinct(memory, a.region(), b.region()) || distinct(memory, b.region(), a.region())) {
            boolean bothNull = !facts.allows(facts.nonZero(a)) && !facts.allows(facts.nonZero(b));
            return bothNull ? Condition.TRUE : Condition.FALSE;
        }
        return Condition.equal(facts.number(a), facts.number(b));
    }

    private static boolean isNull(Pointer pointer) {
        return pointer.isAbsolute() && pointer.offset().isZero();
    }

    /** An unknown pointer can't lead to an object that was made later, or that nobody else has seen. */
    private static boolean distinct(Memory memory, Region known, Region other) {
        Region.Kind kind = known.kind();
        if (kind instanceof Region.Pointee || kind instanceof Region.Absolute) {
            return false;
        }
        if (!(other.kind() instanceof Region.Pointee)) {
            return !(kind instanceof Region.Literal && other.kind() instanceof Region.Literal);
        }
        boolean own = kind instanceof Region.Variable || kind instanceof Region.Heap;
        Symbol address = other.address();
        boolean plain = address != null
                && (address.derivation() instanceof Derivation.Described
                        || address.derivation() instanceof Derivation.Loaded);
        boolean fromStart = address != null
                && address.derivation() instanceof Derivation.Loaded loaded
                && loaded.source().cause() == Blob.Cause.INITIAL;
        return own && plain && (other.id() < known.id() || (fromStart && !memory.isShared(known)));
    }
}
