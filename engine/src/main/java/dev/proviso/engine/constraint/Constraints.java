package dev.proviso.engine.constraint;

import dev.proviso.engine.ir.Type;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import io.lacuna.bifurcan.IMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of facts: a range for each symbol, and for each of a few forms over several symbols (such as {@code
 * n - size}). A query combines up to two relations, which gives equalities, differences and short chains of them.
 */
public final class Constraints {
    public static final Constraints NONE = new Constraints(new io.lacuna.bifurcan.Map<>(), List.of(), 0, List.of());

    /** Beyond this, the oldest relation is dropped; its symbols keep the ranges that it gave them. */
    private static final int MAX_RELATIONS = 40;

    private static final int MAX_OPEN = 4;
    private static final int MAX_RELATED_TERMS = 5;
    private static final int FUEL = 2;
    private static final int ANSWERS = 16;

    /** {@code form} is primitive and has several symbols. */
    record Relation(Num form, long mask, RangeSet set) {}

    private final IMap<Symbol, RangeSet> ranges;
    private final List<Relation> relations;

    /** The masks of all relations. */
    private final long related;

    /** Alternatives that are not decided yet, such as "it succeeded, or errno is set". */
    private final List<Condition.Or> open;

    /** The latest answers of {@link #range(Num)}, by the form's hash. Facts without relations, which threads share, keep none. */
    private @Nullable Answer @Nullable [] answers;

    private record Answer(Num form, RangeSet range) {}

    private Constraints(
            IMap<Symbol, RangeSet> ranges, List<Relation> relations, long related, List<Condition.Or> open) {
        this.ranges = ranges;
        this.relations = relations;
        this.related = related;
        this.open = open;
    }

    /** A superset of the values that a form can have; empty only if the facts contradict each other. */
    public RangeSet range(Num form) {
        if (form.isConstant()) {
            return RangeSet.point(form.constant());
        } else if (relations.isEmpty()) {
            return range(simplify(form), FUEL);
        }
        if (answers == null) {
            answers = new Answer[ANSWERS];
        }
        int slot = form.hashCode() & (ANSWERS - 1);
        Answer known = answers[slot];
        if (known == null || !known.form.equals(form)) {
            known = new Answer(form, range(simplify(form), FUEL));
            answers[slot] = known;
        }
        return known.range;
    }

    /** A quick test that looks at no relation. */
    public boolean isWithin(Num form, RangeSet set) {
        Symbol symbol = form.asSymbol();
        return set.containsAll(symbol != null ? recorded(symbol) : range(form, 0));
    }

    /** As {@link #isWithin}. */
    public boolean isZero(Symbol symbol) {
        return recorded(symbol).equals(RangeSet.ZERO);
    }

    RangeSet recorded(Symbol symbol) {
        return ranges.get(symbol, symbol.bounds());
    }

    /** These facts and the condition, or null if they can't both hold. */
    public @Nullable Constraints assume(Condition condition) {
        Constraints narrowed = Refinement.assume(this, condition);
        return narrowed == null || open.isEmpty() || narrowed.equals(this)
                ? narrowed
                : Refinement.settle(narrowed, condition);
    }

    /** Whether the condition is not ruled out. */
    public boolean allows(Condition condition) {
        if (condition instanceof Condition.Or or) {
            return allows(or.left()) || allows(or.right());
        }
        return assume(condition) != null;
    }

    public boolean proves(Condition condition) {
        if (condition instanceof Condition.In in && in.set().containsAll(range(in.form()))) {
            return true;
        }
        return !allows(condition.negate());
    }

    public Relations relations() {
        return new Relations(this, relations);
    }

    /** The same facts, with the range of each symbol in a relation worked out anew from what it is computed from. */
    public Constraints refreshed() {
        Constraints result = this;
        for (Relation relation : relations) {
            for (int i = 0; i < relation.form.terms(); i++) {
                RangeSet range = result.range(relation.form.symbol(i), FUEL);
                result = range.isEmpty() ? result : result.with(relation.form.symbol(i), range);
            }
        }
        return result;
    }

