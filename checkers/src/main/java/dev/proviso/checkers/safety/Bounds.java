package dev.proviso.checkers.safety;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Evidence;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.LoopEvidence;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Blob;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that an access stays within its buffer: an array field if the pointer came from one, and its region. */
public final class Bounds {
    /** The regions that already have a finding on this path. More findings about them would only be its echoes. */
    private static final Key<List<Region>> FAULTY = new Key<>(List.of());

    private final Safety safety;

    Bounds(Safety safety) {
        this.safety = safety;
    }

    /** Returns false if the region has a finding already, and notes that it now has one. */
    static boolean firstFault(Path path, Region region) {
        List<Region> faulty = path.get(FAULTY);
        if (faulty.contains(region)) {
            return false;
        }
        path.put(FAULTY, Stream.concat(faulty.stream(), Stream.of(region)).toList());
        return true;
    }

    static boolean isFaulty(Path path, Region region) {
        return path.get(FAULTY).contains(region);
    }

    /** Checks {@code count} bytes at a pointer, unless the count is 0. */
    public void require(Path path, Pointer pointer, Num count, Use use) {
        if (pointer.isAbsolute() || count.isZero()) {
            return;
        }
        Pointer.Member member = pointer.member();
        boolean limited = member != null && member.isLimit();
        if (member != null && limited && !within(path, pointer, count, member.start(), Num.of(member.size()), use)) {
            return;
        }
        Num extent = pointer.region().extent();
        if (extent != null) {
            within(
                    path,
                    new Pointer(pointer.region(), pointer.offset(), pointer.guard(), null),
                    count,
                    Num.ZERO,
                    extent,
                    use);
        } else if (!limited && path.memory().hasTaint()) {
            unknownSize(path, pointer, count, use);
        }
    }

    private boolean within(Path path, Pointer pointer, Num count, Num start, Num size, Use use) {
        Num from = pointer.offset().minus(start);
        Condition fits =
                Condition.and(Condition.in(from, RangeSet.NON_NEGATIVE), Condition.atMost(from.plus(count), size));
        if (fits.equals(Condition.TRUE)) {
            return true;
        }
        Facts facts = path.facts();
        if (!count.isConstant() && facts.range(count).max().signum() <= 0) {
            return true;
        }
        Obligation.Breach breach = Obligation.breach(path, fits, Catalog.OUT_OF_BOUNDS);
        if (breach != null
                && (breach.isCertain()
                        ? isGuessed(path, breach, use) || Evidence.restsOnCalleeSize(path, pointer.region())
                        : !reachesByItself(path, from.plus(count), size, use))) {
            if (breach.isCertain()) {
                firstFault(path, pointer.region());
            }
            breach = null;
        }
        if (breach != null
                && (breach.isCertain() ? firstFault(path, pointer.region()) : !isFaulty(path, pointer.region()))) {
            String message = describe(facts, pointer, from, count, size, use, breach);
            safety.report(
                    path,
                    breach,
                    () -> introduce(path, pointer, new Fault(Catalog.OUT_OF_BOUNDS, message, use.location()))
                            .alsoShowing(pointer.offset().origin())
                            .byRule(use.rule()));
        }
        if (facts.range(count).min().signum() > 0 || from.isConstant()) {
            facts.assume(fits);
        }
        return breach == null;
    }

    /** Whether the access is out of bounds only by what the path guessed of some loop's rounds. */
    private static boolean isGuessed(Path path, Obligation.Breach breach, Use use) {
        return LoopEvidence.isGuessedPosition(path, use.operands())
                || LoopEvidence.restsOnSkippedLoop(path, breach.part().forms());
    }

    /** An untrusted size says nothing against an index of which the engine merely knows too little. */
    private static boolean reachesByItself(Path path, Num end, Num size, Use use) {
        if (end.isConstant()) {
            // Code that has seen a string's first characters knows that there is room for them.
            boolean forString = Evidence.leaves(List.of(size)).stream()
                    .anyMatch(leaf -> leaf.derivation() instanceof Derivation.LengthOf);
            return !forString || !Evidence.hasTestedUntrustedBytes(path);
        }
        return !Obligation.untrustedPart(path, end, Catalog.OUT_OF_BOUNDS).isConstant()
                && (!isOpenEnded(end) || (size.isConstant() && use.writes() && isStillGrowing(path, end)));
    }

