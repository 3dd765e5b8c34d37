package dev.proviso.engine.path;

import dev.proviso.engine.program.Routine;
import java.util.HashMap;
import java.util.Map;

/** A chain of call sites, with how often each block was reached under it. All paths of an entry function share it. */
public final class Context {
    private final int id;
    private final int[] visits;
    private final Map<Long, Context> callees = new HashMap<>();
    private final int[] counter;

    public Context(Routine routine) {
        this(routine, new int[1]);
    }

    private Context(Routine routine, int[] counter) {
        this.counter = counter;
        this.id = counter[0]++;
        this.visits = new int[routine.function().blocks().size()];
    }

    public int id() {
        return id;
    }

    public Context callee(int block, int instruction, Routine routine) {
        long key = ((long) routine.id() << 40) | ((long) block << 20) | instruction;
        return callees.computeIfAbsent(key, unused -> new Context(routine, counter));
    }

    public int visits(int block) {
        return visits[block];
    }

    public void visit(int block) {
        visits[block]++;
    }
}
