package dev.proviso.checkers.weigh;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Expectation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Judges an access that untrusted data may take out of bounds. Its fault's first two values are the access's end and the buffer's size. */
final class Amounts {
    private static final RangeSet ORDINARY = RangeSet.of(-(1 << 28), 1 << 28);

    private Amounts() {}

    static boolean isMerelyUnknown(Path path, Fault fault) {
        if (!(fault.subject() instanceof Pointer pointer) || !(fault.values().get(0) instanceof Num end)) {
            return false;
        }
        if (end.isConstant()) {
            // Code that has seen a string's first characters knows that there is room for them.
            boolean forString =
                    Symbol.leavesOf(List.of(fault.values().get(1))).stream().anyMatch(Amounts::isLength);
            return forString
                    && pointer.region().room() == null
                    && Trail.guesses(path, null)
                            .anyMatch(note -> note.isUntrusted(path)
                                    && !Symbol.leavesOf(note.about()).stream().allMatch(Amounts::isLength));
        }
        return IntStream.range(0, end.terms()).noneMatch(i -> isUntrusted(path, end.symbol(i), fault.check()));
    }

    private static boolean isUntrusted(Path path, Symbol symbol, String check) {
        return Tainting.ofAmount(path.memory(), symbol.value()).marks().stream()
                .anyMatch(mark -> !mark.blurred() && mark.countsFor(check, path.facts()));
    }

    /** Whether the fault goes away once the numbers that the code got from its own callers and members are of ordinary size. */
    static boolean needsExtreme(Path path, Fault fault) {
        Facts facts = path.facts().fork();
        boolean narrowed = false;
        List<Symbol> leaves = fault.trigger().forms().stream()
                .flatMap(form -> IntStream.range(0, form.terms()).mapToObj(form::symbol))
                .flatMap(symbol -> symbol.leaves().stream())
                .filter(leaf -> leaf.derivation() instanceof Derivation.Described
                        || leaf.derivation() instanceof Derivation.Loaded)
                .toList();
        for (Symbol leaf : leaves) {
            RangeSet range = path.facts().range(leaf.value());
            if (!leaf.isAddress()
                    && leaf.widening() == Symbol.Widening.NONE
                    && Tainting.of(path.memory(), leaf.value()).isEmpty()
                    && !ORDINARY.containsAll(range)
                    && !ORDINARY.intersect(range).isEmpty()) {
                narrowed = true;
                if (!facts.assume(Condition.in(leaf.value(), ORDINARY))) {
                    return true;
                }
            }
        }
        return narrowed && !facts.allows(fault.trigger());
    }

    /**
     * Inference takes a member for the same one in every object. So where the untrusted data was inferred, a fault is sure only
     * if it needs no further guess: not about a buffer's size from its members, nor about the data behind a member.
     */
    static boolean restsOnMembers(Path path, Fault fault) {
        return path.reports().isSeeded()
                && Symbol.leavesOf(fault.values()).stream()
                        .anyMatch(
                                leaf -> Tainting.of(path.memory(), leaf.value()).isEmpty()
                                        ? leaf.isRead() && !isKnown(leaf)
                                        : isBehindMember(leaf));
    }

    private static boolean isBehindMember(Symbol leaf) {
        Region data = leaf.source();
        return data != null && data.holder() != null && !(data.type() instanceof RecordType);
    }

    /** The solver holds such a limit to the values that the program gives it. */
    private static boolean isKnown(Symbol limit) {
        Expectation expected = limit.expectation();
        return expected != null
                && ORDINARY.containsAll(expected.values())
                && expected.values().max().compareTo(limit.bounds().max()) < 0;
    }

    /** A call's result whose rule keeps it small, so that the path has all there is to know of it. */
    private static boolean isCount(Path path, Symbol limit) {
        return limit.derivation() instanceof Derivation.Described result
                && ORDINARY.containsAll(path.facts().range(limit.value()))
                && Trail.since(path, null)
                        .anyMatch(note -> note.location().equals(result.location()) && !note.isTest());
    }

    private static boolean isLength(Symbol leaf) {
        return leaf.derivation() instanceof Derivation.LengthOf;
    }

    /** Whether the code held the amount against a limit of its own, other than the size that it can exceed. */
    static boolean hasTrustedLimit(Path path, Fault fault) {
        Set<Symbol> own = Symbol.leavesOf(fault.values());
        return fault.subject() != null
                && own.stream()
                        .filter(leaf -> isUntrusted(path, leaf, fault.check()))
                        .flatMap(leaf -> Symbol.leavesOf(List.of(leaf.value())).stream())
                        .map(path.facts().constraints().relations()::upperLimits)
                        .anyMatch(limits -> limits.stream()
                                        .anyMatch(limit -> !own.contains(limit)
                                                && !limit.isAddress()
                                                && limit.widening() == Symbol.Widening.NONE
                                                && !isKnown(limit)
                                                && !isCount(path, limit))
                                && limits.stream()
                                        .allMatch(limit -> own.contains(limit)
                                                || Tainting.of(path.memory(), limit.value())
                                                        .isEmpty()));
    }

    /** Only a write to a buffer of fixed size, while the loop still runs or into another buffer, is sure to outgrow it. */
    static boolean isOpenEnded(Path path, Fault fault) {
        if (!(fault.subject() instanceof Pointer buffer)) {
            return false;
        }
        Set<Symbol> leaves = Symbol.leavesOf(List.of(fault.values().get(0)));
        boolean growing = leaves.size() == 1
                && (path.frame().rounds().stream().anyMatch(round -> leaves.contains(round.trips()))
                        || Tainting.ofStored(path.memory(), buffer, 1).isEmpty());
        return leaves.stream().anyMatch(leaf -> leaf.widening() == Symbol.Widening.OPEN_ROUNDS)
                && !(growing && fault.writes() && fault.values().get(1) instanceof Num size && size.isConstant());
    }
}
