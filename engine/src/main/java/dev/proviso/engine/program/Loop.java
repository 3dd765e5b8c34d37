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
     * @param comparesCounter some branch or callee looks at the value of an induction, and not just at what it points to
     */
    public record Effects(
            BitSet assigned, Map<Integer, Induction> inductions, List<Instruction> stores, boolean comparesCounter) {}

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
                    continue;
                }
                Long step = instruction instanceof Instruction.Store store
                        ? step(store.value(), target, temporaries, 0)
                        : null;
                Induction earlier = inductions.remove(target.index());
                boolean first = !assigned.get(target.index());
                if (step != null && step != 0 && (first || (earlier != null && (earlier.step > 0) == (step > 0)))) {
                    boolean regular = first && runsOncePerRound(index);
                    inductions.put(target.index(), new Induction(step, regular, tested.get(target.index())));
                }
                assigned.set(target.index());
                if (instruction instanceof Instruction.Store store && target.kind() == Local.Kind.TEMPORARY) {
                    temporaries.put(target.index(), store.value());
                }
            }
        }
        BitSet compared = compared();
        return new Effects(
                assigned, inductions, stores, inductions.keySet().stream().anyMatch(compared::get));
    }

    /** The registers whose values reach a branch, or as numbers a call. */
    private BitSet compared() {
        BitSet compared = new BitSet();
        for (int known = -1; known != compared.cardinality(); ) {
            known = compared.cardinality();
            for (int index = body.nextSetBit(0); index >= 0; index = body.nextSetBit(index + 1)) {
                Block block = flow.function().blocks().get(index);
                Optional.ofNullable(Walk.operand(block.terminator())).ifPresent(operand -> values(operand, compared));
                for (Instruction instruction : block.instructions()) {
                    Local target = Registers.assigned(instruction);
                    if (instruction instanceof Instruction.Call call) {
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

    /** The constant by which a value exceeds the register, if that is what it is. */
    private static @Nullable Long step(Expr value, Local register, Map<Integer, Expr> temporaries, int depth) {
        if (value instanceof Expr.Cast cast) {
            boolean keeps = cast.type().size() >= register.type().size() && !(cast.type() instanceof Type.Real);
            return keeps && !cast.type().equals(Type.BOOL) ? step(cast.operand(), register, temporaries, depth) : null;
        }
        Local local = Walk.variable(value);
        if (local != null) {
            Expr held = depth < 3 ? temporaries.get(local.index()) : null;
            if (local.index() == register.index()) {
                return 0L;
            }
            return held == null ? null : step(held, register, temporaries, depth + 1);
        }
        if (value instanceof Expr.ElementAddress element) {
            return stepBy(step(element.base(), register, temporaries, depth), element.index(), element.scale());
        }
        if (value instanceof Expr.Binary binary && binary.operator().compareTo(Operator.SUBTRACT) <= 0) {
            long sign = binary.operator() == Operator.ADD ? 1 : -1;
            return stepBy(step(binary.left(), register, temporaries, depth), binary.right(), sign);
        }
        return null;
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