    /** Whether the amount grows for as long as untrusted data keeps a loop going. Only a fixed size is sure to be too small. */
    private static boolean isOpenEnded(Num amount) {
        return Evidence.leaves(List.of(amount)).stream()
                .anyMatch(leaf -> leaf.widening() == Symbol.Widening.OPEN_ROUNDS);
    }

    /** Once the loop is left, later steps are as likely to be guarded by the data's own end. */
    private static boolean isStillGrowing(Path path, Num amount) {
        Set<Symbol> leaves = Evidence.leaves(List.of(amount));
        return leaves.size() == 1 && path.frame().rounds().stream().anyMatch(round -> leaves.contains(round.trips()));
    }

    /** Whether one source gave both a buffer and this number beside it, which is then its length. */
    private static boolean isLengthOf(Path path, Region region, Num amount) {
        Symbol address = region.address();
        if (address == null
                || Evidence.leaves(List.of(amount)).stream()
                        .anyMatch(leaf -> leaf.derivation() instanceof Derivation.Loaded
                                || leaf.derivation() instanceof Derivation.Element)) {
            return false;
        }
        List<Taint.Mark> own =
                Tainting.ofStored(path.memory(), Pointer.to(region), 1).marks();
        return Obligation.marks(path, amount, Catalog.OUT_OF_BOUNDS).stream()
                .allMatch(mark -> mark.trace() == null
                        && own.stream().anyMatch(other -> other.source().equals(mark.source())));
    }

    /** With the size unknown, only an untrusted amount that nothing at all bounds is a finding. */
    private void unknownSize(Path path, Pointer pointer, Num count, Use use) {
        Facts facts = path.facts();
        Num end = pointer.offset().plus(count);
        Num untrusted = Obligation.untrustedPart(path, end, Catalog.OUT_OF_BOUNDS);
        if (untrusted.isConstant()
                || facts.range(untrusted).max().compareTo(Obligation.UNBOUNDED) < 0
                || facts.range(end).max().compareTo(Obligation.UNBOUNDED) < 0
                || facts.constraints().hasUpperRelation(untrusted)
                || Evidence.wasCompared(path, untrusted)
                || isOpenEnded(untrusted)
                || isLengthOf(path, pointer.region(), untrusted)
                || mayBeSizedFor(pointer.region(), untrusted)
                || facts.proves(Condition.atMost(
                        end, path.symbols().extentOf(pointer.region()).plus(count.isConstant() ? count : Num.ZERO)))
                || !firstFault(path, pointer.region())) {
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
                            .from(mark)
                            .about(List.of(untrusted))
                            .byRule(use.rule()));
        }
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
                && Evidence.leaves(List.of(amount)).stream().anyMatch(leaf -> leaf.id() < address.id());
    }

    /** Starts a fault's path where its buffer comes from. */
    static Fault introduce(Path path, Pointer pointer, Fault fault) {
        Region region = pointer.region();
        if (region.origin() != null) {
            return fault.from(region.origin());
        }
        Num extent = region.extent();
        return extent == null
                ? fault
                : fault.after(
                        region.location(),
                        Words.capital(Explainer.region(region)) + " holds " + Words.bytes(path.facts(), extent));
    }

    private static String describe(
            Facts facts, Pointer pointer, Num from, Num count, Num size, Use use, Obligation.Breach breach) {
        String buffer = Explainer.buffer(pointer);
        boolean before = breach.part() instanceof Condition.In in
                ? in.form().equals(from) && in.set().equals(RangeSet.NON_NEGATIVE)
                : facts.range(from).max().signum() < 0;
        String holds = ", which holds " + Words.bytes(facts, size);
        if (!breach.isCertain()) {
            return "Untrusted data decides how far " + use.action() + ", and can take that "
                    + (before ? "before the start of " + buffer : "past the end of " + buffer + holds);
        }
        BigInteger offset = facts.constant(from);
        String where = offset != null && offset.signum() != 0 ? " at offset " + offset : "";
        String access = Words.capital(use.action()) + " " + Words.bytes(facts, count) + where;
        return access + (before ? ", before the start of " + buffer : ", past the end of " + buffer + holds);
    }
}
