package dev.proviso.checkers.weigh;

import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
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
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A caller often knows which way its callee goes, by an invariant that no single path shows. */
final class CalleeChoices {
    /** A path that needs more choices than this from a callee is usually excluded by something that its caller knows. */
    private static final int MAX_CHOICES = 2;

    private static final int MAX_CALLS = 2;

    private CalleeChoices() {}

    /** Whether a null constant comes from a function that has since returned and that had a choice on the way. */
    static boolean gaveNull(Path path, Fault fault) {
        Scope now = path.frame().scope();
        Note made = fault.origin();
        if (!(fault.subject() instanceof Pointer pointer)
                || !pointer.isAbsolute()
                || (made != null && made.scope().encloses(now))) {
            return false;
        }
        if (made != null && Failures.isSignalled(path, made)) {
            return false;
        }
        // A constant without an origin is an initial value, and any callee may have chosen where to read it from.
        // So may an earlier callee have laid down the way through one that branches.
        Scope callee = made != null && !branchesOnState(made.scope()) ? returned(made.scope(), now) : null;
        return Trail.since(path, null)
                .anyMatch(note -> (callee == null ? !note.scope().encloses(now) : callee.encloses(note.scope()))
                        && CalleeTests.isChoice(note));
    }

    /** Whether a callee that had a choice set the constant, and the use depends on a later guess about something else. */
    static boolean gaveValueAndStatus(Path path, Fault fault) {
        Scope now = path.frame().scope();
        Note made = fault.origin();
        return made != null
                && made.kind() == Note.Kind.EVENT
                && fault.subject() == null
                && !made.scope().encloses(now)
                && made.scope().routine().branches() > 0
                && Trail.guesses(path, made)
                        .anyMatch(note -> note.scope().encloses(now)
                                && !note.isUntrusted(path)
                                && note.decides(path.frame().blockIn(note.scope())));
    }

    /** Whether a constant index comes from a callee that has returned, and that guessed its way to it. */
    static boolean gaveIndex(Path path, Fault fault) {
        Scope now = path.frame().scope();
        return fault.subject() instanceof Pointer pointer
                && pointer.offset().isConstant()
                && Trail.since(path, null)
                        .anyMatch(made -> made.equals(pointer.offset().origin())
                                && !made.scope().encloses(now)
                                && Trail.guesses(path, null)
                                        .anyMatch(
                                                note -> note.scope().equals(made.scope()) && !note.isUntrusted(path)));
    }

    /** Whether a callee returned a count after a library call in it had one of several outcomes, such as cutting a string short. */
    static boolean gaveCount(Path path, Fault fault) {
        Scope now = path.frame().scope();
        return fault.subject() instanceof Pointer pointer
                && !pointer.offset().isZero()
                && Trail.since(path, pointer.region().origin())
                        .filter(note -> note.kind() == Note.Kind.OUTCOME
                                && !note.scope().encloses(now)
                                && note.rounds().isEmpty())
                        .map(note -> Objects.requireNonNull(
                                        returned(note.scope(), now).site())
                                .instruction())
                        .anyMatch(call ->
                                call.resultUsed() && call.resultType() instanceof Type.Int type && !type.signed());
    }

    /** Whether the null was passed down, or is one of an object that was cleared whole, and a callee that has returned since had a choice. */
    static boolean metIntendedNull(Path path, Fault fault) {
        Scope now = path.frame().scope();
        Note made = fault.origin();
        return made != null
                && made.kind() == Note.Kind.EVENT
                && ((now.depth() > made.scope().depth() + 1 && made.scope().encloses(now))
                        || made.scope().routine().block(made.block()).instructions().stream()
                                .anyMatch(each -> each instanceof Instruction.Clear
                                        && each.location().line()
                                                == made.location().line()))
                && Trail.guesses(path, made)
                        .anyMatch(note -> !note.scope().encloses(now)
                                && !note.isUntrusted(path)
                                && !Failures.isOfAllocation(path, note));
    }

    /** Whether a null that was stored, or that a table holds, is met far from there. */
    static boolean carriedNullFar(Path path, Fault fault) {
        Scope now = path.frame().scope();
        Note made = fault.origin();
        if (!(fault.subject() instanceof Pointer pointer) || !pointer.isAbsolute()) {
            return false;
        }
        return made == null
                ? now.depth() > 0
                        && Trail.guesses(path, null)
                                .anyMatch(note -> !note.rounds().isEmpty())
                : now.depth() - made.scope().depth() > MAX_CALLS
                        && Trail.guesses(path, made)
                                .anyMatch(note ->
                                        note.scope().depth() > made.scope().depth());
    }

