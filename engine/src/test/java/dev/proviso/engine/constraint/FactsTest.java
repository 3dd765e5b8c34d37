package dev.proviso.engine.constraint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbols;
import org.junit.jupiter.api.Test;

class FactsTest {
    private static final Type.Int SIZE = new Type.Int(64, false);

    private final Facts facts = new Facts(new Symbols(8));

    private Num symbol(Type.Int type) {
        return facts.symbols().fresh("x", Location.NONE, RangeSet.of(type));
    }

    private static Condition less(Num a, Num b) {
        return Condition.compare(Operator.LESS, a, b);
    }

    @Test
    void chainsDifferences() {
        Num a = symbol(Type.INT);
        Num b = symbol(Type.INT);
        Num c = symbol(Type.INT);
        assertTrue(facts.assume(less(a, b)) && facts.assume(less(b, c)));
        assertTrue(facts.proves(Condition.atMost(a.plus(2), c)));
        assertFalse(facts.proves(Condition.atMost(a.plus(3), c)));
    }

    @Test
    void anUnsignedComparisonBoundsASignedValueOnBothSides() {
        Num length = symbol(Type.INT);
        assertTrue(facts.assume(Condition.atMost(facts.wrap(length, SIZE), Num.of(64))));
        assertEquals(RangeSet.of(0, 64), facts.range(length));
    }

    @Test
    void subtractionWrapsUntilZeroIsRuledOut() {
        Num size = symbol(SIZE);
        Num last = facts.compute(Operator.SUBTRACT, size, Num.ONE, SIZE);
        assertFalse(facts.proves(less(last, size)));
        assertTrue(facts.assume(facts.nonZero(size)));
        assertTrue(facts.proves(less(last, size)));
    }

    @Test
    void anAlternativeIsDecidedLater() {
        Num result = symbol(Type.INT);
        Num error = symbol(Type.INT);
        assertTrue(facts.assume(Condition.or(Condition.equal(result, Num.ZERO), less(Num.ZERO, error))));
        assertFalse(facts.proves(less(Num.ZERO, error)));
        assertTrue(facts.assume(less(result, Num.ZERO)));
        assertTrue(facts.proves(less(Num.ZERO, error)));
    }

    @Test
    void aForkKeepsItsOwnFacts() {
        Num x = symbol(Type.INT);
        Facts other = facts.fork();
        assertTrue(facts.assume(less(x, Num.ZERO)));
        assertTrue(other.allows(less(Num.ZERO, x)));
    }

    @Test
    void adjacentRangesPrintMerged() {
        assertEquals(
                "[-1, 255] or 300",
                RangeSet.of(-1, -1)
                        .union(RangeSet.of(0, 255))
                        .union(RangeSet.of(300, 300))
                        .toString());
    }
}
