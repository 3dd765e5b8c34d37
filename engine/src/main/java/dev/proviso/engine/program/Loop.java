package dev.proviso.engine.program;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A cycle of blocks, and what its rounds may change. */
public final class Loop {
    /**
     * A register that only moves one way.
     *
     * @param regular it moves by exactly {@code step} in each round
     * @param tested a way out of the loop depends on it
     */
    public record Induction(long step, boolean regular, boolean tested) {}

    /**
     * What the loop's own instructions write.
     *
     * @param assigned the registers
     * @param stores the instructions that write to memory, calls included
     * @param compared the registers whose value some branch looks at, and not just what they point to
     * @param counters the stores to memory that add a constant to their own place once in each round, with that constant
     */
    public record Effects(
            BitSet assigned,
            Map<Integer, Induction> inductions,
            List<Instruction> stores,
            BitSet compared,
            Map<Instruction.Store, Long> counters) {
        public boolean comparesCounter() {
            return inductions.keySet().stream().anyMatch(compared::get);
        }
    }

    private final Flow flow;
    private final int header;
    private final BitSet body;
    private final List<Integer> latches;
    private final Map<Integer, Boolean> oncePerRound = new ConcurrentHashMap<>();
    private final Map<Integer, Boolean> countsAt = new ConcurrentHashMap<>();
    private volatile @Nullable Effects effects;

    Loop(Flow flow, int header, BitSet body, List<Integer> latches) {
        this.flow = flow;
        this.header = header;
        this.body = body;
        this.latches = latches;
    }

    public int header() {
        return header;
    }

    public boolean contains(int block) {
        return body.get(block);
    }

    public Effects effects() {
        Effects result = effects;
        if (result == null) {
            result = scan();
            effects = result;
        }
        return result;
    }

    private Effects scan() {
        BitSet assigned = new BitSet();
        Map<Integer, Induction> inductions = new TreeMap<>();
        List<Instruction> stores = new ArrayList<>();
        Map<Instruction.Store, Long> counters = new LinkedHashMap<>();
        BitSet tested = tested();
        for (int index = body.nextSetBit(0); index >= 0; index = body.nextSetBit(index + 1)) {
            Map<Integer, Expr> temporaries = new HashMap<>();
            for (Instruction instruction : flow.function().blocks().get(index).instructions()) {
                Local target = Registers.assigned(instruction);
                boolean register = target != null && flow.registers().isRegister(target);
                if (!register || instruction instanceof Instruction.Call) {
                    stores.add(instruction);
                }
                if (target == null || !register) {
                    if (instruction instanceof Instruction.Store store && runsOncePerRound(index)) {
                        Optional.ofNullable(step(
                                        store.value(),
                                        store.address(),
                                        store.value().type(),
                                        temporaries,
                                        0))
                                .ifPresent(step -> counters.put(store, step));
                    }
                    continue;
                }
                Long step = instruction instanceof Instruction.Store store
                        ? step(store.value(), store.address(), target.type(), temporaries, 0)
                        : null;
                Induction earlier = inductions.remove(target.index());
                boolean first = !assigned.get(target.index());
                if (step != null && step != 0 && (first || (earlier != null && (earlier.step > 0) == (step > 0)))) {
                    boolean regular = (earlier == null || earlier.regular) && runsOncePerRound(index);
                    inductions.put(
                            target.index(),
                            new Induction(
                                    regular && earlier != null ? earlier.step + step : step,
                                    regular,
                                    tested.get(target.index())));
                }
                assigned.set(target.index());
                if (instruction instanceof Instruction.Store store && target.kind() == Local.Kind.TEMPORARY) {
                    temporaries.put(target.index(), store.value());
                }
            }
        }
        return new Effects(assigned, inductions, stores, compared(), counters);
    }

    /** The registers whose values reach a branch, or as numbers a call that answers. */
    private BitSet compared() {
        BitSet compared = new BitSet();
        for (int known = -1; known != compared.cardinality(); ) {
            known = compared.cardinality();
            for (int index = body.nextSetBit(0); index >= 0; index = body.nextSetBit(index + 1)) {
                Block block = flow.function().blocks().get(index);
                Optional.ofNullable(Walk.operand(block.terminator())).ifPresent(operand -> values(operand, compared));
                for (Instruction instruction : block.instructions()) {
                    Local target = Registers.assigned(instruction);
                    if (instruction instanceof Instruction.Call call
                            && (call.resultUsed() || call.arguments().size() == 1)) {
                        call.arguments().stream()
                                .filter(argument -> argument.type() instanceof Type.Int)
                                .forEach(argument -> values(argument, compared));
                    } else if (instruction instanceof Instruction.Store store
                            && target != null
                            && compared.get(target.index())) {
                        values(store.value(), compared);
                    }
                }
            }
        }
        return compared;
    }

