package dev.proviso.engine.path;

import dev.proviso.engine.memory.Memory;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.program.Loop;
import dev.proviso.engine.value.Symbol;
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
        Memory memoryAtStart,
        @Nullable Symbol trips,
        int late,
        boolean counted,
        @Nullable Driver driver) {

    /** How many steps and notes the path had when it came to the loop. */
    public record Entry(long steps, int notes) {}

    /** Untrusted data that can keep a loop going for so many more rounds; with no taint, there is none. */
    public record Driver(Taint taint, long rounds) {
        public static final Driver NONE = new Driver(Taint.NONE, 0);
    }

    public static Round first(Loop loop, Path path) {
        return new Round(
                loop,
                new Entry(path.steps(), path.notes()),
                0,
                0,
                path.guesses(),
                path.memory().fork(),
                null,
                0,
                false,
                null);
    }

    public Round next(Path path, int nowGuessed, @Nullable Symbol nowTrips, int nowLate) {
        return new Round(
                loop,
                entry,
                count + 1,
                nowGuessed,
                path.guesses(),
                path.memory().fork(),
                nowTrips,
                nowLate,
                counted,
                driver);
    }

    /** Whether its rounds are exact, and all its guesses have only been whether to leave early. */
    public boolean isSearch() {
        return counted && driver != null && guessed == 0 && trips == null;
    }

    /** After a test for the loop's end that was no guess. */
    public Round withCount() {
        return new Round(loop, entry, count, guessed, guessesAtStart, memoryAtStart, trips, late, true, driver);
    }

    /** After a guess that the loop goes on; one that is {@code free} does not bring its widening nearer. */
    public Round withGuess(boolean free, Driver about) {
        Driver all = driver == null || about.rounds < driver.rounds ? about : driver;
        return new Round(
                loop, entry, count, guessed, guessesAtStart + (free ? 1 : 0), memoryAtStart, trips, late, counted, all);
    }
}
