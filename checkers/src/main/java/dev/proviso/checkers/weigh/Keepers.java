package dev.proviso.checkers.weigh;

import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.memory.Reachability;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.summary.Effects;
import dev.proviso.engine.summary.Reach;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges a leak by the code that could have taken the resource over, and did not. */
final class Keepers {
    private Keepers() {}

    /** Whether an allocation failed in a macro or a callee that then went on as if it had not, dropping what it was to keep. */
    static boolean swallowedFailure(Path path, Fault fault) {
        Scope now = path.frame().scope();
        return Trail.guesses(path, fault.origin())
                .filter(guess -> Failures.isOfAllocation(path, guess))
                .anyMatch(guess -> guess.scope().encloses(now)
                        ? guess.location().macro()
                                && !guess.decides(path.frame().blockIn(guess.scope()))
                        : !Objects.requireNonNull(CalleeChoices.returned(guess.scope(), now)
                                        .site())
                                .instruction()
                                .resultUsed());
    }

    /** A caller that hands the resource itself over and looks at the status knows that the callee can refuse, so there the leak counts. */
    static boolean declined(Path path, Fault fault) {
        Note acquisition = Objects.requireNonNull(fault.origin());
        Symbol handle = Releases.handle(fault);
        // A rule that has taken a reference over has said what the callee does.
        return handle != null
                && acquisition.equals(fault.latest())
                && Trail.guesses(path, acquisition)
                        .flatMap(guess -> Stream.iterate(
                                guess.scope(),
                                scope -> scope != null && !scope.encloses(acquisition.scope()),
                                Scope::caller))
                        .distinct()
                        .anyMatch(callee -> !(tellsStatus(callee) && Releases.holds(Releases.given(callee), fault))
                                && mayTake(path, callee, handle));
    }

    /** Whether a loop that would have stored the resource was guessed not to run. */
    static boolean skippedStore(Path path, Fault fault) {
        Frame frame = path.frame();
        Symbol handle = Releases.handle(fault);
        Predicate<Instruction> stores = instruction -> {
            Local holder = instruction instanceof Instruction.Store store
                    ? Walk.variable(Walk.withoutCasts(store.value()))
                    : null;
            return holder != null
                    && frame.get(holder.index()) instanceof Pointer held
                    && Objects.equals(held.region().address(), handle);
        };
        List<Note> notes = Trail.since(path, fault.origin())
                .filter(note -> note.scope().equals(frame.scope()))
                .toList();
        return notes.stream()
                .filter(Note::isGuess)
                .anyMatch(guess -> guess.rounds().stream()
                        .anyMatch(round -> round.count() == 0
                                && guess.block() == round.loop().header()
                                && !LoopGuesses.isIn(path, guess.scope(), round)
                                && round.loop().effects().stores().stream().anyMatch(stores)));
    }

    private static boolean tellsStatus(Scope callee) {
        Instruction.Call call = Objects.requireNonNull(callee.site()).instruction();
        return call.resultUsed() && call.resultType() instanceof Type.Int;
    }

    /** Whether the callee may keep or release what it is given, or release what that leads to, and the resource is among it. */
    private static boolean mayTake(Path path, Scope callee, Symbol handle) {
        Effects effects = path.knowledge().of(callee.routine()).summary().effects();
        List<Value> given = Releases.given(callee);
        return IntStream.range(0, given.size())
                .anyMatch(i -> ((effects.keeps() & Reach.direct(i)) | (effects.releases() & Reach.whole(i))) != 0
                        && new Reachability(path.memory(), roots -> roots.add(given.get(i))).contains(handle));
    }
}
