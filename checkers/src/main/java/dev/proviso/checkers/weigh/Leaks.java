package dev.proviso.checkers.weigh;

import dev.proviso.engine.check.Event;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Blob;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Recognizes the paths to a leak that the code most likely rules out. */
final class Leaks {
    private static final int MAX_ANSWERS = 8;

    /** What a function of the program said about some strings. */
    private record Answer(CallSite call, Num result) {}

    private static final Key<List<Answer>> ANSWERS = new Key<>(List.of());

    private Leaks() {}

    static void noteAnswer(Path path, Event.AfterCall event) {
        Declaration callee = event.call().callee();
        if (callee != null
                && event.handling() != Event.Handling.DESCRIBED
                && !callee.systemHeader()
                && !callee.hasThis()
                && path.result() instanceof Num result
                && !callee.parameters().isEmpty()
                && callee.parameters().stream().allMatch(parameter -> isString(parameter.type()))) {
            path.put(
                    ANSWERS,
                    Stream.concat(Stream.of(new Answer(event.call(), result)), path.get(ANSWERS).stream())
                            .limit(MAX_ANSWERS)
                            .toList());
        }
    }

    private static boolean isString(Type type) {
        return type instanceof Type.Ptr pointer
                && pointer.constTarget()
                && pointer.target().size() == 1;
    }

    /** Code that acquires and releases under the same question, asked at two places, expects one answer. */
    static boolean needTwoAnswers(Path path, Fault fault) {
        List<Answer> answers = path.get(ANSWERS);
        for (Answer one : answers) {
            for (Answer other : answers) {
                if (!one.call.location().equals(other.call.location())
                        && one.call.name().equals(other.call.name())
                        && one.call.arguments().equals(other.call.arguments())
                        && !path.facts().allows(Condition.equal(one.result, other.result))) {
                    return true;
                }
            }
        }
        return Settings.changed(path);
    }

    /** Whether a callee took the lock and had a choice, or one that may have given it up again had. */
    static boolean isKeptByCallee(Path path, Fault fault) {
        Note taking = fault.origin();
        return taking != null
                && taking.scope().depth() > 0
                && (taking.scope().depth() > 2
                        || Trail.guesses(path, null)
                                .anyMatch(note -> note.scope().depth() > 0
                                        && note.scope()
                                                .at(1)
                                                .equals(taking.scope().at(1))));
    }

    /** Whether the caller went by a status that the acquiring call stored for it, and never by the result. */
    static boolean needResultWithError(Path path, Fault fault) {
        Note made = Objects.requireNonNull(fault.origin());
        Symbol handle = Releases.handle(fault);
        Set<Local> given = made.scope().routine().block(made.block()).instructions().stream()
                .flatMap(each ->
                        each instanceof Instruction.Call call && call.location().equals(made.location())
                                ? call.arguments().stream()
                                : Stream.empty())
                .flatMap(argument -> Walk.withoutCasts(argument) instanceof Expr.LocalAddress address
                        ? Stream.of(address.local())
                        : Stream.empty())
                .collect(Collectors.toSet());
        return handle != null
                && !given.isEmpty()
                && Trail.since(path, made).noneMatch(note -> note.isTest() && note.concerns(Set.of(handle)))
                && Trail.guesses(path, made)
                        .flatMap(guess -> Symbol.leavesOf(guess.about()).stream())
                        .anyMatch(leaf -> leaf.derivation() instanceof Derivation.Loaded loaded
                                && loaded.source().cause() == Blob.Cause.CHANGED
                                && loaded.source().region().kind() instanceof Region.Variable variable
                                && given.contains(variable.local()));
    }

    /** Whether the acquiring callee, as an iterator does, returned a member that the caller then guessed to be null. */
    static boolean needNullElement(Path path, Fault fault) {
        Note made = Objects.requireNonNull(fault.origin());
        return Trail.guesses(path, made)
                .filter(guess -> guess.isAboutOnePointer()
                        && guess.scope().depth() < made.scope().depth()
                        && guess.scope().encloses(made.scope()))
                .anyMatch(guess -> {
                    Symbol element = guess.about().get(0).symbol(0);
                    return element.derivation() instanceof Derivation.Loaded
                            && path.facts().constraints().isZero(element)
                            && Objects.requireNonNull(made.scope()
                                                    .at(guess.scope().depth() + 1)
                                                    .site())
                                            .location()
                                            .line()
                                    == guess.location().line();
                });
    }

    static boolean needAbsentOwner(Path path, Fault fault) {
        return Trail.guesses(path, fault.origin())
                .map(guess -> Releases.given(guess.scope()))
                .anyMatch(given -> Releases.holds(given, fault)
                        && given.stream()
                                .anyMatch(value -> value instanceof Pointer owner
                                        && owner.region().kind() instanceof Region.Pointee
                                        && !path.facts().allows(path.facts().nonZero(owner))
                                        && CalleeTests.suggest(path.trail(), List.of(owner))));
    }
}