    private static boolean branchesOnState(Scope scope) {
        CallSite site = scope.site();
        return scope.routine().branches() > 0
                && site != null
                && (site.receiver() != null
                        || !site.arguments().stream()
                                .allMatch(value -> value instanceof Num number && number.isConstant()));
    }

    /** Whether a buffer comes from a callee that has returned and that had a choice of sizes. */
    static boolean gaveSize(Path path, Fault fault) {
        Scope now = path.frame().scope();
        if (!(fault.subject() instanceof Pointer pointer)
                || !(pointer.region().origin() instanceof Note made)
                || made.scope().encloses(now)) {
            return false;
        }
        Scope callee = returned(made.scope(), now);
        return Trail.guesses(path, null)
                .anyMatch(
                        note -> callee.encloses(note.scope()) && !note.isAboutOnePointer() && !note.isUntrusted(path));
    }

    /** A test or two in a callee that returns a status are a failure that its caller overlooks. */
    static boolean leftUnset(Path path, Fault fault) {
        if (!(fault.subject() instanceof Pointer pointer)) {
            return false;
        }
        Scope now = path.frame().scope();
        Note since = fault.origin();
        if (fault.shape() == Fault.Shape.NULL && (since == null || !pointer.isAbsolute())) {
            return false;
        }
        int choices = 0;
        for (Note note : Trail.since(path, since)
                .filter(each -> !each.scope().encloses(now) && CalleeTests.isChoice(each))
                .toList()) {
            Scope callee = returned(note.scope(), now);
            List<Region> given = Objects.requireNonNull(callee.site()).values().stream()
                    .flatMap(value -> value instanceof Pointer argument ? Stream.of(argument.region()) : Stream.empty())
                    .toList();
            boolean callback = given.stream().anyMatch(other -> other.kind() instanceof Region.Code);
            boolean madeThere = since != null && callee.encloses(since.scope());
            boolean itsJob = fault.shape() == Fault.Shape.NULL
                    ? given.stream().anyMatch(other -> isDeclaredAt(other, since))
                    : madeThere || given.contains(pointer.region());
            if (itsJob
                    && (callback
                            || callee.routine().declaration().returnType().equals(Type.VOID)
                            || note.isAboutOnePointer()
                            || (note.scope().depth() > callee.depth()
                                    && (fault.shape() != Fault.Shape.NULL
                                            || note.rounds().isEmpty()))
                            || (note.scope().equals(callee) && ++choices > MAX_CHOICES))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isDeclaredAt(Region region, @Nullable Note step) {
        return step != null
                && region.kind() instanceof Region.Variable
                && region.type() instanceof Type.Ptr
                && region.location().line() == step.location().line();
    }

    /** Untrusted data chooses freely, and several tests of one value are one choice. */
    static boolean areMany(Path path, Fault fault) {
        Scope now = path.frame().scope();
        Note made =
                switch (fault.shape()) {
                    case STALE, DISORDER -> fault.latest();
                    case BROKEN -> null;
                    default -> fault.origin();
                };
        return Trail.guesses(path, made)
                        .filter(note -> note.scope().encloses(now)
                                && (made == null
                                        ? note.scope().depth() > 0
                                        : !note.scope().encloses(made.scope())))
                        .filter(note -> !note.isUntrusted(path))
                        .map(note -> Symbol.leavesOf(note.about()))
                        .distinct()
                        // What an object holds is its owner's knowledge far more often than an argument is.
                        .mapToInt(leaves -> fault.shape() != Fault.Shape.NULL
                                        && leaves.stream().anyMatch(CalleeChoices::isMember)
                                ? MAX_CHOICES + 1
                                : 1)
                        .sum()
                > MAX_CHOICES;
    }

    private static boolean isMember(Symbol leaf) {
        return leaf.derivation() instanceof Derivation.Loaded read
                && read.source().region().type() instanceof RecordType;
    }

    /** Of a scope that has returned and its callers, the outermost one that has returned too. */
    static Scope returned(Scope scope, Scope now) {
        Scope callee = scope;
        while (!callee.at(callee.depth() - 1).encloses(now)) {
            callee = callee.at(callee.depth() - 1);
        }
        return callee;
    }
}
