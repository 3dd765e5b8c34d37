package dev.proviso.engine.exec;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.memory.Forgetting;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.memory.Memory;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.memory.Widening;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Round;
import dev.proviso.engine.program.Behaviour;
import dev.proviso.engine.program.Loop;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.util.ArrayList;
import java.util.BitSet;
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
    private static final RangeSet TRIPS = RangeSet.of(0, 1L << 40);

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
        if (loop == null
                && frame.rounds().stream().allMatch(round -> round.loop().contains(target))) {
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

    private Round next(Path path, Round round) {
        int guessed = round.guessed() + (path.guesses() > round.guessesAtStart() ? 1 : 0);
        Symbol trips = round.trips();
        int late = round.late();
        if (trips != null) {
            if (++late >= MAX_LATE_ROUNDS + 1) {
                path.end();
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
        Loop.Effects effects = loop.effects();
        Frame frame = path.frame();
        Location location = frame.routine().block(loop.header()).terminator().location();
        Symbol trips = path.symbols().fresh(new Derivation.Described("the number of further rounds", location), TRIPS);
        Round.Driver driver = Objects.requireNonNullElse(round.driver(), Round.Driver.NONE);
        // The rounds that follow the widened one must fit into what the data allows too.
        long most = driver.rounds() - MAX_LATE_ROUNDS - 2;
        boolean open = most > 0
                && !effects.comparesCounter()
                && path.facts().assume(Condition.in(trips.value(), RangeSet.of(0, most)));
        trips.setWidening(open ? Symbol.Widening.OPEN_ROUNDS : Symbol.Widening.ROUNDS);
        if (open) {
            Tainting.mark(path.memory(), trips.value(), driver.taint());
        }
        forgetMemory(path, effects, round.start().memory());
        BitSet assigned = effects.assigned();
        BitSet live = frame.routine().flow().registers().liveAt(loop.header());
        for (int register = assigned.nextSetBit(0); register >= 0; register = assigned.nextSetBit(register + 1)) {
            if (live.get(register)) {
                Local local = frame.routine().function().locals().get(register);
                frame.set(register, widened(path, local, effects.inductions().get(register), trips));
            }
        }
        return trips;
    }

    private static Value widened(Path path, Local local, Loop.@Nullable Induction induction, Symbol trips) {
        Value old = path.frame().get(local.index());
        Facts facts = path.facts();
        if (induction != null && (old instanceof Pointer || (old instanceof Num && local.type() instanceof Type.Int))) {
            Num moved = induction.regular()
                    ? trips.value().times(induction.step())
                    : lost(path.symbols().fresh("what the loop adds", local.location(), TRIPS))
                            .times(Long.signum(induction.step()));
            if (old instanceof Pointer pointer) {
                return pointer.plus(moved);
            }
            Type.Int type = (Type.Int) local.type();
            Num value = ((Num) old).plus(moved);
            // A signed counter must not overflow, and one that ends the loop is taken not to run through its whole
            // range.
            boolean bounded =
                    type.bits() >= 32 && (type.signed() || (induction.tested() && Math.abs(induction.step()) == 1));
            if (bounded && facts.assume(Condition.in(value, RangeSet.of(type)))) {
                return value;
            }
            return facts.wrap(value, type);
        }
        Value unknown =
                path.symbols().fresh("value of '" + local.name() + "' after the loop", local.location(), local.type());
        if (unknown instanceof Num number) {
            lost(number);
        }
        if (old != null) {
            Tainting.mark(
                    path.memory(),
                    unknown,
                    Tainting.ofStored(path.memory(), old, 1).blur());
            path.memory().escape(old);
        }
        return unknown;
    }

    private static Num lost(Num fresh) {
        fresh.symbol(0).setWidening(Symbol.Widening.LOST);
        return fresh;
    }

    private void forgetMemory(Path path, Loop.Effects effects, Memory earlier) {
        Memory memory = path.memory();
        List<Runnable> losses = new ArrayList<>();
        boolean globals = false;
        for (Instruction instruction : effects.stores()) {
            if (instruction instanceof Instruction.Store store) {
                plan(path, effects, store.address(), store.value().type().size(), losses);
            } else if (instruction instanceof Instruction.Copy copy) {
                plan(path, effects, copy.to(), copy.bytes(), losses);
            } else if (instruction instanceof Instruction.Call call) {
                globals |= planCall(path, effects, call, losses);
            } else if (!(instruction instanceof Instruction.Evaluate || instruction instanceof Instruction.Declare)) {
                Walk.operands(instruction).forEach(operand -> plan(path, effects, operand, -1, losses));
            }
        }
        Widening.forgetChanges(memory, earlier);
        losses.forEach(Runnable::run);
        if (globals) {
            new Forgetting(memory, false).run(Forgetting.Ambient.EVERYTHING);
        }
    }

    /** Returns whether the call may write to globals. */
    private boolean planCall(Path path, Loop.Effects effects, Instruction.Call call, List<Runnable> losses) {
        Declaration callee = call.callee() instanceof Callee.Direct direct ? direct.function() : null;
        Routine body = callee == null
                ? null
                : program.resolve(callee, path.frame().routine().unit());
        if (call.resultAddress() != null) {
            plan(path, effects, call.resultAddress(), call.resultType().size(), losses);
        }
        if (body != null && !body.writes()) {
            return false;
        }
        for (int i = 0; i < call.arguments().size(); i++) {
            if (call.argumentTypes().get(i) instanceof Type.Ptr
                    && (callee == null || !Behaviour.onlyReads(callee, i))) {
                plan(path, effects, call.arguments().get(i), -1, losses);
            }
        }
        return callee == null || !callee.systemHeader();
    }

    /** Finds what a write at an address may touch, without running checkers; a size of -1 is the whole buffer. */
    private void plan(Path path, Loop.Effects effects, Expr address, long size, List<Runnable> losses) {
        Target target = target(path, effects, address);
        if (target != null && !target.pointer.isAbsolute()) {
            losses.add(() -> {
                if (target.exact && size > 0) {
                    Widening.forget(path.memory(), target.pointer, size);
                } else {
                    Widening.forgetBuffer(path.memory(), target.pointer);
                }
            });
        }
    }

    private record Target(Pointer pointer, boolean exact) {}

    private @Nullable Target target(Path path, Loop.Effects effects, Expr address) {
        if (address instanceof Expr.Cast cast) {
            return target(path, effects, cast.operand());
        } else if (address instanceof Expr.FieldAddress field) {
            Target base = target(path, effects, field.base());
            return base != null && base.exact ? new Target(base.pointer.field(field.field()), true) : base;
        } else if (address instanceof Expr.ElementAddress element) {
            Target base = target(path, effects, element.base());
            return base == null ? null : new Target(base.pointer, false);
        } else if (address instanceof Expr.Load load) {
            return loaded(path, effects, load);
        }
        boolean fixed = address instanceof Expr.LocalAddress
                || address instanceof Expr.GlobalAddress
                || address instanceof Expr.ResultAddress;
        return fixed ? new Target(evaluator.pointer(path, address), true) : null;
    }

    private @Nullable Target loaded(Path path, Loop.Effects effects, Expr.Load load) {
        Local local = Walk.variable(load);
        if (local != null && path.frame().routine().flow().registers().isRegister(local)) {
            return path.frame().get(local.index()) instanceof Pointer pointer
                    ? new Target(pointer, !effects.assigned().get(local.index()))
                    : null;
        }
        Target holder = load.type() instanceof Type.Ptr ? target(path, effects, load.address()) : null;
        return holder != null
                        && holder.exact
                        && Loads.load(path.memory(), holder.pointer, load.type()) instanceof Pointer pointer
                ? new Target(pointer, false)
                : null;
    }
}
