package dev.proviso.checkers.safety;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.memory.Strings;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks that a pointer is not null and that a string is one, and reports what {@link Obligation} finds. */
public final class Safety {
    /** A member of a null pointer's object lies below this. */
    private static final RangeSet NULL_PAGE = RangeSet.of(0, 0xffff);

    /** With room above it for the members of an object there. */
    private static final RangeSet LAST_PAGE = RangeSet.of(-4095, 0xffff).shift(BigInteger.ONE.shiftLeft(Long.SIZE));

    private final Catalog catalog;
    private final Bounds bounds = new Bounds(this);

    public Safety(Catalog catalog) {
        this.catalog = catalog;
    }

    public Bounds bounds() {
        return bounds;
    }

    public void report(Path path, Fault fault) {
        catalog.report(path, fault);
    }

    /** Reports a breach: once if it is certain, and else once for each untrusted source. */
    public void report(Path path, Obligation.Breach breach, Supplier<Fault> fault) {
        Supplier<Fault> described =
                () -> fault.get().about(breach.part().forms()).when(Obligation.trigger(path, breach));
        if (breach.isCertain()) {
            report(path, described.get().of(Fault.Shape.BROKEN));
        }
        for (Taint.Mark mark : breach.marks()) {
            report(path, described.get().startingAt(mark).of(Fault.Shape.BREAKABLE));
        }
    }

    /** Ends the path if the pointer is null, and from here on assumes that it is not. Returns whether the path goes on. */
    public boolean requireNonNull(Path path, Pointer pointer, Use use) {
        return requireNonNull(
                path, pointer, use, use.call() == null ? Catalog.NULL_DEREFERENCE : Catalog.NULL_ARGUMENT, null);
    }

    public boolean requireNonNull(Path path, Pointer pointer, Use use, String check, @Nullable String message) {
        Symbol nullness = pointer.nullness();
        Origin origin;

        if (pointer.isAbsolute()) {
            // A callee may take a small number as a token, so only null itself is wrong for it.
            Pointer.Member member = pointer.member();
            if (path.symbols().platform().lowMemory()
                    && !pointer.offset().isZero()
                    && !(member != null
                            && member.start().equals(Num.of(member.field().offset())))) {
                return true;
            }
            boolean derived = use.call() == null
                    ? NULL_PAGE.contains(pointer.offset().constant())
                    : pointer.offset().isZero() || pointer.member() != null;
            if (!derived && use.call() == null && isErrorCode(path, pointer.offset())) {
                return errorCode(path, pointer, pointer.offset().origin(), use);
            }
            if (!derived) {
                return true;
            }
            origin = pointer.offset().origin();

        } else if (nullness != null && use.call() == null && isErrorCode(path, nullness.value())) {
            return errorCode(path, pointer, Trail.decisive(path, pointer), use);
        } else if (nullness == null || path.facts().assume(Condition.in(nullness.value(), RangeSet.NON_ZERO))) {
            return true;
        } else {
            origin = Trail.decisive(path, pointer);
        }
        if (nullness == null || path.facts().allows(Condition.in(nullness.value(), RangeSet.ZERO))) {
            String words = Words.capital(use.subject())
                    + (use.call() == null ? " is null and is dereferenced" : " is null but must not be");
            Fault fault = new Fault(check, message != null ? message : words, use.location());
            fault.of(Fault.Shape.NULL).with(pointer).through(use.operands(), use.writes());
            report(
                    path,
                    (origin == null ? fault : fault.causedBy("null"))
                            .from(origin)
                            .about(List.of(pointer))
                            .byRule(use.rule()));
        }
        path.end();
        return false;
    }

    /** No object lies in the last page, so libraries return small negative numbers as pointers to say what failed. */
    private static boolean isErrorCode(Path path, Num address) {
        return path.facts().constraints().isWithin(address, LAST_PAGE);
    }

    private boolean errorCode(Path path, Pointer pointer, @Nullable Origin origin, Use use) {
        String message = Words.capital(use.subject()) + " holds an error code and is dereferenced";
        Fault fault = new Fault(Catalog.NULL_DEREFERENCE, message, use.location());
        report(path, fault.of(Fault.Shape.NULL).with(pointer).from(origin).about(List.of(pointer)));
        path.end();
        return false;
    }

    /** Checks that a non-null pointer leads to a terminated string, and returns its length. */
    public Num requireString(Path path, Pointer string, int unit, Use use) {
        String subject = Words.capital(use.subject());
        if (string.region().kind() instanceof Region.Code) {
            report(
                    path,
                    new Fault(
                                    Catalog.UNTERMINATED,
                                    subject + " is the address of " + Explainer.region(string.region())
                                            + ", not a string",
                                    use.location())
                            .byRule(use.rule()));
        }
        if (string.region().room() == null) {
            bounds.require(path, string, Num.of(unit), use);
        }
        Strings.Measure measure = Strings.measure(path.memory(), string, unit);
        if (measure.flaw() == Strings.Flaw.NONE || !Bounds.firstFault(path, string.region())) {
            return measure.length();
        }
        String buffer = Explainer.buffer(string);
        if (measure.flaw() == Strings.Flaw.UNTRUSTED_END) {
            String message =
                    subject + " must be a string, but untrusted data can leave " + buffer + " without a terminator";
            for (Taint.Mark mark : Obligation.marks(path, measure.length(), Catalog.UNTERMINATED)) {
                report(
                        path,
                        new Fault(Catalog.UNTERMINATED, message, use.location())
                                .causedBy(buffer)
                                .from(mark)
                                .byRule(use.rule()));
            }
        } else {
            boolean unset = measure.flaw() == Strings.Flaw.UNINITIALIZED;
            String message =
                    subject + " must be a string, but " + buffer + (unset ? " is uninitialized" : " has no terminator");
            Fault fault = new Fault(unset ? Catalog.UNINITIALIZED : Catalog.UNTERMINATED, message, use.location());
            report(
                    path,
                    Bounds.introduce(
                                    path,
                                    string,
                                    fault.of(Fault.Shape.UNTERMINATED)
                                            .causedBy(buffer)
                                            .with(string))
                            .byRule(use.rule()));
        }
        return measure.length();
    }
}
