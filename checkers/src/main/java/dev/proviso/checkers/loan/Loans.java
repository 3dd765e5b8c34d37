package dev.proviso.checkers.loan;

import dev.proviso.checkers.term.Operand;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.memory.Ghosts;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A path's loans, and the marks by which values show theirs. A pointer's mark is the origin of its offset, which tells a stale
 * pointer from an equal one that was lent later. An object's is a ghost field, which its copies get.
 */
final class Loans {
    private static final int MAX_LOANS = 32;
    /** No rule can spell this ghost field. */
    private static final String MARK = "lent by";

    private static final Key<List<Loan>> ALL = new Key<>(List.of());

    /** The size tells the object from one that has it as its first member. */
    private record ObjectMark(Note start, long size) {}

    private Loans() {}

    static List<Loan> all(Path path) {
        return path.get(ALL);
    }

    static void add(Path path, Loan loan) {
        List<Loan> loans = new ArrayList<>(all(path));
        loans.add(loan);
        path.put(ALL, loans.size() > MAX_LOANS ? List.copyOf(loans.subList(1, loans.size())) : loans);
    }

    static void forget(Path path, Predicate<Loan> test) {
        path.put(ALL, all(path).stream().filter(test.negate()).toList());
    }

    /** Ends the running loans that pass a test, and those that depend on them. */
    static void end(Path path, Predicate<Loan> test, Supplier<Loan.End> how) {
        List<Loan> loans = new ArrayList<>(all(path));
        Set<Note> ended = new HashSet<>();
        Loan.End end = null;
        for (int i = 0; i < loans.size(); i++) {
            Loan loan = loans.get(i);
            if (!loan.hasEnded(path) && (ended.contains(loan.parent()) || test.test(loan))) {
                end = end != null ? end : how.get();
                ended.add(loan.start());
                loans.set(i, loan.ended(end));
            }
        }
        if (end != null) {
            path.put(ALL, loans);
        }
    }

    static @Nullable Loan startedBy(Path path, @Nullable Origin start) {
        for (Loan loan : start == null ? List.<Loan>of() : all(path)) {
            if (loan.start().equals(start)) {
                return loan;
            }
        }
        return null;
    }

    /** The loan of a pointer or a number itself. */
    static @Nullable Loan of(Path path, @Nullable Value value) {
        return startedBy(
                path,
                value instanceof Pointer pointer
                        ? pointer.offset().origin()
                        : value instanceof Num number && number.asSymbol() != null ? number.origin() : null);
    }

    /** The loan of the object that an operand is or leads to. */
    static @Nullable Loan ofObject(Path path, Operand operand) {
        return operand.value() instanceof Pointer
                        && Ghosts.get(path.memory(), operand.value(), MARK) instanceof ObjectMark mark
                        && mark.size == operand.target().size()
                ? startedBy(path, mark.start)
                : null;
    }

    static Value marked(Value value, Note start) {
        if (value instanceof Pointer pointer && !pointer.isAbsolute()) {
            return new Pointer(pointer.region(), pointer.offset().from(start), pointer.guard(), pointer.member());
        }
        return value instanceof Num number && !number.isConstant() ? number.from(start) : value;
    }

    static void markObject(Path path, Operand object, @Nullable Note start) {
        if (start != null || Ghosts.get(path.memory(), object.value(), MARK) != null) {
            Ghosts.set(
                    path.memory(),
                    object.value(),
                    MARK,
                    start == null ? MARK : new ObjectMark(start, object.target().size()));
        }
    }

    /** A hash of the ended loans whose values the current function still has. */
    static int signature(Path path) {
        if (all(path).isEmpty() || all(path).stream().allMatch(loan -> loan.end() == null)) {
            return 0;
        }
        Frame frame = path.frame();
        List<@Nullable Loan> kept = new ArrayList<>();
        frame.routine().flow().registers().liveAt(frame.block()).stream()
                .forEach(register -> kept.add(of(path, frame.get(register))));
        for (Region region : frame.scope().regions()) {
            if (region.kind() instanceof Region.Variable variable
                    && variable.local().kind() != Local.Kind.TEMPORARY) {
                kept.add(ofObject(
                        path, new Operand(Pointer.to(region), variable.local().type(), null)));
            }
        }
        return kept.stream()
                .mapToInt(loan -> loan == null || loan.end() == null
                        ? 0
                        : loan.start().location().line() * 13)
                .sum();
    }
}
