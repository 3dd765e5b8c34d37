package dev.proviso.engine.exec;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Round;
import dev.proviso.engine.program.Loop;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps loops finite. A loop runs exactly for its first rounds; then all that it may change is widened to stand for any
 * later round, and the path leaves it from there. Counters that move in step are tied to one unknown number of rounds.
 */
final class Loops {
    private static final int MAX_EXACT_ROUNDS = 130;
    private static final int MAX_EXACT_STEPS = 2000;
    private static final int MAX_LATE_ROUNDS = 2;

    private final Program program;
    private final Evaluator evaluator;
    private final Budgets budgets;

    Loops(Program program, Evaluator evaluator, Budgets budgets) {
        this.program = program;
        this.evaluator = evaluator;
        this.budgets = budgets;
    }

    /** Accounts for an edge to {@code target}, which is the header of {@code loop} if that is given. */
    void cross(Path path, int target, @Nullable Loop loop) {
        Frame frame = path.frame();
        if (loop == null && staysInAll(frame.rounds(), target)) {
            return;
        }
        List<Round> rounds = new ArrayList<>(frame.rounds().size() + 1);
        Round previous = null;
        for (Round round : frame.rounds()) {
            if (round.loop().header() == target) {
                previous = round;
            } else if (round.loop().contains(target)) {
                rounds.add(round);
            }
        }
        if (loop != null) {
            rounds.add(previous == null ? Round.first(loop, path) : next(path, previous));
        }
        frame.setRounds(rounds);
    }

    private static boolean staysInAll(List<Round> rounds, int target) {
        for (int i = rounds.size() - 1; i >= 0; i--) {
            if (!rounds.get(i).loop().contains(target)) {
                return false;
            }
        }
        return true;
    }

    private Round next(Path path, Round round) {
        int guessed = round.guessed() + (path.guesses() > round.guessesAtStart() ? 1 : 0);
        Symbol trips = round.trips();
        int late = round.late();
        if (trips != null) {
            if (++late >= MAX_LATE_ROUNDS + 1) {
                path.end();
            } else if (late == 1
                    && round.driver() != null
                    && (round.driver().limited() || trips.widening() == Symbol.Widening.OPEN_ROUNDS)) {
                // One whole round has passed every test of the counters, so from here on input alone says how far they
                // get.
                Tainting.mark(path.memory(), trips.value(), round.driver().taint());
            }
        } else if (guessed >= budgets.maxLoop()
                || round.count() >= MAX_EXACT_ROUNDS
                || path.steps() - round.entry().steps() > MAX_EXACT_STEPS) {
            trips = widen(path, round);
        }
        return round.next(path, guessed, trips, late);
    }

    private Symbol widen(Path path, Round round) {
        Loop loop = round.loop();
        Location location =
                path.frame().routine().block(loop.header()).terminator().location();
        Symbol trips = path.symbols()
                .fresh(new Derivation.Described("the number of further rounds", location), Counters.TRIPS);
        Round.Driver driver = Objects.requireNonNullElse(round.driver(), Round.Driver.NONE);
        // The rounds that follow the widened one must fit into what the data allows too.
        long most = driver.rounds() - MAX_LATE_ROUNDS - 2;
        boolean open = most > 0
                && !driver.limited()
                && !loop.effects().comparesCounter()
                && path.facts().assume(Condition.in(trips.value(), RangeSet.of(0, most)));
        trips.setWidening(open ? Symbol.Widening.OPEN_ROUNDS : Symbol.Widening.ROUNDS);
        path.noteWidening();
        // A counter in memory may be tested by a callee, or late in the round.
        if (open && loop.effects().counters().isEmpty()) {
            Tainting.mark(path.memory(), trips.value(), driver.taint());
        }
        LoopWrites writes = new LoopWrites(program, evaluator, path, loop.effects());
        Counters counters = new Counters(path, round, trips);
        List<Runnable> inMemory = counters.inMemory(writes);
        writes.forget(round.start().memory());
        inMemory.forEach(Runnable::run);
        counters.widenRegisters();
        return trips;
    }
}