    /** Works out the ranges of some symbols anew, in order; null if that shows a contradiction. */
    @Nullable
    Constraints refreshed(List<Symbol> symbols) {
        Constraints result = this;
        for (Symbol symbol : symbols) {
            RangeSet range = result.range(symbol, FUEL);
            if (range.isEmpty()) {
                return null;
            }
            result = result.with(symbol, range);
        }
        for (Relation relation : relations) {
            if (result.range(relation.form, 0).intersect(relation.set).isEmpty()) {
                return null;
            }
        }
        return result;
    }

    /** Whether the symbol is known to equal another. */
    public boolean isAliased(Symbol symbol) {
        for (Relation relation : relations) {
            if (relation.set.equals(RangeSet.ZERO)
                    && relation.form.factorOf(symbol).signum() != 0) {
                return true;
            }
        }
        return false;
    }

    /** An equal form without aliases, and without the wrap-arounds that these facts rule out. */
    public Num simplify(Num form) {
        return simplify(form, FUEL);
    }

    private Num simplify(Num form, int fuel) {
        Num result = form;
        for (int i = 0; i < form.terms(); i++) {
            Symbol symbol = form.symbol(i);
            Num plain = null;
            if (symbol.derivation() instanceof Derivation.Alias alias) {
                plain = simplify(alias.original(), fuel);
            } else if (fuel > 0 && symbol.derivation() instanceof Derivation.Wrapped wrapped) {
                plain = unwrapped(simplify(wrapped.operand(), fuel - 1), wrapped.type());
            }
            if (plain != null) {
                result = result.plusTimes(plain.minus(symbol.value()), form.factor(i));
                // What is known of the symbol must not be lost with it.
                RangeSet known = ranges.get(symbol, null);
                if (known != null && !known.containsAll(range(plain, 1))) {
                    result = result.plusTimes(symbol.value().minus(plain), form.factor(i));
                }
            }
        }
        return result;
    }

    private @Nullable Num unwrapped(Num operand, Type.Int type) {
        RangeSet range = range(operand, 1);
        if (range.isEmpty()) {
            return null;
        }
        if (RangeSet.of(type).containsAll(range)) {
            return operand;
        }
        BigInteger correction = Intervals.correction(range.min(), type);
        return correction.equals(Intervals.correction(range.max(), type)) ? operand.plus(correction) : null;
    }

    RangeSet range(Num form, int fuel) {
        if (form.isConstant()) {
            return RangeSet.point(form.constant());
        }
        RangeSet sum = range(form.symbol(0), fuel).scale(form.factor(0)).shift(form.constant());
        for (int i = 1; i < form.terms(); i++) {
            sum = sum.plus(range(form.symbol(i), fuel).scale(form.factor(i)));
        }
        if (form.terms() > MAX_RELATED_TERMS) {
            return sum;
        }
        if (fuel == 0 || sum.single() != null) {
            return sum;
        }
        long mask = form.mask();
        if ((mask & related) != 0) {
            for (int i = 0, count = relations.size(); i < count; i++) {
                Relation relation = relations.get(i);
                if ((relation.mask & mask) != 0) {
                    sum = sum.intersect(through(relation, form, fuel));
                }
            }
        }
        for (int i = 0; i < form.terms() && form.terms() > 1; i++) {
            if (form.symbol(i).derivation() instanceof Derivation.Extreme extreme) {
                sum = sum.intersect(extreme(
                        extreme.largest() == (form.factor(i).signum() > 0),
                        range(simplify(form.substitute(i, extreme.left())), fuel - 1),
                        range(simplify(form.substitute(i, extreme.right())), fuel - 1)));
            }
        }
        return sum;
    }

