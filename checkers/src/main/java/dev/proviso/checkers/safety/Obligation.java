package dev.proviso.checkers.safety;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.constraint.Witness;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The one rule for all conditions that must hold: a breach is reported where the path makes it certain, or where
 * untrusted data can cause it. Otherwise the condition is assumed.
 */
public final class Obligation {
    /** A number that can reach this is bounded by nothing but a type of 32 bits or more. */
    static final BigInteger UNBOUNDED = BigInteger.valueOf(Integer.MAX_VALUE - 0xffff);

    /**
     * How a condition fails.
     *
     * @param part the conjunct that fails
     * @param marks the untrusted sources that can break it; none if the breach is certain
     */
    public record Breach(Condition part, List<Taint.Mark> marks) {
        public boolean isCertain() {
            return marks.isEmpty();
        }
    }

    private static final RangeSet MODEST = RangeSet.atMost(BigInteger.ONE.shiftLeft(24));

    private Obligation() {}

    /** Null where there is nothing to report. */
    public static @Nullable Breach breach(Path path, Condition condition, String check) {
        if (condition instanceof Condition.And and) {
            Breach left = breach(path, and.left(), check);
            Breach right = left != null && left.isCertain() ? null : breach(path, and.right(), check);
            return left == null || (right != null && right.isCertain()) ? right : left;
        }
        Facts facts = path.facts();
        if (!facts.allows(condition)) {
            // Where neither can hold, the path itself is impossible.
            return path.assume(condition.negate()) ? new Breach(condition, List.of()) : null;
        }
        if (!path.memory().hasTaint() || facts.proves(condition)) {
            return null;
        }
        List<Taint.Mark> marks = deciding(path, condition, check);
        return marks.isEmpty() || !canFail(withModestSizes(path, condition.forms()), condition)
                ? null
                : new Breach(condition, marks);
    }

    /** What the solver must find values for: the condition fails, with the sizes that are in memory already too small to wrap a sum. */
    static Condition trigger(Path path, Breach breach) {
        Condition trigger = breach.part.negate();
        for (Symbol leaf : breach.isCertain() ? Set.<Symbol>of() : Symbol.leavesOf(trigger.forms())) {
            if (leaf.derivation() instanceof Derivation.LengthOf) {
                trigger = Condition.and(trigger, Condition.in(leaf.value(), MODEST));
            }
        }
        return trigger;
    }

    private static boolean canFail(Facts facts, Condition condition) {
        return !facts.proves(condition) && Witness.exists(facts.constraints(), condition.negate());
    }

    /** The path's facts, with the strings and containers that are in memory already too small to make a sum wrap. */
    private static Facts withModestSizes(Path path, List<Num> forms) {
        Facts facts = path.facts().fork();
        for (Symbol leaf : Symbol.leavesOf(forms)) {
            if (isSize(facts, leaf) || isCountOfSize(facts, leaf)) {
                facts.assume(Condition.in(leaf.value(), MODEST));
            }
        }
        return facts;
    }

    /** A size is a string's length, or is limited to what memory can hold and not by a type. */
    public static boolean isSize(Facts facts, Symbol leaf) {
        int bits = facts.range(leaf.value()).max().bitLength();
        // Among amounts, an address is a ghost field, which may be either.
        return leaf.derivation() instanceof Derivation.LengthOf
                || leaf.isAddress()
                || (bits > Integer.SIZE && bits < Long.SIZE - 1 && leaf.widening() == Symbol.Widening.NONE);
    }

    /** The rounds of a loop that runs up to such a size. */
    private static boolean isCountOfSize(Facts facts, Symbol leaf) {
        return leaf.widening() == Symbol.Widening.ROUNDS
                && facts.constraints().relations().relatives(leaf).stream().anyMatch(other -> isSize(facts, other));
    }

