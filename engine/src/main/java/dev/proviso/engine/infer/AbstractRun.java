package dev.proviso.engine.infer;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Input;
import dev.proviso.engine.summary.Reach;
import dev.proviso.engine.value.RangeSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs one function over approximate states until they hold for every path, and sums up what it does. */
final class AbstractRun {
    private static final int MAX_STATES = 4;
    private static final int EXACT_ROUNDS = 2;

    /** What a function does, as its callers see it and in detail. */
    record Result(FunctionSummary summary, Observations seen) {}

    private final Routine routine;
    private final Observations seen = new Observations();
    private final Expressions expressions;
    private final Narrowing narrowing;
    private final Writes writes;
    private final Invocations invocations;
    private final Map<Integer, List<State>> states = new HashMap<>();
    private final int[] rank;
    private final int[] visits;
    private final BitSet pending = new BitSet();
    private Returns returns;

    private AbstractRun(Routine routine, Targets targets) {
        this.routine = routine;
        expressions = new Expressions(routine, seen);
        narrowing = new Narrowing(routine, expressions, seen);
        writes = new Writes(routine, expressions, seen);
        invocations = new Invocations(routine, expressions, writes, seen, targets);
        returns = new Returns(routine, seen);
        rank = new int[routine.function().blocks().size()];
        visits = new int[rank.length];
    }

    static Result of(Routine routine, Targets targets) {
        return new AbstractRun(routine, targets).run();
    }

    private Result run() {
        List<Integer> order = new ArrayList<>(routine.flow().blocks());
        Collections.reverse(order);
        IntStream.range(0, order.size()).forEach(i -> rank[order.get(i)] = i);
        boolean loops = order.stream().anyMatch(block -> routine.flow().loopAt(block) != null);
        flow(0, entry());
        // Whole sweeps, so that a loop's header waits for all its arms and is not run again for each.
        for (int next = 0; !pending.isEmpty(); next++) {
            next = pending.nextSetBit(pending.length() > next ? next : 0);
            pending.clear(next);
            visits[order.get(next)]++;
            visit(order.get(next), this::flow);
        }
        if (loops) {
            seen.restart();
            returns = new Returns(routine, seen);
            order.forEach(block -> visit(block, (target, state) -> {}));
            order.stream().filter(block -> routine.flow().loopAt(block) != null).forEach(this::keepInvariants);
        }
        return new Result(returns.summary(), seen);
    }

    private void keepInvariants(int header) {
        routine.flow().registers().liveAt(header).stream().forEach(register -> {
            RangeSet all = RangeSet.union(states.getOrDefault(header, List.of()).stream()
                    .flatMap(state -> Stream.ofNullable(state.registers[register]))
                    .map(Approximation::range)
                    .toList());
            if (!all.isEmpty()
                    && !all.containsAll(Approximation.bounds(
                            routine.function().locals().get(register).type()))) {
                seen.invariants.put(List.of(header, register), all);
            }
        });
    }

    private State entry() {
        State state = new State(routine.function().locals().size());
        for (Local local : routine.parameters()) {
            Input input = new Input.Parameter(local.index());
            Lineage data = Lineage.of(seen.number(input));
            if (local.type() instanceof Type.Ptr || local.type() instanceof Type.Int) {
                long objects = local.type() instanceof Type.Ptr ? Reach.direct(local.index()) : 0;
                writes.assign(
                        local,
                        new Approximation(Approximation.bounds(local.type()), input, objects, null, data),
                        state);
                // What the function does through a pointer that it reads back from memory is not tracked.
                if (!routine.flow().registers().isRegister(local)) {
                    seen.writes |= objects | Reach.behind(objects);
                    seen.overwrites |= objects | Reach.behind(objects);
                }
            } else if (!Type.isScalar(local.type())) {
                state.fill(seen.object(local.index()), data.checked());
            }
        }
        return state;
    }

    private void flow(int target, State state) {
        List<State> known = states.computeIfAbsent(target, key -> new ArrayList<>(1));
        State alike = known.stream()
                .filter(state::ownsAlike)
                .findFirst()
                .orElse(known.size() < MAX_STATES ? null : known.get(0));
        boolean widen = visits[target] >= EXACT_ROUNDS && routine.flow().loopAt(target) != null;
        if (alike == null) {
            known.add(state);
        }
        if (alike == null
                || alike.absorb(
                        state, routine.function(), routine.flow().registers().liveAt(target), widen)) {
            pending.set(rank[target]);
        }
    }

    private void visit(int index, BiConsumer<Integer, State> edge) {
        Block block = routine.block(index);
        List<State> current =
                states.getOrDefault(index, List.of()).stream().map(State::copy).toList();
        for (Instruction instruction : block.instructions()) {
            if (instruction instanceof Instruction.Call call) {
                current = call(call, current, edge);
            } else {
                current.forEach(state -> writes.run(instruction, state));
            }
        }
        current.forEach(state -> leave(index, block.terminator(), state, edge));
    }

    private List<State> call(Instruction.Call call, List<State> before, BiConsumer<Integer, State> edge) {
        List<State> after = new ArrayList<>(1);
        for (State state : before) {
            for (State next : invocations.run(call, state)) {
                if (after.size() < MAX_STATES) {
                    after.add(next);
                } else {
                    BitSet all = new BitSet();
                    all.set(0, next.registers.length);
                    after.get(0).absorb(next, routine.function(), all, false);
                }
            }
            if (call.guarded() && call.unwind() != Block.NONE) {
                edge.accept(call.unwind(), state);
            }
        }
        return after;
    }

    private void leave(int index, Terminator terminator, State state, BiConsumer<Integer, State> edge) {
        if (terminator instanceof Terminator.Branch branch) {
            narrowing.branch(index, branch, state, edge);
        } else if (terminator instanceof Terminator.Switch choice) {
            narrowing.select(index, choice, state, edge);
        } else if (terminator instanceof Terminator.Return exit) {
            returns.add(exit.value() == null ? null : expressions.of(exit.value(), state), state);
        } else {
            Optional.ofNullable(Walk.operand(terminator))
                    .ifPresent(thrown ->
                            expressions.keep(expressions.of(thrown, state).objects(), state));
            Walk.successors(routine.block(index)).forEach(target -> edge.accept(target, state.copy()));
        }
    }
}
