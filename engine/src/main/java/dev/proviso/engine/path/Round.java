package dev.proviso.engine.path;

import dev.proviso.engine.memory.Memory;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.program.Loop;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * How far a path has come in a loop.
 *
 * @param guessed the rounds in which it had a choice that kept it in the loop either way
 * @param guessesAtStart the path's choices before this round, and those since that only tested for the loop's end
 * @param trips once the loop is widened, the unknown number of rounds that were skipped
 * @param late the rounds begun since then
 * @param counted a test for the loop's end had its outcome decided by the loop's own counter
 * @param driver the untrusted data that every guess about the loop's end was about; null before the first guess
 */
public record Round(
        Loop loop,
        Entry entry,
        int count,
        int guessed,
        int guessesAtStart,
        Start start,
        @Nullable Symbol trips,
        int late,
        boolean counted,
        @Nullable Driver driver) {

    /** How many steps and notes the path had when it came to the loop. */
    public record Entry(long steps, int notes) {}

    /** The memory, the registers and the number of notes as the present round began. */
    public record Start(Memory memory, IntFunction<@Nullable Value> registers, int notes) {
        static Start of(Path path) {
            return new Start(path.memory().fork(), path.frame().copy()::get, path.notes());
        }
    }

    /**
     * Untrusted data that can keep a loop going for so many more rounds; with no taint, there is none.
     *
     * @param limited the loop also ends where it reaches an untrusted length
     */
    public record Driver(Taint taint, long rounds, boolean limited) {
        public Driver(Taint taint, long rounds) {
            this(taint, rounds, false);
        }

        Driver and(Driver other) {
            Driver least = taint.isEmpty() || (!other.taint.isEmpty() && rounds <= other.rounds) ? this : other;
            return new Driver(least.taint, least.rounds, limited || other.limited);
        }

        public static final Driver NONE = new Driver(Taint.NONE, 0);
    }

    public static Round first(Loop loop, Path path) {
        return new Round(
                loop,
                new Entry(path.steps(), path.notes()),
                0,
                0,
                path.guesses(),
                Start.of(path),
                null,
                0,
                false,
                null);
    }

    public Round next(Path path, int nowGuessed, @Nullable Symbol nowTrips, int nowLate) {
        return new Round(
                loop, entry, count + 1, nowGuessed, path.guesses(), Start.of(path), nowTrips, nowLate, counted, driver);
    }

    /** Whether its rounds are exact, and all its guesses have only been whether to leave early. */
    public boolean isSearch() {
        return counted && driver != null && guessed == 0 && trips == null;
    }

    /** After a test of the loop's counter: one that was no guess, or one that shows the bound to be unknown after all. */
    public Round withCount(boolean decided) {
        return new Round(loop, entry, count, guessed, guessesAtStart, start, trips, late, decided, driver);
    }

    /** After a guess that the loop goes on; one that is {@code free} does not bring its widening nearer. */
    public Round withGuess(boolean free, Driver about) {
        Driver all = driver == null ? about : driver.and(about);
        return new Round(
                loop, entry, count, guessed, guessesAtStart + (free ? 1 : 0), start, trips, late, counted, all);
    }
}