    /** Writes the form as a multiple of the relation's and a rest that is no more complex. */
    private RangeSet through(Relation relation, Num form, int fuel) {
        if (form.terms() == 1 && relation.form.terms() > 3) {
            return RangeSet.ALL;
        }
        for (int i = 0; i < form.terms(); i++) {
            BigInteger theirs = relation.form.factorOf(form.symbol(i));
            if (theirs.signum() == 0 || (form.terms() > 1 && relation.form.terms() > 2 * shared(relation.form, form))) {
                continue;
            }
            BigInteger[] scale = theirs.abs().equals(BigInteger.ONE)
                    ? new BigInteger[] {
                        theirs.signum() > 0 ? form.factor(i) : form.factor(i).negate(), BigInteger.ZERO
                    }
                    : form.factor(i).divideAndRemainder(theirs);
            if (scale[1].signum() == 0) {
                Num rest = form.plusTimes(relation.form, scale[0].negate());
                if (rest.terms() <= Math.max(form.terms(), 2)) {
                    return relation.set.scale(scale[0]).plus(range(rest, form.terms() == 1 ? 0 : fuel - 1));
                }
            }
        }
        return RangeSet.ALL;
    }

    private static int shared(Num a, Num b) {
        return Long.bitCount(a.mask() & b.mask());
    }

    private static RangeSet extreme(boolean largest, RangeSet a, RangeSet b) {
        if (a.isEmpty() || b.isEmpty()) {
            return RangeSet.EMPTY;
        }
        return largest
                ? RangeSet.of(a.min().max(b.min()), a.max().max(b.max()))
                : RangeSet.of(a.min().min(b.min()), a.max().min(b.max()));
    }

    private RangeSet range(Symbol symbol, int fuel) {
        RangeSet known = recorded(symbol);
        Derivation derivation = symbol.derivation();
        if (derivation instanceof Derivation.Alias alias) {
            return known.intersect(range(alias.original(), fuel));
        }
        if (fuel == 0) {
            return known;
        }
        if (derivation instanceof Derivation.Wrapped wrapped) {
            RangeSet operand = range(wrapped.operand(), fuel - 1);
            return operand.isEmpty() ? operand : known.intersect(Intervals.wrap(operand, wrapped.type()));
        }
        if (derivation instanceof Derivation.Computed computed) {
            long mask = Bits.mask(computed);
            if (mask != 0) {
                known = known.intersect(Bits.masked(this, computed.left(), mask));
            }
            RangeSet left = range(computed.left(), fuel - 1);
            RangeSet right = range(computed.right(), fuel - 1);
            return left.isEmpty() || right.isEmpty()
                    ? RangeSet.EMPTY
                    : known.intersect(Intervals.apply(computed.operator(), left, right));
        }
        if (derivation instanceof Derivation.Membership test) {
            RangeSet form = range(test.form(), fuel - 1);
            if (test.set().containsAll(form)) {
                return known.intersect(RangeSet.NON_ZERO);
            }
            return test.set().intersect(form).isEmpty() ? known.intersect(RangeSet.ZERO) : known;
        }
        if (derivation instanceof Derivation.Extreme pair) {
            return known.intersect(
                    extreme(pair.largest(), range(pair.left(), fuel - 1), range(pair.right(), fuel - 1)));
        }
        return known;
    }

    Constraints with(Symbol symbol, RangeSet set) {
        return new Constraints(ranges.put(symbol, set), relations, related, open);
    }

    List<Condition.Or> open() {
        return open;
    }

    Constraints withOpen(List<Condition.Or> alternatives) {
        int first = Math.max(0, alternatives.size() - MAX_OPEN);
        return new Constraints(
                ranges, relations, related, List.copyOf(alternatives.subList(first, alternatives.size())));
    }

    Constraints with(Num primitive, RangeSet set) {
        List<Relation> kept = new ArrayList<>(relations.size() + 1);
        for (Relation relation : relations) {
            if (!relation.form.equals(primitive)) {
                kept.add(relation);
            }
        }
        if (kept.size() == MAX_RELATIONS) {
            kept.remove(0);
        }
        kept.add(new Relation(primitive, primitive.mask(), set));
        long mask = 0;
        for (Relation relation : kept) {
            mask |= relation.mask;
        }
        return new Constraints(ranges, kept, mask, open);
    }

    List<Relation> relationsOf(Symbol symbol) {
        if ((symbol.value().mask() & related) == 0) {
            return List.of();
        }
        List<Relation> found = new ArrayList<>(2);
        for (Relation relation : relations) {
            if (relation.form.factorOf(symbol).signum() != 0) {
                found.add(relation);
            }
        }
        return found;
    }
}