    private static List<Taint.Mark> deciding(Path path, Condition condition, String check) {
        if (condition instanceof Condition.In in) {
            return canBreak(path, in, check) ? marks(path, in.form(), check) : List.of();
        }
        List<Condition> parts = condition instanceof Condition.Or or
                ? List.of(or.left(), or.right())
                : condition instanceof Condition.And and ? List.of(and.left(), and.right()) : List.of();
        for (Condition part : parts) {
            List<Taint.Mark> marks = path.facts().proves(part) ? List.of() : deciding(path, part, check);
            if (!marks.isEmpty()) {
                return marks;
            }
        }
        return List.of();
    }

    /**
     * The untrusted part must be able to break the condition by itself: it is unbounded, or it does so whatever the trusted
     * unknowns are. An unknown index plus an untrusted bit is only an unknown index.
     */
    private static boolean canBreak(Path path, Condition.In in, String check) {
        Num untrusted = untrustedPart(path, in.form(), check);
        if (untrusted.isConstant() || isCapped(path, in, check) || fitsAtStart(path, in, untrusted)) {
            return false;
        }
        Num rest = in.form().minus(untrusted);
        RangeSet reach = path.facts().range(untrusted);
        RangeSet tolerated = in.set().plus(path.facts().range(rest.negate()));
        if (rest.isConstant() || !tolerated.containsAll(reach)) {
            return true;
        }
        // Against a trusted unknown, a loop's counter and the size of other data are bounded well enough.
        if (Symbol.leavesOf(List.of(untrusted)).stream()
                .anyMatch(leaf -> leaf.widening() != Symbol.Widening.NONE
                        || (isSize(path.facts(), leaf) && !(leaf.derivation() instanceof Derivation.LengthOf)))) {
            return false;
        }
        boolean fallsShort =
                !RangeSet.isInfinite(in.set().min()) && reach.min().negate().compareTo(UNBOUNDED) >= 0;
        return fallsShort
                || (!RangeSet.isInfinite(in.set().max()) && reach.max().compareTo(UNBOUNDED) >= 0);
    }

    /** Whether the untrusted part is the smaller of two, and the trusted one of them may well fit. */
    private static boolean isCapped(Path path, Condition.In in, String check) {
        Num form = path.facts().constraints().simplify(in.form());
        for (int i = 0; i < form.terms(); i++) {
            if (form.symbol(i).derivation() instanceof Derivation.Extreme pair && !pair.largest()) {
                for (Num cap : pair.operands()) {
                    Num capped = form.substitute(i, cap);
                    if (!cap.isConstant()
                            && marks(path, capped, check).isEmpty()
                            && path.facts().allows(Condition.in(capped, in.set()))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Whether the amount fits where the trusted offsets are 0: it was compared with the room that they leave. */
    private static boolean fitsAtStart(Path path, Condition.In in, Num untrusted) {
        Num rest = in.form().minus(untrusted);
        if (rest.isConstant()) {
            return false;
        }
        Facts facts = path.facts().fork();
        for (int i = 0; i < rest.terms(); i++) {
            if (rest.factor(i).signum() != untrusted.factor(0).signum()
                    || !facts.assume(Condition.in(rest.symbol(i).value(), RangeSet.ZERO))) {
                return false;
            }
        }
        facts.adopt(facts.constraints().refreshed());
        return facts.proves(in);
    }

    /** The terms of a form that untrusted data controls. */
    static Num untrustedPart(Path path, Num form, String check) {
        Num part = Num.ZERO;
        for (int i = 0; i < form.terms(); i++) {
            Num symbol = form.symbol(i).value();
            if (!marks(path, symbol, check).isEmpty()) {
                part = part.plusTimes(symbol, form.factor(i));
            }
        }
        return part;
    }

    static List<Taint.Mark> marks(Path path, Num form, String check) {
        List<Taint.Mark> marks = Tainting.ofAmount(path.memory(), form).marks();
        return marks.isEmpty()
                ? marks
                : marks.stream()
                        .filter(m -> !m.blurred() && m.countsFor(check, path.facts()))
                        .toList();
    }
}
