package dev.proviso.engine.program;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Walk;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A function's control flow: its registers and their liveness, and its loops. */
public final class Flow {
    private final Function function;
    private final List<List<Integer>> successors = new ArrayList<>();
    private final List<List<Integer>> predecessors = new ArrayList<>();
    private final List<Integer> postOrder = new ArrayList<>();
    private final Map<Integer, BitSet> common = new ConcurrentHashMap<>();
    private final Registers registers;
    private final @Nullable Loop[] loops;

    Flow(Function function) {
        this.function = function;
        int count = function.blocks().size();
        for (Block block : function.blocks()) {
            successors.add(Walk.successors(block));
            predecessors.add(new ArrayList<>(2));
        }
        for (int block = 0; block < count; block++) {
            for (int next : successors.get(block)) {
                predecessors.get(next).add(block);
            }
        }
        Map<Integer, List<Integer>> latches = search();
        registers = new Registers(function, successors, postOrder);
        loops = new Loop[count];
        latches.forEach((header, sources) -> loops[header] = new Loop(this, header, body(header, sources), sources));
    }

    /** Orders the blocks depth first, and returns the sources of the edges that go back, by their target. */
    private Map<Integer, List<Integer>> search() {
        Map<Integer, List<Integer>> latches = new TreeMap<>();
        int[] nextEdge = new int[successors.size()];
        BitSet seen = new BitSet();
        BitSet open = new BitSet();
        Deque<Integer> stack = new ArrayDeque<>(List.of(0));
        seen.set(0);
        open.set(0);
        while (!stack.isEmpty()) {
            int block = stack.getFirst();
            if (nextEdge[block] == successors.get(block).size()) {
                open.clear(block);
                postOrder.add(stack.pop());
                continue;
            }
            int next = successors.get(block).get(nextEdge[block]++);
            if (open.get(next)) {
                latches.computeIfAbsent(next, key -> new ArrayList<>()).add(block);
            } else if (!seen.get(next)) {
                seen.set(next);
                open.set(next);
                stack.push(next);
            }
        }
        return latches;
    }

    private BitSet body(int header, List<Integer> latches) {
        BitSet body = reach(predecessors, latches, header);
        if (body.get(0)) {
            // A jump into the loop's middle: keep only what the header leads to.
            body.and(reach(successors, List.of(header), Block.NONE));
        }
        body.set(header);
        return body;
    }

    private static BitSet reach(List<List<Integer>> edges, List<Integer> from, int barrier) {
        BitSet seen = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(from);
        while (!pending.isEmpty()) {
            int block = pending.pop();
            if (block != barrier && !seen.get(block)) {
                seen.set(block);
                edges.get(block).forEach(pending::push);
            }
        }
        return seen;
    }

    /** The blocks that control can reach from some blocks without entering the barrier. */
    public BitSet reachable(List<Integer> from, int barrier) {
        return reach(successors, from, barrier);
    }

    /** Whether control can get from each successor of a branch to the target without coming back to the branch. */
    public boolean isReachedEitherWay(int branch, int target) {
        return common.computeIfAbsent(branch, key -> {
                    BitSet all = new BitSet();
                    all.set(0, successors.size());
                    successors.get(branch).forEach(next -> all.and(reachable(List.of(next), branch)));
                    return all;
                })
                .get(target);
    }

    Function function() {
        return function;
    }

    public List<Integer> successors(int block) {
        return successors.get(block);
    }

    /** The blocks that some edge sequence from the entry leads to. */
    public List<Integer> blocks() {
        return Collections.unmodifiableList(postOrder);
    }

    public Registers registers() {
        return registers;
    }

    /** The loop that a block is the header of. */
    public @Nullable Loop loopAt(int block) {
        return loops[block];
    }

    public boolean hasLoop() {
        return blocks().stream().anyMatch(block -> loopAt(block) != null);
    }
}
