package dev.proviso.checkers.safety;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds a read of input against the pointer to its end that the code has just compared its cursor with. */
record ShortTest(Safety safety) {
    /** A terminator may lie at the end itself, so a read must go further than that. */
    private static final int TOLERATED = 1;

    /** Returns whether it reported the access. */
    boolean judges(Path path, Pointer pointer, Num count, Use use) {
        Symbol base = pointer.region().address();
        if (base == null
                || use.writes()
                || !count.isConstant()
                || count.constant().intValue() <= TOLERATED + 1) {
            return false;
        }
        Num cursor = base.value().plus(pointer.offset());
        Note test = latest(path, base);
        if (test == null || !test.scope().equals(path.frame().scope())) {
            return false;
        }
        Num left = Objects.requireNonNull(end(test, base)).value().minus(cursor);
        BigInteger least = path.facts().range(left).min();
        if (least.signum() <= 0 || count.constant().subtract(least).compareTo(BigInteger.valueOf(TOLERATED)) <= 0) {
            return false;
        }
        List<Taint.Mark> marks = Tainting.ofStored(path.memory(), pointer, 1).marks().stream()
                .filter(mark -> mark.countsFor(Catalog.OUT_OF_BOUNDS, path.facts()))
                .toList();
        if (marks.isEmpty() || !Bounds.firstFault(path, pointer.region())) {
            return false;
        }
        String message = Words.capital(use.action()) + " " + Words.bytes(path.facts(), count)
                + " of untrusted data, but the test on line " + test.location().line() + " leaves room for only "
                + least;
        for (Taint.Mark mark : marks) {
            safety.report(
                    path,
                    new Fault(Catalog.OUT_OF_BOUNDS, message, use.location())
                            .when(Condition.atMost(left.plus(TOLERATED + 1), count))
                            .from(mark)
                            .alsoShowing(test)
                            .byRule(use.rule()));
        }
        return true;
    }

    /** The latest comparison of a pointer into this memory with one that may be its end. */
    static @Nullable Note latest(Path path, @Nullable Symbol base) {
        return base == null
                ? null
                : Trail.guesses(path, null)
                        .filter(note -> end(note, base) != null)
                        .findFirst()
                        .orElse(null);
    }

    /** The other pointer, if the note is of an order between two. */
    private static @Nullable Symbol end(Note note, Symbol base) {
        if (!(note.condition() instanceof Condition.In in)
                || in.form().terms() != 2
                || in.set().intervals() != 1
                || in.set().single() != null) {
            return null;
        }
        Num form = in.form();
        Symbol other = form.symbol(form.symbol(0).equals(base) ? 1 : 0);
        return other.isAddress()
                        && form.factorOf(base).signum() != 0
                        && form.factorOf(base).equals(form.factorOf(other).negate())
                ? other
                : null;
    }
}
