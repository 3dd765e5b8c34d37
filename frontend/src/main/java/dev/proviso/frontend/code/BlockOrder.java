package dev.proviso.frontend.code;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers the reachable blocks in source order, and leads edges past blocks that only jump. */
final class BlockOrder {
    private final List<Code.Draft> drafts;
    private final Location location;
    private final int[] shortcuts;
    private final int[] numbers;
    private final Deque<Integer> work = new ArrayDeque<>();
    private final BitSet reached = new BitSet();

    BlockOrder(List<Code.Draft> drafts, Location location) {
        this.drafts = drafts;
        this.location = location;
        shortcuts = new int[drafts.size()];
        numbers = new int[drafts.size()];
        Arrays.fill(shortcuts, Block.NONE);
        Arrays.fill(numbers, Block.NONE);
    }

    List<Block> arrange(List<Integer> order) {
        reached.set(0);
        work.add(0);
        while (!work.isEmpty()) {
            rebuild(work.poll());
        }
        List<Integer> kept = new ArrayList<>();
        List<Integer> candidates = new ArrayList<>(order);
        reached.stream().forEach(candidates::add);
        for (int block : candidates) {
            if (reached.get(block) && numbers[block] == Block.NONE) {
                numbers[block] = kept.size();
                kept.add(block);
            }
        }
        return kept.stream().map(this::rebuild).toList();
    }

    /** The new number of an edge's target. The first pass calls it only to find the reachable blocks. */
    private int target(int block) {
        if (block == Block.NONE) {
            return block;
        }
        int real = shortcut(block);
        if (!reached.get(real)) {
            reached.set(real);
            work.add(real);
        }
        return numbers[real];
    }

    private int shortcut(int block) {
        if (shortcuts[block] == Block.NONE) {
            shortcuts[block] = block;
            Code.Draft draft = drafts.get(block);
            if (draft.instructions.isEmpty() && draft.terminator instanceof Terminator.Jump jump) {
                shortcuts[block] = shortcut(jump.target());
            }
        }
        return shortcuts[block];
    }

    private Block rebuild(int block) {
        Code.Draft draft = drafts.get(block);
        List<Instruction> instructions = new ArrayList<>(draft.instructions);
        instructions.replaceAll(
                instruction -> instruction instanceof Instruction.Call call ? rebuild(call) : instruction);
        return new Block(List.copyOf(instructions), rebuild(draft.terminator));
    }

    private Instruction rebuild(Instruction.Call call) {
        if (call.unwind() == Block.NONE) {
            return call;
        }
        return new Instruction.Call(
                call.callee(),
                call.arguments(),
                call.argumentTypes(),
                call.resultType(),
                call.result(),
                call.resultAddress(),
                call.resultUsed(),
                target(call.unwind()),
                call.guarded(),
                call.location());
    }

    private Terminator rebuild(@Nullable Terminator way) {
        if (way instanceof Terminator.Jump jump) {
            return new Terminator.Jump(target(jump.target()), way.location());
        } else if (way instanceof Terminator.Branch b) {
            return new Terminator.Branch(
                    b.condition(), target(b.whenTrue()), target(b.whenFalse()), b.text(), way.location());
        } else if (way instanceof Terminator.Switch choice) {
            List<Terminator.Arm> arms = choice.arms().stream()
                    .map(arm -> new Terminator.Arm(arm.low(), arm.high(), target(arm.target()), arm.location()))
                    .toList();
            return new Terminator.Switch(choice.value(), arms, target(choice.otherwise()), way.location());
        } else if (way instanceof Terminator.Choice choice) {
            return new Terminator.Choice(
                    choice.targets().stream().map(this::target).toList(), way.location());
        } else if (way instanceof Terminator.Throw thrown) {
            return new Terminator.Throw(thrown.object(), thrown.typeKeys(), target(thrown.handler()), way.location());
        }
        return way == null ? new Terminator.Unreachable(location) : way;
    }
}
