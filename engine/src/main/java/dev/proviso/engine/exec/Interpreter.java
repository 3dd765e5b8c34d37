package dev.proviso.engine.exec;

import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.memory.Memory;
import dev.proviso.engine.path.Context;
import dev.proviso.engine.path.Detour;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Reports;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Knowledge;
import dev.proviso.engine.value.Symbols;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Explores one entry function: takes the next path from the worklist, and runs it until it splits or ends. */
final class Interpreter {
    private static final int ARMS_PER_STEP = 4;

    private final Program program;
    private final Subscriptions events;

    private final Routine entry;
    private final Context root;
    private final Allowance allowance;
    private final Worklist worklist;
    private final Retreats retreats = new Retreats();
    private final Following following;
    private final Evaluator evaluator;
    private final Instructions instructions;
    private final Branches branches;
    private final Calls calls;
    private final int blocks;
    private int blocksReached;
    private long steps;
    private long lastNews;
    private boolean dropped;
    private boolean outOfBudget;

    Interpreter(Program program, Subscriptions events, Budgets budgets, Interest interest, Routine entry) {
        this.program = program;
        this.events = events;

        this.entry = entry;
        root = new Context(entry);
        blocks = entry.flow().blocks().size();
        allowance = new Allowance(budgets, entry);
        worklist = new Worklist(events);
        following = new Following(events, interest, allowance);
        evaluator = new Evaluator(events);
        instructions = new Instructions(events, evaluator);
        branches = new Branches(events, evaluator, new Loops(program, evaluator, budgets));
        calls = new Calls(program, events, evaluator, branches);
    }

    void explore(Reports reports, Knowledge knowledge) {
        Facts facts =
                new Facts(new Symbols(entry.unit().pointerSize(), entry.unit().platform()));
        Memory memory = new Memory(facts, new Constants(program));
        Path start = new Path(new Frame(new Scope(entry, null, null, root), null, 0), memory, reports, knowledge);
        Path last = start.fork();
        Entrance.enter(start, events);
        for (Path path = start; path != null; path = outOfBudget ? null : next()) {
            run(path);
        }
        outOfBudget |= dropped && blocksReached < blocks;
        events.fire(last, new Event.EndOfAnalysis(outOfBudget));
    }

    private @Nullable Path next() {
        for (Path path = worklist.next(); path != null; path = worklist.next()) {
            Detour detour = path.frame().scope().detour();
            boolean affordable = isAffordable(path) && (detour == null || !detour.isExhausted());
            Scope scope = path.frame().scope();
            // A callee's other paths are explored when it is an entry function itself.
            if (affordable && worklist.isNew() && (scope.depth() == 0 || scope.carriesTrackedData())) {
                lastNews = steps;
            }
            // A detour has a limit of its own, within which it may see all that is new to it.
            boolean unseen = detour != null && worklist.isNew();
            if (affordable && (unseen || steps - lastNews <= allowance.patience(blocksReached < blocks))) {
                return path;
            }
            abandon(path);
        }
        Path retreat = retreats.next();
        if (retreat != null) {
            following.decline(true);
            lastNews = steps;
        }
        return retreat;
    }

    private boolean isAffordable(Path path) {
        return path.frame().caller() == null || steps < allowance.forCallees();
    }

    private void abandon(Path path) {
        dropped = true;
        retreats.abandon(path);
    }

    private void run(Path start) {
        Path path = start;
        Scope charged = path.frame().scope();
        long since = steps;
        while (path != null && !path.hasEnded()) {
            if (++steps > allowance.steps()) {
                outOfBudget = true;
                return;
            }
            if (!isAffordable(path)) {
                abandon(path);
                break;
            }
            Scope scope = path.frame().scope();
            Detour detour = scope.detour();
            if (detour != null) {
                detour.countStep();
            }
            if (scope != charged) {
                following.charge(charged, steps - since);
                charged = scope;
                since = steps;
            }
            path = step(path);
        }
        following.charge(charged, steps - since);
    }

    /** Returns the path that goes on at once, if there is just one. */
    private @Nullable Path step(Path path) {
        Frame frame = path.frame();
        path.countStep();
        if (frame.position() == 0) {
            visit(frame);
        }
        Block block = frame.routine().block(frame.block());
        if (frame.position() == block.instructions().size()) {
            Terminator terminator = block.terminator();
            if (terminator instanceof Terminator.Return exit) {
                List<Path> paths = calls.leave(path, exit);
                paths.forEach(after -> retreats.returned(frame, after));
                return schedule(paths);
            }
            return schedule(
                    terminator instanceof Terminator.Throw thrown
                            ? calls.raise(path, thrown)
                            : branches.take(path, terminator));
        }
        Instruction instruction = block.instructions().get(frame.position());
        Scope scope = frame.scope();
        boolean matters = instruction instanceof Instruction.Call && (scope.depth() == 0 || scope.carriesTrackedData());
        Path before = matters ? path.fork() : null;
        frame.advance();
        if (events.wants(Event.Statement.class)) {
            events.fire(path, new Event.Statement(instruction));
        }
        if (instruction instanceof Instruction.Call call) {
            List<Path> paths = calls.call(path, call, following, steps);
            for (Path next : paths) {
                if (before != null && next.frame().scope().depth() > scope.depth()) {
                    retreats.entered(next.frame(), before);
                }
            }
            following.decline(false);
            return schedule(paths);
        }
        instructions.run(path, instruction);
        Calls.announceEscapes(path, events, null);
        return path;
    }

    private void visit(Frame frame) {
        Context context = frame.scope().context();
        if (context == root && context.visits(frame.block()) == 0) {
            blocksReached++;
            lastNews = steps;
        }
        context.visit(frame.block());
    }

    private @Nullable Path schedule(List<Path> paths) {
        if (paths.size() == 1) {
            return paths.get(0);
        }
        // A wide switch costs by its arms.
        steps += paths.size() / ARMS_PER_STEP;
        // Among equals the latest runs first, so the first of these goes in last.
        for (int i = paths.size() - 1; i >= 0; i--) {
            Path path = paths.get(i);
            if (!path.hasEnded()) {
                worklist.add(path, path.frame().position() == 0 ? 0 : i);
            }
        }
        return null;
    }

    EntryResult result(List<Finding> findings, @Nullable String error) {
        return new EntryResult(
                entry.function(), findings, blocks, Math.min(blocksReached, blocks), steps, outOfBudget, error);
    }
}
