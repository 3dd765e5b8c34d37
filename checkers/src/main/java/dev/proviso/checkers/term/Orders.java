package dev.proviso.checkers.term;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.memory.Memory;
import dev.proviso.engine.memory.Strings;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Compares the contents of two buffers, for {@code memcmp}, {@code strncmp} and {@code strncasecmp} in conditions. */
final class Orders {
    private static final int MAX_COMPARED = 256;
    private static final RangeSet BELOW = RangeSet.of(Integer.MIN_VALUE, -1);
    private static final RangeSet ABOVE = RangeSet.of(1, Integer.MAX_VALUE);
    private static final RangeSet ASCII = RangeSet.of(0, 127);
    private static final RangeSet CAPITALS = RangeSet.of('A', 'Z');

    private final Path path;
    private final Term.Builtin function;
    private final Location location;

    Orders(Path path, Term.Builtin function, Location location) {
        this.path = path;
        this.function = function;
        this.location = location;
    }

    /** Zero, or some number of the right sign. Where the bytes that the path knows don't decide, there is no value. */
    Num of(Operand left, Operand right, Num count) {
        Facts facts = path.facts();
        Pointer a = facts.pointer(left.value());
        Pointer b = facts.pointer(right.value());
        RangeSet counts = facts.range(count);
        if (counts.equals(RangeSet.ZERO)
                || (a.region().equals(b.region()) && a.offset().equals(b.offset()))) {
            return Num.ZERO;
        }
        int unit = left.unit();
        Num matched = matchOfLiteral(a, b, counts, unit);
        if (matched != null) {
            return matched;
        }
        for (int i = 0; i < MAX_COMPARED; i++) {
            BigInteger index = BigInteger.valueOf(i);
            if (counts.max().compareTo(index) <= 0) {
                return Num.ZERO;
            }
            BigInteger x = character(a.plus((long) i * unit), unit);
            int order = x.compareTo(character(b.plus((long) i * unit), unit));
            if (order != 0 && counts.min().compareTo(index) > 0) {
                return path.symbols().fresh("the order of two texts", location, order < 0 ? BELOW : ABOVE);
            } else if (order != 0) {
                break;
            } else if (x.signum() == 0 && function != Term.Builtin.MEMCMP) {
                return Num.ZERO;
            }
        }
        throw new Unresolved();
    }

    /** Against a literal, a result of zero means that the other string is at least as long as the part that was compared. */
    private @Nullable Num matchOfLiteral(Pointer a, Pointer b, RangeSet counts, int unit) {
        boolean second = b.region().kind() instanceof Region.Literal;
        Pointer other = second ? a : b;
        String text = second || a.region().kind() instanceof Region.Literal
                ? Strings.text(path.memory(), second ? b : a, unit)
                : null;
        Num rest = text == null || text.isEmpty() || counts.min().signum() <= 0
                ? null
                : Strings.knownLength(path.memory(), other, unit);
        if (text == null || rest == null || rest.isConstant()) {
            return null;
        }
        Num order = path.symbols().fresh("the order of two texts", location, RangeSet.of(Type.INT));

        Num compared = Num.of(counts.min().min(BigInteger.valueOf(text.length())));
        path.facts().assume(Condition.or(Condition.in(order, RangeSet.NON_ZERO), Condition.atMost(compared, rest)));
        return order;
    }

    private BigInteger character(Pointer address, int unit) {
        Memory memory = path.memory();
        Type.Int type = new Type.Int(unit * 8, unit > 1);
        BigInteger value = address.offset().isConstant()
                        && Loads.load(memory, address, type) instanceof Num number
                        && Tainting.of(memory, number).isEmpty()
                ? path.facts().constant(number)
                : null;
        boolean folds = function == Term.Builtin.STRNCASECMP;
        // Outside ASCII, case depends on the locale.
        if (value == null || (folds && !ASCII.contains(value))) {
            throw new Unresolved();
        }
        return folds && CAPITALS.contains(value) ? value.add(BigInteger.valueOf('a' - 'A')) : value;
    }
}
