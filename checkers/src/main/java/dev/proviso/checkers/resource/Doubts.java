package dev.proviso.checkers.resource;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Evidence;
import dev.proviso.engine.path.Guesses;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.LoopEvidence;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Recognizes paths to a fault that the code most likely rules out, by something that it knows and the path does not.
 */
final class Doubts {
    private static final int MAX_ANSWERS = 8;

    /** What a function of the program said about some strings. */
    private record Answer(CallSite call, Num result) {}

    private static final Key<List<Answer>> ANSWERS = new Key<>(List.of());

    private Doubts() {}

    static void noteAnswer(Path path, CallSite call) {
        Declaration callee = call.callee();
        if (callee != null
                && !callee.systemHeader()
                && !callee.hasThis()
                && path.result() instanceof Num result
                && !callee.parameters().isEmpty()
                && callee.parameters().stream().allMatch(parameter -> isString(parameter.type()))) {
            path.put(
                    ANSWERS,
                    Stream.concat(Stream.of(new Answer(call, result)), path.get(ANSWERS).stream())
                            .limit(MAX_ANSWERS)
                            .toList());
        }
    }

    private static boolean isString(Type type) {
        return type instanceof Type.Ptr pointer
                && pointer.constTarget()
                && pointer.target().size() == 1;
    }

    static boolean ofLeak(Path path, Handle handle, Note acquisition) {
        return answersDiffer(path) || settingChanged(path) || calleeWasCautious(path, handle, acquisition);
    }

    /** Code that acquires and releases under the same question, asked at two places, expects one answer. */
    private static boolean answersDiffer(Path path) {
        List<Answer> answers = path.get(ANSWERS);
        for (Answer one : answers) {
            for (Answer other : answers) {
                if (!one.call.location().equals(other.call.location())
                        && one.call.name().equals(other.call.name())
                        && one.call.arguments().equals(other.call.arguments())
                        && differ(path.facts(), one.result, other.result)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean differ(Facts facts, Num one, Num other) {
        return !facts.allows(Condition.equal(one, other));
    }

    /** The same for a global variable, which the path takes to have changed only because some call might have changed it. */
    private static boolean settingChanged(Path path) {
        record Reading(Symbol value, Location location) {}
        Map<List<Object>, List<Reading>> readings = new HashMap<>();
        for (Guesses.Guess guess : Guesses.since(path, null)) {
            for (Symbol leaf : leaves(guess)) {
                if (leaf.derivation() instanceof Derivation.Loaded place
                        && place.source().region().kind() instanceof Region.Static) {
                    List<Reading> others = readings.computeIfAbsent(
                            List.of(place.source().region(), place.start()), key -> new ArrayList<>());
                    if (others.stream()
                            .anyMatch(other -> !other.location.equals(guess.location())
                                    && differ(path.facts(), leaf.value(), other.value.value()))) {
                        return true;
                    }
                    others.add(new Reading(leaf, guess.location()));
                }
            }
        }
        return false;
    }

    private static List<Symbol> leaves(Guesses.Guess guess) {
        List<Symbol> leaves = new ArrayList<>();
        for (Num form : guess.about()) {
            for (int i = 0; i < form.terms(); i++) {
                leaves.addAll(form.symbol(i).leaves());
            }
        }
        return leaves;
    }

    /** A callee got the resource and an owner for it, and only its own test says that the owner may be null. */
    private static boolean calleeWasCautious(Path path, Handle handle, Note acquisition) {
        for (Guesses.Guess guess : Guesses.since(path, acquisition)) {
            List<Value> given = given(guess.scope());
            if (holds(path, given, handle)
                    && given.stream()
                            .anyMatch(value -> value instanceof Pointer owner
                                    && owner.region().kind() instanceof Region.Pointee
                                    && !path.facts().allows(path.facts().nonZero(owner))
                                    && Evidence.restsOnCalleeTest(path, owner))) {
                return true;
            }
        }
        return false;
    }

    private static List<Value> given(Scope scope) {
        CallSite site = scope.site();
        return site == null ? List.of() : site.values();
    }

    private static boolean holds(Path path, List<Value> values, Handle handle) {
        return values.stream()
                .map(value -> Handle.of(path, value))
                .anyMatch(other -> other != null && other.symbol().equals(handle.symbol()));
    }

    /**
     * Whether a callee came to a resource of unknown origin by guessing a global variable, as in a set-up on first use. The caller
     * that holds the resource is past that.
     */
    static boolean ofOrder(Path path, Tracked tracked) {
        Scope now = path.frame().scope();
        Scope earlier = tracked.last() == null ? now : tracked.last().note().scope();
        return tracked.acquired() == null
                && Guesses.since(path, null).stream()
                        .filter(guess -> guess.scope().depth() > 0 && now != earlier)
                        .flatMap(guess -> leaves(guess).stream())
                        .anyMatch(leaf -> leaf.derivation() instanceof Derivation.Loaded place
                                && place.source().region().kind() instanceof Region.Static);
    }

    /**
     * Whether a callee released a part of an object that the path knows nothing of, by guessing that object's state. The caller
     * that goes on to use the part usually knows better.
     */
    static boolean ofUse(Path path, Tracked tracked) {
        if (tracked.acquired() != null || tracked.last() == null) {
            return false;
        }
        if (tracked.handle().symbol().derivation() instanceof Derivation.Loaded
                && LoopEvidence.isFromEarlierRound(path, tracked.last().note())) {
            return true;
        }
        Scope releaser = tracked.last().note().scope();
        if (releaser.depth() == 0 || holds(path, given(releaser.at(1)), tracked.handle())) {
            return false;
        }
        return Guesses.since(path, null).stream()
                .anyMatch(guess -> guess.scope().depth() > 0
                        && guess.scope().encloses(releaser)
                        && leaves(guess).stream()
                                .anyMatch(leaf -> !leaf.isAddress() && leaf.derivation() instanceof Derivation.Loaded));
    }
}
