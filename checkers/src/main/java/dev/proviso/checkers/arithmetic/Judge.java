package dev.proviso.checkers.arithmetic;

import dev.proviso.checkers.safety.Obligation;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Constraints;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.constraint.Witness;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether a hazard can come true on a path. */
final class Judge {
    /** What a trusted unknown is taken to be, so that it is the untrusted part that does not fit. */
    private static final RangeSet MODEST = RangeSet.of(0, 4096);

    /** The symbols that the code has tested in a way of which the solver learns nothing. */
    private static final Key<List<Symbol>> EXAMINED = new Key<>(List.of());

    /** The activation that last branched on a floating-point value. */
    private static final Key<List<Scope>> FLOATING = new Key<>(List.of());

    private static final int MAX_EXAMINED = 32;

    /** How a hazard comes true. */
    record Verdict(Hazard hazard, Hazard.End end, Obligation.Breach breach) {}

    private Judge() {}

    /** Notes limits such as {@code MAX / n < size}, {@code n >> 20} and {@code n < sqrt(MAX)}. */
    static void assumed(Path path, Event.Assumption event) {
        for (Num form : event.condition().forms()) {
            for (int i = 0; i < form.terms(); i++) {
                Symbol symbol = form.symbol(i);
                if (symbol.derivation() instanceof Derivation.Uninterpreted opaque
                        && !(opaque.type() instanceof Type.None)) {
                    path.put(FLOATING, List.of(path.frame().scope()));
                    examine(path, symbol);
                } else if (isScaledDown(symbol)) {
                    examine(path, symbol);
                }
            }
        }
    }

