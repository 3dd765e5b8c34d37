package dev.proviso.checkers.safety;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Round;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import java.math.BigInteger;
import java.util.List;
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
        Pointer.Member outer = member == null ? null : member.outer();
        if (outer != null
                && !within(
                        path,
                        new Pointer(pointer.region(), pointer.offset(), pointer.guard(), outer),
                        count,
                        outer.start(),
                        Num.of(outer.size()),
                        use)) {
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
        } else if (!limited
                && outer == null
                && path.memory().hasTaint()
                && !new Room(safety).judges(path, pointer, count, use)
                && !new ShortTest(safety).judges(path, pointer, count, use)) {
            new UnknownSize(safety).check(path, pointer, count, use);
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
                && (breach.isCertain() ? firstFault(path, pointer.region()) : !isFaulty(path, pointer.region()))) {
            String message = describe(facts, pointer, from, count, size, use, breach);
            safety.report(
                    path,
                    breach,
                    () -> fault(Catalog.OUT_OF_BOUNDS, path, pointer, List.of(from.plus(count), size), message, use));
        }
        if (breach == null && !isFaulty(path, pointer.region())) {
            checkOwnTest(path, pointer, from.plus(count), count, size, use);
        }
        if (facts.range(count).min().signum() > 0 || from.isConstant()) {
            facts.assume(fits);
        }
        return breach == null;
    }

    private void checkOwnTest(Path path, Pointer pointer, Num end, Num count, Num size, Use use) {
        Note test = OffByOne.testBehind(path, end, count, size);
        if (test != null) {
            String message = "The test on line " + test.location().line() + " is off by one, so " + use.action()
                    + " past the end of " + Explainer.buffer(pointer) + ", which holds "
                    + Words.bytes(path.facts(), size);
            safety.report(
                    path,
                    fault(Catalog.OUT_OF_BOUNDS, path, pointer, List.of(end, size), message, use)
                            .when(Condition.atMost(end, size).negate())
                            .whateverIsExpected());
        }
    }

    /** The accesses of one loop to one buffer are one mistake. */
    static Fault fault(String check, Path path, Pointer pointer, List<Num> endAndSize, String message, Use use) {
        List<Round> rounds = path.frame().rounds();
        String where = rounds.isEmpty()
                ? "line " + use.location().line()
                : "loop " + rounds.get(rounds.size() - 1).loop().header();
        return introduce(path, pointer, new Fault(check, message, use.location()))
                .with(pointer)
                .about(endAndSize)
                .through(use.operands(), use.writes())
                .causedBy(where + " " + Explainer.buffer(pointer))
                .alsoShowing(pointer.offset().origin())
                .byRule(use.rule());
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
