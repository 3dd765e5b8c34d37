package dev.proviso.frontend.code;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What must run when control leaves the scopes that are open: cleanup attributes, destructors and handlers. */
public final class Cleanups {
    /** A level of the stack. Levels are kept, so a label can remember the one that it stands at. */
    public static final class Level {
        private final @Nullable Level parent;
        private final Consumer<Location> action;
        private final boolean onlyUnwinding;
        private final int depth;
        private boolean guarded;
        private int landing = Block.NONE;

        private Level(@Nullable Level parent, Consumer<Location> action, boolean onlyUnwinding) {
            this.parent = parent;
            this.action = action;
            this.onlyUnwinding = onlyUnwinding;
            depth = parent == null ? 0 : parent.depth + 1;
            guarded = parent != null && parent.guarded;
        }

        private Level outer() {
            return parent == null ? this : parent;
        }
    }

    private final Code code;
    private final Level bottom = new Level(null, location -> {}, true);
    private Level top = bottom;

    public Cleanups(Code code) {
        this.code = code;
    }

    public Level top() {
        return top;
    }

    public Level bottom() {
        return bottom;
    }

    public void push(Consumer<Location> action) {
        top = new Level(top, action, false);
    }

    /** An action that runs only when an exception passes. */
    public void pushUnwinding(Consumer<Location> action) {
        top = new Level(top, action, true);
    }

    /** Runs {@code task} with an action for the exceptions that it meets. The levels that it adds stay open. */
    public void whileUnwinding(Consumer<Location> action, Runnable task) {
        Level outer = top;
        pushUnwinding(action);
        Level own = top;
        task.run();
        Deque<Level> added = new ArrayDeque<>();
        for (Level level = top; !level.equals(own); level = level.outer()) {
            added.push(level);
        }
        top = outer;
        added.forEach(level -> top = new Level(top, level.action, level.onlyUnwinding));
    }

    /** Exceptions from here on go to {@code handler}. */
    public void pushHandler(int handler) {
        pushUnwinding(location -> {});
        top.landing = handler;
        top.guarded = true;
    }

    /** Emits the actions on the way from here to a place at level {@code target}. */
    public void run(Level target, Location location) {
        Level start = top;
        Level common = target;
        while (!top.equals(common)) {
            if (common.depth > top.depth) {
                common = common.outer();
            } else {
                Level left = top;
                top = left.outer();
                if (!left.onlyUnwinding) {
                    left.action.accept(location);
                }
            }
        }
        top = start;
    }

    /** Closes the levels above {@code target}. */
    public void leave(Level target, Location location) {
        run(target, location);
        top = target;
    }

    /** Changes the level and runs nothing. */
    public void reset(Level level) {
        top = level;
    }

    public boolean isGuarded() {
        return top.guarded;
    }

    /** The block that an exception from here goes to, or {@link Block#NONE} if the function has nothing to do. */
    public int landing(Location location) {
        Level level = top;
        if (level.landing == Block.NONE && level.parent != null) {
            level.landing = code.newBlock();
            top = level.outer();
            code.aside(level.landing, () -> {
                level.action.accept(location);
                int next = landing(location);
                code.end(
                        next == Block.NONE
                                ? new Terminator.Throw(null, List.of(), Block.NONE, location)
                                : new Terminator.Jump(next, location));
            });
            top = level;
        }
        return level.landing;
    }
}