    /** It looks through one conversion only: the wraps of a hash nest without end. */
    private static boolean isScaledDown(Symbol symbol) {
        Num form = symbol.derivation() instanceof Derivation.Wrapped wrapped ? wrapped.operand() : symbol.value();
        for (int i = 0; i < form.terms(); i++) {
            if (isScaling(form.symbol(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isScaling(Symbol symbol) {
        return symbol.derivation() instanceof Derivation.Computed computed
                && switch (computed.operator()) {
                    case DIVIDE, SHIFT_RIGHT, OR, MULTIPLY -> true;
                    case AND ->
                        !computed.right().isConstant()
                                || computed.right().constant().bitLength() > 16;
                    default -> false;
                };
    }

    private static void examine(Path path, Symbol symbol) {
        if (!Tainting.of(path.memory(), symbol.value()).isEmpty()) {
            path.put(
                    EXAMINED,
                    Stream.concat(symbol.leaves().stream(), path.get(EXAMINED).stream())
                            .distinct()
                            .limit(MAX_EXAMINED)
                            .toList());
        }
    }

    /** Whether a limit that was computed in floating point may have kept a product small. */
    static boolean hasFloatingLimit(Path path, Expr expr) {
        return Walk.withoutCasts(expr) instanceof Expr.Binary binary
                && binary.operator() == Operator.MULTIPLY
                && path.get(FLOATING).contains(path.frame().scope());
    }

    /** Null where the result stays on this side of the end, or where the path knows too little to tell. */
    static @Nullable Verdict passes(Path path, Hazard hazard, Hazard.End end, String check) {
        Condition within = hazard.within(end);
        if (path.facts().proves(within) || hasFloatingLimit(path, hazard.expr())) {
            return null;
        }
        if (hazard.exact().isConstant()) {
            return new Verdict(hazard, end, new Obligation.Breach(within, List.of()));
        }
        Facts facts = path.facts().fork();
        Taint taint = Taint.NONE;
        for (Symbol leaf : leaves(hazard.exact())) {
            List<Taint.Mark> marks = marks(path, leaf, check);
            if (leaf.widening() != Symbol.Widening.NONE) {
                return null;
            } else if (!marks.isEmpty()) {
                if (marks.stream().anyMatch(Taint.Mark::blurred) || isLimited(path, hazard, leaf, end)) {
                    return null;
                }
                taint = taint.join(new Taint(marks));
            } else if (!leaf.isAddress() && !facts.assume(Condition.in(leaf.value(), MODEST))) {
                facts.assume(Condition.in(leaf.value(), RangeSet.point(nearestZero(facts.range(leaf.value())))));
            }
        }
        if (taint.isEmpty() || holdsAddress(hazard.exact())) {
            return null;
        }
        for (Num operand : hazard.operands()) {
            restrain(path, facts, hazard, operand, check);
        }
        facts.adopt(facts.constraints().refreshed());
        return isDecisive(path, facts, hazard, end, check)
                        && !facts.proves(within)
                        && Witness.exists(facts.constraints(), within.negate())
                ? new Verdict(hazard, end, new Obligation.Breach(within, taint.marks()))
                : null;
    }

    /** Whether untrusted data chooses the number directly, and nothing that the path has lost sight of limits it. */
    static boolean isFree(Path path, Num number) {
        Constraints known = path.facts().constraints();
        return !known.relations().hasUpperRelation(number)
                && leaves(number).stream()
                        .noneMatch(leaf -> leaf.widening() != Symbol.Widening.NONE
                                || path.get(EXAMINED).contains(leaf));
    }

    /** Whether the untrusted terms take the result out of its type by themselves, and don't just tip a trusted unknown over. */
    private static boolean isDecisive(Path path, Facts facts, Hazard hazard, Hazard.End end, String check) {
        Num exact = hazard.exact();
        Num untrusted = Num.of(exact.constant());
        for (int i = 0; i < exact.terms(); i++) {
            if (exact.symbol(i).leaves().stream()
                    .anyMatch(leaf -> !marks(path, leaf, check).isEmpty())) {
                untrusted = untrusted.plusTimes(exact.symbol(i).value(), exact.factor(i));
            }
        }
        RangeSet reach = facts.range(untrusted);
        BigInteger far = BigInteger.ONE.shiftLeft(hazard.type().bits() - 2);
        return untrusted.equals(exact)
                || (end == Hazard.End.UPPER ? reach.max() : reach.min().negate()).compareTo(far) >= 0;
    }

    /** A trusted operand is modest, and one that was converted is taken as it came: the conversion has its own hazard. */
    private static void restrain(Path path, Facts facts, Hazard hazard, Num operand, String check) {
        if (leaves(operand).stream().allMatch(leaf -> marks(path, leaf, check).isEmpty())) {
            facts.assume(Condition.in(operand, MODEST));
        } else if (hazard.kind() == Hazard.Kind.WRAP
                && operand.asSymbol() != null
                && operand.symbol(0).derivation() instanceof Derivation.Wrapped converted
                && !converted.type().signed()
                && hazard.expr() instanceof Expr.Binary binary
                && binary.operator() == Operator.MULTIPLY) {
            facts.assume(Condition.in(converted.operand(), RangeSet.of(converted.type())));
        }
    }

    private static BigInteger nearestZero(RangeSet range) {
        return range.min().signum() > 0 ? range.min() : range.max();
    }

    /** The size of something that is in memory already is no number that its sender is free to choose. */
    private static List<Taint.Mark> marks(Path path, Symbol leaf, String check) {
        if (Obligation.isSize(path.facts(), leaf)) {
            return List.of();
        }
        return Tainting.of(path.memory(), leaf.value()).marks().stream()
                .filter(mark -> mark.countsFor(check, path.facts()))
                .toList();
    }

    /** Whether the code has compared the number with a limit that the path does not know, and that presumably fits. */
    private static boolean isLimited(Path path, Hazard hazard, Symbol leaf, Hazard.End end) {
        if (path.get(EXAMINED).contains(leaf)) {
            return true;
        }
        Constraints known = path.facts().constraints();
        if (end == Hazard.End.LOWER) {
            return !hazard.isConversion()
                    && known.relations().relatives(leaf).stream()
                            .anyMatch(other -> !other.leaves().contains(leaf));
        }
        return known.relations().hasUpperRelation(leaf.value()) && !Guard.isOnlyLimit(path, hazard, leaf);
    }

    private static boolean holdsAddress(Num form) {
        return IntStream.range(0, form.terms()).anyMatch(i -> form.symbol(i).isAddress());
    }

    static Set<Symbol> leaves(Num form) {
        Set<Symbol> leaves = new LinkedHashSet<>();
        for (int i = 0; i < form.terms(); i++) {
            leaves.addAll(form.symbol(i).leaves());
        }
        return leaves;
    }

    /** Whether two numbers have untrusted data in common. */
    static boolean areRelated(Path path, Num one, Num other) {
        Set<Symbol> shared = leaves(one);
        shared.retainAll(leaves(other));
        return shared.stream()
                .anyMatch(leaf -> !Tainting.of(path.memory(), leaf.value()).isEmpty());
    }
}
