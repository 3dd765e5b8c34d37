package dev.proviso.engine.exec;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Round;
import dev.proviso.engine.program.Loop;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a branch that can end a loop tells about the loop. */
final class LoopTests {
    /** A search through a table runs exactly for this many rounds, as each guess in it only leads out. */
    private static final int MAX_SEARCHED = 32;

    private LoopTests() {}

    /** Records that the path stays in the loops that {@code exit} would leave: by a guess, or with null for certain. */
    static void stay(Path path, @Nullable Condition guess, int target, int exit) {
        Frame frame = path.frame();
        for (int i = 0; i < frame.rounds().size(); i++) {
            Round round = frame.rounds().get(i);
            if (!round.loop().contains(target) || round.loop().contains(exit)) {
                continue;
            }
            Round after;
            Round.Driver reading = reading(path, round);
            if (reading != null) {
                after = round.withGuess(false, reading);
            } else if (guess != null && !isAboutTrips(path, guess)) {
                boolean counted =
                        round.counted() && frame.block() != round.loop().header();
                after = round.withCount(counted)
                        .withGuess(counted && round.count() < MAX_SEARCHED, scanning(path, round, guess));
            } else if (!round.counted() && round.loop().testsCounter(frame.block())) {
                after = round.withCount(true);
            } else {
                continue;
            }
            List<Round> rounds = new ArrayList<>(frame.rounds());
            rounds.set(i, after);
            frame.setRounds(rounds);
        }
    }

    /** Where the test follows a call that has just read untrusted data, whoever supplies that decides when it ends. */
    private static Round.@Nullable Driver reading(Path path, Round round) {
        List<Instruction> instructions =
                path.frame().routine().block(path.frame().block()).instructions();
        if (!path.memory().hasTaint()
                || round.trips() != null
                || round.loop().effects().assigned().isEmpty()) {
            return null;
        }
        for (Instruction instruction : instructions) {
            if (instruction instanceof Instruction.Call call) {
                Taint read = path.memory()
                        .taintFrom(source -> source.location().equals(call.location()) && isWithin(source, round));
                if (!read.isEmpty()) {
                    return new Round.Driver(read, Long.MAX_VALUE);
                }
            }
        }
        return null;
    }

    /** A test of untrusted data that the loop itself read, or of a character in an untrusted string. */
    private static Round.Driver scanning(Path path, Round round, Condition guess) {
        if (!path.memory().hasTaint() || !(guess instanceof Condition.In in)) {
            return Round.Driver.NONE;
        }
        Symbol trips = round.trips();
        Num form = trips == null
                ? in.form()
                : in.form().plusTimes(trips.value(), in.form().factorOf(trips).negate());
        Taint taint = form.terms() == 1 ? Tainting.ofAmount(path.memory(), form) : Taint.NONE;
        if (taint.isEmpty() || taint.marks().stream().anyMatch(Taint.Mark::blurred)) {
            return Round.Driver.NONE;
        }
        boolean read = taint.marks().stream().allMatch(mark -> isWithin(mark.source(), round));
        Symbol leaf = form.symbol(0).leaves().get(0);
        if (!read
                && leaf.derivation() instanceof Derivation.Described
                && leaf.bounds().max().bitLength() > Short.SIZE) {
            return new Round.Driver(taint, Long.MAX_VALUE, true);
        }
        return new Round.Driver(taint, read ? Long.MAX_VALUE : Loads.charactersAfter(path.memory(), leaf));
    }

    private static boolean isWithin(Origin step, Round round) {
        return step instanceof Note note && note.sequence() > round.entry().notes();
    }

    /**
     * Where a widened loop's test lets the path stay, a fork that is in its last round: the one in which an index that
     * runs too far is out of bounds for certain.
     */
    static @Nullable Path lastRound(Path path, Condition stay, int target, int exit) {
        for (Round round : path.frame().rounds()) {
            Symbol trips = round.trips();
            if (trips == null
                    || round.late() > 0
                    || !round.loop().contains(target)
                    || round.loop().contains(exit)) {
                continue;
            }
            if (stay instanceof Condition.In in && in.form().factorOf(trips).signum() != 0) {
                Num next = in.form().plus(in.form().factorOf(trips));
                Path last = path.fork();
                if (last.assume(Condition.in(next, in.set().complement()))) {
                    // Whoever sets the limit decides how far the counters get.
                    Tainting.mark(last.memory(), trips.value(), Tainting.ofAmount(last.memory(), in.form()));
                    return last;
                }
            }
        }
        return null;
    }

    /** A counter that runs until it equals its limit does not step over it. */
    static void approach(Path path, Condition stay, int target, int exit) {
        for (Round round : path.frame().rounds()) {
            Symbol trips = round.trips();
            if (trips != null
                    && round.loop().contains(target)
                    && !round.loop().contains(exit)
                    && stay instanceof Condition.In in
                    && in.set().equals(RangeSet.NON_ZERO)
                    && in.form().factorOf(trips).signum() != 0) {
                BigInteger step = in.form().factorOf(trips);
                BigInteger near = in.form().divideExactly(step) != null ? step.abs() : BigInteger.ONE;
                path.facts()
                        .assume(Condition.in(
                                in.form(),
                                step.signum() > 0 ? RangeSet.atMost(near.negate()) : RangeSet.atLeast(near)));
            }
        }
    }

    /** Whether a condition speaks of nothing but the number of rounds of a widened loop. */
    static boolean isAboutTrips(Path path, Condition condition) {
        return condition instanceof Condition.In in
                && in.form().terms() == 1
                && in.form().symbol(0).widening() != Symbol.Widening.NONE
                && path.frame().rounds().stream()
                        .anyMatch(round -> Objects.equals(in.form().symbol(0), round.trips()));
    }

    /** A test that runs in every round and now leads out of a widened loop did not do so in the round before. */
    static void leaveInTime(Path path, Condition leave, int target, int other) {
        for (Round round : path.frame().rounds()) {
            Symbol trips = round.trips();
            Loop loop = round.loop();
            if (trips == null
                    || loop.contains(target)
                    || !loop.contains(other)
                    || !(leave instanceof Condition.In in)) {
                continue;
            }
            Num form = in.form();
            // Symbols are in the order of their making, so the others in this form are older than the widening.
            if (form.symbol(form.terms() - 1).equals(trips)
                    && loop.runsOncePerRound(path.frame().block())) {
                Condition stayed = Condition.in(
                        form.plus(form.factorOf(trips).negate()), in.set().complement());
                path.assume(Condition.or(Condition.in(trips.value(), RangeSet.ZERO), stayed));
            }
        }
    }
}
