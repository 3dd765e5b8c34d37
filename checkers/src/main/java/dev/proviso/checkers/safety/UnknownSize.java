package dev.proviso.checkers.safety;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Blob;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** With a buffer's size unknown, only an untrusted amount that nothing at all bounds is a finding. */
record UnknownSize(Safety safety) {
    void check(Path path, Pointer pointer, Num count, Use use) {
        Facts facts = path.facts();
        Num end = pointer.offset().plus(count);
        Num untrusted = Obligation.untrustedPart(path, end, Catalog.OUT_OF_BOUNDS);
        // Inferred input has come through code that could size the buffer for it.
        if (untrusted.isConstant()
                || path.reports().isSeeded()
                || facts.range(untrusted).max().compareTo(Obligation.UNBOUNDED) < 0
                || facts.range(end).max().compareTo(Obligation.UNBOUNDED) < 0
                || facts.constraints().relations().hasUpperRelation(untrusted)
                || isCutByTrusted(path, untrusted)
                || Trail.wasCompared(path, untrusted)
                || Symbol.leavesOf(List.of(untrusted)).stream()
                        .anyMatch(leaf -> leaf.widening() == Symbol.Widening.OPEN_ROUNDS)
                || (!use.writes()
                        && Symbol.leavesOf(List.of(untrusted)).stream()
                                .allMatch(leaf -> Obligation.isSize(facts, leaf)))
                || isLengthOf(path, pointer.region(), untrusted)
                || mayBeSizedFor(pointer.region(), untrusted)
                || facts.proves(Condition.atMost(
                        end, path.symbols().extentOf(pointer.region()).plus(count.isConstant() ? count : Num.ZERO)))
                || !Bounds.firstFault(path, pointer.region())) {
            return;
        }
        boolean length =
                !Obligation.untrustedPart(path, count, Catalog.OUT_OF_BOUNDS).isConstant();
        String message =
                Words.capital(use.action()) + (length ? " an untrusted number of bytes" : " at an untrusted offset")
                        + " of " + Explainer.buffer(pointer) + ", and nothing bounds it";
        for (Taint.Mark mark : Obligation.marks(path, untrusted, Catalog.OUT_OF_BOUNDS)) {
            safety.report(
                    path,
                    new Fault(Catalog.OUT_OF_BOUNDS, message, use.location())
                            .of(Fault.Shape.BREAKABLE)
                            .when(Condition.in(untrusted, RangeSet.atLeast(Obligation.UNBOUNDED)))
                            .from(mark)
                            .about(List.of(untrusted))
                            .byRule(use.rule()));
        }
    }

    /** Whether the code's own shift, mask or divisor makes the number smaller, as in a hash table's index. */
    private static boolean isCutByTrusted(Path path, Num amount) {
        return IntStream.range(0, amount.terms())
                .anyMatch(i -> amount.symbol(i).derivation() instanceof Derivation.Computed computed
                        ? computed.operator() != Operator.MULTIPLY
                                && computed.operator() != Operator.SHIFT_LEFT
                                && computed.operator() != Operator.OR
                                && Stream.of(computed.left(), computed.right())
                                        .anyMatch(part -> !part.isConstant()
                                                && Tainting.of(path.memory(), part)
                                                        .isEmpty())
                        : amount.symbol(i).derivation() instanceof Derivation.Wrapped wrapped
                                && isCutByTrusted(path, wrapped.operand()));
    }

    /** Whether one source gave both a buffer and this number beside it, which is then its length. */
    private static boolean isLengthOf(Path path, Region region, Num amount) {
        if (region.address() == null
                || Symbol.leavesOf(List.of(amount)).stream().anyMatch(Symbol::isRead)) {
            return false;
        }
        List<Taint.Mark> own =
                Tainting.ofStored(path.memory(), Pointer.to(region), 1).marks();
        return Obligation.marks(path, amount, Catalog.OUT_OF_BOUNDS).stream()
                .allMatch(mark -> mark.trace() == null
                        && own.stream().anyMatch(other -> other.source().equals(mark.source())));
    }

    /** A buffer that code out of sight supplied after the amount was known has probably been made to fit. */
    private static boolean mayBeSizedFor(Region region, Num amount) {
        Symbol address = region.address();
        if (address == null) {
            return false;
        }
        if (address.derivation() instanceof Derivation.Loaded loaded
                && loaded.source().cause() == Blob.Cause.INITIAL) {
            return mayBeSizedFor(loaded.source().region(), amount);
        }
        return region.mayBeNull()
                && Symbol.leavesOf(List.of(amount)).stream().anyMatch(leaf -> leaf.id() < address.id());
    }
}