    /** Adds the locals that an expression computes with, apart from those that only give it an address to load from. */
    private static void values(Expr expr, BitSet locals) {
        Local local = Walk.variable(expr);
        if (local != null) {
            locals.set(local.index());
        } else if (!(expr instanceof Expr.Load)) {
            Walk.children(expr, child -> values(child, locals));
        }
    }

    /** Whether a block with a way out of the loop reads a register that moves by one step in each round. */
    public boolean testsCounter(int block) {
        return countsAt.computeIfAbsent(block, key -> {
            BitSet read = read(block);
            return effects().inductions().entrySet().stream()
                    .anyMatch(entry -> entry.getValue().regular && read.get(entry.getKey()));
        });
    }

    /** The registers that the blocks with a way out of the loop read. */
    private BitSet tested() {
        BitSet tested = new BitSet();
        body.stream().filter(this::canLeaveAt).forEach(index -> tested.or(read(index)));
        return tested;
    }

    public boolean canLeaveAt(int block) {
        return !flow.successors(block).stream().allMatch(body::get);
    }

    private BitSet read(int index) {
        BitSet read = new BitSet();
        Consumer<Expr> note = root -> Walk.all(root, expr -> {
            Local local = Walk.variable(expr);
            if (local != null) {
                read.set(local.index());
            }
        });
        Block block = flow.function().blocks().get(index);
        block.instructions().forEach(instruction -> Walk.operands(instruction).forEach(note));
        Optional.ofNullable(Walk.operand(block.terminator())).ifPresent(note);
        return read;
    }

    /** The constant by which a value exceeds what is stored at an address, if that is what it is. */
    private static @Nullable Long step(Expr value, Expr address, Type type, Map<Integer, Expr> temporaries, int depth) {
        if (value instanceof Expr.Cast cast) {
            boolean keeps = cast.type().size() >= type.size() && !(cast.type() instanceof Type.Real);
            return keeps && !cast.type().equals(Type.BOOL)
                    ? step(cast.operand(), address, type, temporaries, depth)
                    : null;
        }
        if (value instanceof Expr.Load load) {
            if (isSame(load.address(), address)) {
                return 0L;
            }
            Local local = Walk.variable(value);
            Expr held = local != null && depth < 3 ? temporaries.get(local.index()) : null;
            return held == null ? null : step(held, address, type, temporaries, depth + 1);
        }
        if (value instanceof Expr.ElementAddress element) {
            return stepBy(step(element.base(), address, type, temporaries, depth), element.index(), element.scale());
        }
        if (value instanceof Expr.Binary binary && binary.operator().compareTo(Operator.SUBTRACT) <= 0) {
            long sign = binary.operator() == Operator.ADD ? 1 : -1;
            return stepBy(step(binary.left(), address, type, temporaries, depth), binary.right(), sign);
        }
        return null;
    }

    /** Whether two addresses are spelled alike. */
    private static boolean isSame(Expr a, Expr b) {
        if (a instanceof Expr.LocalAddress one && b instanceof Expr.LocalAddress other) {
            return one.local().index() == other.local().index();
        } else if (a instanceof Expr.FieldAddress one && b instanceof Expr.FieldAddress other) {
            return one.field().equals(other.field()) && isSame(one.base(), other.base());
        } else if (a instanceof Expr.Load one && b instanceof Expr.Load other) {
            return isSame(one.address(), other.address());
        }
        return a instanceof Expr.GlobalAddress && a.equals(b);
    }

    private static @Nullable Long stepBy(@Nullable Long base, Expr amount, long scale) {
        if (base != null
                && amount instanceof Expr.Constant constant
                && constant.value().bitLength() < 24) {
            return base + constant.value().longValue() * scale;
        }
        return null;
    }

    /** Whether each round that goes on to another runs the block exactly once. */
    public boolean runsOncePerRound(int block) {
        return block == header || oncePerRound.computeIfAbsent(block, this::isOnEveryRound);
    }

    private boolean isOnEveryRound(int block) {
        BitSet around = flow.reachable(List.of(header), block);
        return latches.stream().noneMatch(around::get)
                && !flow.reachable(flow.successors(block), header).get(block);
    }
}
