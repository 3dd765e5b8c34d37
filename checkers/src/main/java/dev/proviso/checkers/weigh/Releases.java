package dev.proviso.checkers.weigh;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Blob;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges what a callee did to a resource that the path has not seen acquired. */
final class Releases {
    private Releases() {}

    /** The caller that goes on to use the part usually knows better, unless the callee's result has just told it. */
    static boolean guessedState(Path path, Fault fault) {
        Note release = fault.latest();
        Scope now = path.frame().scope();
        if (release == null
                || !release.equals(fault.origin())
                || release.scope().depth() == 0) {
            return false;
        }
        Scope releaser = release.scope();
        Scope callee = releaser.encloses(now) ? releaser.at(1) : CalleeChoices.returned(releaser, now);
        // An element that the callee found by a search is the caller's only by a guess.
        return !holds(given(callee), fault)
                && !wasAnnounced(path, releaser.at(1))
                && Trail.guesses(path, null)
                        .anyMatch(guess -> callee.encloses(guess.scope())
                                && (!guess.rounds().isEmpty()
                                        || (guess.scope().encloses(releaser)
                                                && Symbol.leavesOf(guess.about()).stream()
                                                        .anyMatch(leaf -> !leaf.isAddress() && leaf.isRead()))));
    }

    /** Whether a callee released the object by guessing a member of it that an earlier call made the path forget. */
    static boolean guessedForgotten(Path path, Fault fault) {
        Note release = fault.latest();
        Scope now = path.frame().scope();
        return release != null
                && fault.subject() instanceof Pointer object
                && Trail.guesses(path, null)
                        .anyMatch(guess -> guess.scope().encloses(release.scope())
                                && !guess.scope().encloses(now)
                                && !guess.isUntrusted(path)
                                && Symbol.leavesOf(guess.about()).stream()
                                        .anyMatch(leaf -> leaf.derivation() instanceof Derivation.Loaded member
                                                && member.source().cause() == Blob.Cause.CHANGED
                                                && member.source().region().equals(object.region())));
    }

    /** Whether a callee that has returned moved the block, because it guessed that a container was full. */
    static boolean guessedFull(Path path, Fault fault) {
        Note release = fault.latest();
        Scope now = path.frame().scope();
        return release != null
                && !release.scope().encloses(now)
                && Trail.guesses(path, release)
                        .anyMatch(guess -> guess.scope().equals(release.scope())
                                && guess.isAboutOnePointer()
                                && guess.about().get(0).symbol(0).derivation() instanceof Derivation.AddressOf)
                && Trail.guesses(path, null)
                        .anyMatch(guess -> !guess.scope().encloses(now)
                                && guess.sequence() < release.sequence()
                                && !guess.isUntrusted(path)
                                && Symbol.leavesOf(guess.about()).stream()
                                                .filter(Symbol::isRead)
                                                .count()
                                        > 1);
    }

    /** Whether the function that released a node took it out of a list first, by links that the engine does not follow back. */
    static boolean wasUnlinked(Path path, Fault fault) {
        Note release = fault.latest();
        if (release == null
                || !(fault.subject() instanceof Pointer node)
                || node.region().holder() == null
                || fault.uses().stream().anyMatch(use -> Walk.variable(Walk.root(use)) != null)) {
            return false;
        }
        return release.scope().depth() > 0
                && !release.scope().encloses(path.frame().scope())
                && Stream.iterate(release.scope(), scope -> scope != null && scope.depth() > 0, Scope::caller)
                        .flatMap(scope -> scope.routine().function().blocks().stream())
                        .flatMap(block -> block.instructions().stream())
                        .anyMatch(LoopGuesses::unlinks);
    }

    /** Whether the distance to the start of a block comes from a guess about a header in that block. */
    static boolean guessedHeader(Path path, Fault fault) {
        return fault.subject() instanceof Pointer block
                && Trail.guesses(path, fault.origin())
                        .flatMap(guess -> Symbol.leavesOf(guess.about()).stream())
                        .anyMatch(leaf -> leaf.derivation() instanceof Derivation.Loaded header
                                ? header.source().region().equals(block.region())
                                : leaf.derivation() instanceof Derivation.Element element
                                        && element.region().equals(block.region()))
                && Trail.guesses(path, fault.origin())
                        .anyMatch(guess -> guess.terminator() instanceof Terminator.Switch);
    }

    /** Whether the callee has few results, and the caller's use depends on its test of the one that it got. */
    private static boolean wasAnnounced(Path path, Scope callee) {
        Instruction.Call call = Objects.requireNonNull(callee.site()).instruction();
        Routine caller = callee.at(0).routine();
        for (int index : caller.flow().blocks()) {
            Block block = caller.block(index);
            if (block.instructions().contains(call) && block.terminator() instanceof Terminator.Branch branch) {
                Expr tested = Walk.comparedWithZero(branch.condition());
                return tested != null
                        && Objects.equals(Walk.variable(tested), call.result())
                        && RangeSet.of(-1, 1)
                                .containsAll(path.knowledge()
                                        .of(callee.routine())
                                        .summary()
                                        .result())
                        && !caller.flow().isReachedEitherWay(index, path.frame().blockIn(callee.at(0)));
            }
        }
        return false;
    }

    /** The caller that holds the resource is past such a set-up. */
    static boolean guessedGlobal(Path path, Fault fault) {
        Note last = fault.latest();
        return last != null
                && last.equals(fault.origin())
                && !last.scope().equals(path.frame().scope())
                && Trail.guesses(path, null)
                        .filter(guess -> guess.scope().depth() > 0)
                        .flatMap(guess -> Symbol.leavesOf(guess.about()).stream())
                        .anyMatch(leaf -> leaf.derivation() instanceof Derivation.Loaded place
                                && place.source().region().kind() instanceof Region.Static);
    }

    static List<Value> given(Scope scope) {
        CallSite site = scope.site();
        return site == null ? List.of() : site.values();
    }

    static @Nullable Symbol handle(Fault fault) {
        return symbol(fault.subject());
    }

    private static @Nullable Symbol symbol(@Nullable Value value) {
        return value instanceof Pointer pointer
                ? pointer.region().address()
                : value instanceof Num number ? number.asSymbol() : null;
    }

    static boolean holds(List<Value> values, Fault fault) {
        return handle(fault) != null && values.stream().anyMatch(value -> Objects.equals(symbol(value), handle(fault)));
    }
}
