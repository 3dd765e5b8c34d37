package dev.proviso.engine.infer;

import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Orders the functions so that callees come first. Functions that call each other form one component. */
final class CallGraph {
    private final List<Routine> routines;
    private final int[][] callees;

    CallGraph(Program program, Targets targets) {
        routines = program.routines();
        callees = new int[routines.size()][];
        for (Routine routine : routines) {
            callees[routine.id()] = routine.function().blocks().stream()
                    .flatMap(block -> block.instructions().stream())
                    .flatMap(instruction -> instruction instanceof Instruction.Call call
                            ? targets.bodies(call, routine).stream()
                            : Stream.empty())
                    .mapToInt(Routine::id)
                    .distinct()
                    .toArray();
        }
    }

    List<Routine> callees(Routine routine) {
        return Arrays.stream(callees[routine.id()]).mapToObj(routines::get).toList();
    }

    /** The components by height: each calls only itself and those of earlier lists. */
    List<List<List<Routine>>> layers() {
        List<List<List<Routine>>> layers = new ArrayList<>();
        int[] heights = new int[routines.size()];
        for (List<Routine> component : components()) {
            int height = component.stream()
                    .flatMapToInt(routine -> Arrays.stream(callees[routine.id()]))
                    .map(callee -> heights[callee])
                    .max()
                    .orElse(0);
            component.forEach(routine -> heights[routine.id()] = height + 1);
            if (height == layers.size()) {
                layers.add(new ArrayList<>());
            }
            layers.get(height).add(component);
        }
        return layers;
    }

    /** Tarjan's algorithm, with a stack of its own, as call chains can be of any length. */
    private List<List<Routine>> components() {
        List<List<Routine>> components = new ArrayList<>();
        int[] order = new int[routines.size()];
        int[] lowest = new int[order.length];
        int[] nextEdge = new int[order.length];
        BitSet done = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        int count = 0;
        for (int root = 0; root < order.length; root++) {
            Deque<Integer> chain = new ArrayDeque<>(order[root] == 0 ? List.of(root) : List.of());
            while (!chain.isEmpty()) {
                int at = chain.getFirst();
                if (order[at] == 0) {
                    order[at] = ++count;
                    lowest[at] = count;
                    open.push(at);
                }
                if (nextEdge[at] < callees[at].length) {
                    int callee = callees[at][nextEdge[at]];
                    if (order[callee] == 0) {
                        chain.push(callee);
                    } else {
                        lowest[at] = done.get(callee) ? lowest[at] : Math.min(lowest[at], lowest[callee]);
                        nextEdge[at]++;
                    }
                    continue;
                }
                chain.pop();
                if (lowest[at] == order[at]) {
                    List<Routine> component = new ArrayList<>(1);
                    while (!done.get(at)) {
                        done.set(open.getFirst());
                        component.add(routines.get(open.pop()));
                    }
                    components.add(component);
                }
            }
        }
        return components;
    }
}
