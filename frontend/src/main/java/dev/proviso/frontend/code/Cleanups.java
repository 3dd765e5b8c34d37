package dev.proviso.frontend.code;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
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

        /** The local that the action is for, or whose life the level stands for. */
        private Expr.@Nullable LocalAddress subject;

        /** Set where the level has no action, and only stands for a local's life. */
        private Lifetimes.@Nullable Life life;

        /** The nearest level, from this one down, that is more than a life. */
        private Level acting = this;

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
    private boolean unwinding;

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

    /** An action that ends a temporary; see {@link #leaveAllBut}. */
    public void push(Expr.LocalAddress temporary, Consumer<Location> action) {
        push(action);
        top.subject = temporary;
    }

    /** The local lives until this level is left. */
    public void push(Lifetimes.Life life) {
        Level acting = top.acting;
        top = new Level(top, location -> {}, false);
        top.subject = life.address();
        top.life = life;
        top.acting = acting;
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
        Deque<Level> added = above(own);
        top = outer;
        added.forEach(this::reopen);
    }

    /** The open levels above one, the lowest first. */
    private Deque<Level> above(Level base) {
        Deque<Level> levels = new ArrayDeque<>();
        for (Level level = top; !level.equals(base); level = level.outer()) {
            levels.push(level);
        }
        return levels;
    }

    private void reopen(Level level) {
        if (level.life != null) {
            push(level.life);
        } else {
            top = new Level(top, level.action, level.onlyUnwinding);
            top.subject = level.subject;
        }
    }

    /** An action that runs only when the level is left in the normal way. */
    public void pushNormal(Consumer<Location> action) {
        push(location -> {
            if (!unwinding) {
                action.accept(location);
            }
        });
    }

    /** Drops the actions for exceptions above {@code base}; the other levels stay open. */
    public void dropUnwinding(Level base) {
        Deque<Level> levels = above(base);
        if (levels.stream().anyMatch(level -> level.onlyUnwinding)) {
            top = base;
            levels.stream().filter(level -> !level.onlyUnwinding).forEach(this::reopen);
        }
    }

    /** Exceptions from here on go to {@code handler}. */
    public void pushHandler(int handler) {
        pushUnwinding(location -> {});
        top.landing = handler;
        top.guarded = true;
    }

    /** Emits the actions on the way from here to a place at level {@code target}. */
    public void run(Level target, Location location) {
        run(target, location, life -> true);
    }

    /** As {@link #run(Level, Location)}, for a jump that {@code ends} only some of the lives whose levels it leaves. */
    public void run(Level target, Location location, Predicate<Lifetimes.Life> ends) {
        Level start = top;
        Level common = target;
        List<Lifetimes.Life> ended = new ArrayList<>();
        Deque<Lifetimes.Life> skipped = new ArrayDeque<>();
        while (!top.equals(common)) {
            if (common.depth > top.depth) {
                if (common.life != null) {
                    skipped.push(common.life);
                }
                common = common.outer();
            } else {
                Level left = top;
                top = left.outer();
                if (left.life != null && ends.test(left.life)) {
                    ended.add(left.life);
                } else if (!left.onlyUnwinding) {
                    left.action.accept(location);
                }
            }
        }
        top = start;
        code.lifetimes.end(ended, location);
        code.lifetimes.skip(skipped);
    }

    /** Emits the actions on the way out of the function. */
    public void runAll(Location location) {
        Level start = top;
        while (!top.acting.equals(bottom)) {
            Level left = top.acting;
            top = left.outer();
            if (!left.onlyUnwinding) {
                left.action.accept(location);
            }
        }
        top = start;
    }

    /** Whether leaving the levels above {@code target} runs any code. */
    public boolean actsAbove(Level target) {
        return !top.acting.equals(target.acting);
    }

    /** Closes the levels above {@code target} but those of the temporaries whose lives a reference extends. */
    public void leaveAllBut(Level target, Set<Local> kept, Location location) {
        Deque<Level> levels = above(target);
        Predicate<Level> stays = level -> level.subject != null && kept.contains(level.subject.local());
        top = target;
        levels.stream().filter(stays).forEach(this::reopen);
        Level lasting = top;
        levels.stream().filter(stays.negate()).forEach(this::reopen);
        leave(lasting, location);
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
        Level start = top;
        Level level = top.acting;
        if (level.landing == Block.NONE && level.parent != null) {
            level.landing = code.newBlock();
            top = level.outer();
            code.aside(level.landing, () -> {
                boolean outer = unwinding;
                unwinding = true;
                try {
                    level.action.accept(location);
                } finally {
                    unwinding = outer;
                }
                int next = landing(location);
                code.end(
                        next == Block.NONE
                                ? new Terminator.Throw(null, List.of(), Block.NONE, location)
                                : new Terminator.Jump(next, location));
            });
            top = start;
        }
        return level.landing;
    }
}
