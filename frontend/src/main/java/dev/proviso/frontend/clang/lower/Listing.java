package dev.proviso.frontend.clang.lower;

import dev.proviso.frontend.clang.llvm.BasicBlock;
import dev.proviso.frontend.clang.llvm.LlvmModule;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A function's LLVM code, with where each register is set and used. Rewrites call {@link #changed} when they are done. */
final class Listing {
    final List<BasicBlock> blocks;
    private final Map<String, Op> definitions = new HashMap<>();
    private final Map<String, List<Op>> users = new HashMap<>();
    private final Map<String, BasicBlock> byLabel = new HashMap<>();
    private final Map<String, Operand> substitutions = new HashMap<>();

    Listing(List<BasicBlock> blocks) {
        this.blocks = blocks;
        changed();
    }

    /** From the next {@link #changed} on, the operation is gone and the operand stands for its result. */
    void replace(Op op, Operand operand) {
        if (!op.result().isEmpty()) {
            substitutions.put(op.result(), operand);
        }
    }

    /** Also drops the blocks that nothing leads to any more. */
    void changed() {
        byLabel.clear();
        blocks.forEach(block -> byLabel.put(block.label(), block));
        Set<String> reached = new HashSet<>(List.of(blocks.get(0).label()));
        Deque<String> work = new ArrayDeque<>(reached);
        while (!work.isEmpty()) {
            block(work.poll()).last().labels().stream().filter(reached::add).forEach(work::add);
        }
        blocks.removeIf(block -> !reached.contains(block.label()));
        blocks.forEach(block ->
                block.ops().removeIf(op -> substitutions.containsKey(op.result()) && !op.equals(block.last())));
        LlvmModule.substitute(blocks, substitutions);
        substitutions.clear();
        definitions.clear();
        users.clear();
        for (BasicBlock block : blocks) {
            for (Op op : block.ops()) {
                definitions.put(op.result(), op);
                for (Operand operand : op.operands()) {
                    if (operand instanceof Operand.Register register) {
                        users.computeIfAbsent(register.name(), unused -> new ArrayList<>(2))
                                .add(op);
                    }
                }
            }
        }
        definitions.remove("");
    }

    BasicBlock block(String label) {
        return Objects.requireNonNull(byLabel.get(label), label);
    }

    List<Op> ops() {
        return blocks.stream().flatMap(block -> block.ops().stream()).toList();
    }

    /** The operation that gives an operand; null for an argument and for a plain constant. */
    @Nullable
    Op definition(Operand operand) {
        return operand instanceof Operand.Computed computed ? computed.op() : definitions.get(operand.register());
    }

    /** As {@link #definition}, if that has this code. */
    @Nullable
    Op definition(Operand operand, String code) {
        Op op = definition(operand);
        return op != null && op.is(code) ? op : null;
    }

    List<Op> users(String register) {
        return users.getOrDefault(register, List.of());
    }

    /** What an address is reached from by members and indexes. */
    Operand root(Operand address) {
        Op step = definition(address, "getelementptr");
        return step == null ? address : root(step.operand(0));
    }

    /** Whether the register is stack memory that is only ever loaded and stored whole. */
    boolean isPlainSlot(String register) {
        Op slot = definitions.get(register);
        return slot != null
                && slot.is("alloca")
                && slot.operands().isEmpty()
                && users(register).stream()
                        .allMatch(user -> user.is("load")
                                || user.is(Op.DECLARE)
                                || user.callee().startsWith("llvm.lifetime")
                                || (user.is("store")
                                        && !user.operand(0).register().equals(register)));
    }

    static Operand result(Op op) {
        return new Operand.Register(op.result(), op.type());
    }

    static Op op(String result, String code, LlvmType type, int place, Operand... operands) {
        return new Op(result, code, type, LlvmType.NONE, List.of(operands), List.of(), List.of(), place);
    }

    static Operand last(Op op) {
        return op.operand(op.operands().size() - 1);
    }
}
