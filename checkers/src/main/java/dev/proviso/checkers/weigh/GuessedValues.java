package dev.proviso.checkers.weigh;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A fault that holds for every value needs no guess. One that holds only for guessed values of unknown state seldom happens. */
final class GuessedValues {
    private GuessedValues() {}

    /** Whether tests gave members the values with which the access goes wrong: several, or one that other choices followed. */
    static boolean areOfMembers(Path path, Fault fault) {
        if (fault.subject() == null
                || fault.values().size() < 2
                || !(fault.values().get(0) instanceof Num end)
                || !(fault.values().get(1) instanceof Num size)) {
            return false;
        }
        Set<Symbol> leaves = Symbol.leavesOf(List.of(end.minus(size)));
        return leaves.stream()
                        .anyMatch(leaf -> leaf.derivation() instanceof Derivation.Loaded
                                && Tainting.of(path.memory(), leaf.value()).isEmpty())
                && Trail.guesses(path, null)
                        .dropWhile(note -> path.frame().rounds().stream()
                                .anyMatch(round -> round.loop().header() == note.block()))
                        .skip(1)
                        .anyMatch(note -> note.concerns(leaves));
    }

    /** Whether a function that was reached through a pointer takes an object for a larger type than it has. */
    static boolean areOfType(Path path, Fault fault) {
        if (!(fault.subject() instanceof Pointer pointer)
                || !(pointer.region().origin() instanceof Note made)
                || fault.uses().isEmpty()
                || !(fault.uses().get(0) instanceof Expr.FieldAddress)) {
            return false;
        }
        for (Scope scope = path.frame().scope();
                scope != null && !scope.encloses(made.scope());
                scope = scope.caller()) {
            CallSite site = scope.site();
            if (site != null
                    && Trail.since(path, made)
                            .anyMatch(note -> note.kind() != Note.Kind.EVENT
                                    && note.about().isEmpty()
                                    && note.location().equals(site.location()))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a function that has returned was a guess among the targets of a pointer, and made the faulty value or was given it to set. */
    static boolean areOfTarget(Path path, Fault fault) {
        Scope now = path.frame().scope();
        Note made = fault.shape() == Fault.Shape.STALE ? fault.latest() : fault.origin();
        return made != null
                && Trail.guesses(path, null)
                        .filter(guess ->
                                guess.about().isEmpty() && guess.scope().encloses(now))
                        .anyMatch(guess -> fault.shape() == Fault.Shape.UNSET
                                ? guess.sequence() > made.sequence()
                                        && guess.scope().equals(now)
                                        && fault.subject() != null
                                : !made.scope().encloses(now)
                                        && guess.location()
                                                .equals(Objects.requireNonNull(CalleeChoices.returned(made.scope(), now)
                                                                .site())
                                                        .location()));
    }

    /** Whether a variable is taken for the member of a larger object, as a list's head is when the test for it was guessed wrong. */
    static boolean areOfContainer(Path path, Fault fault) {
        return fault.subject() instanceof Pointer pointer
                && (pointer.region().kind() instanceof Region.Variable
                        || pointer.region().kind() instanceof Region.Static)
                && pointer.region().type() instanceof RecordType own
                && !fault.uses().isEmpty()
                && fault.uses().get(0) instanceof Expr.FieldAddress member
                && Walk.variable(Walk.root(member)) != null
                && !member.field().owner().name().equals(own.name())
                && own.fields().stream()
                        .anyMatch(field -> field.type() instanceof Type.Ptr link
                                && link.target().equals(own));
    }

    /** Whether the default of a switch is what says that a number, or the bound of its loop, is none of the usual ones. */
    static boolean areOfDefault(Path path, Fault fault) {
        Set<Symbol> leaves = new HashSet<>(Symbol.leavesOf(fault.values()));
        List.copyOf(leaves)
                .forEach(leaf ->
                        leaves.addAll(path.facts().constraints().relations().upperLimits(leaf)));
        return Trail.guesses(path, null)
                .anyMatch(note -> note.terminator() instanceof Terminator.Switch
                        && note.concerns(leaves)
                        && !note.isUntrusted(path)
                        && note.about().stream().anyMatch(form -> path.facts().constant(form) == null));
    }
}
