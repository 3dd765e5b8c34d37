package dev.proviso.engine.program;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function within its program. Its flow analyses are made on first use. */
public final class Routine {
    private final Function function;
    private final Unit unit;
    private final int id;
    private final int size;
    private volatile @Nullable Flow flow;

    // Set while the program is linked.
    final List<Declaration> called = new ArrayList<>();
    List<Routine> callees = List.of();
    boolean writes;
    boolean returns = true;

    Routine(Function function, Unit unit, int id) {
        this.function = function;
        this.unit = unit;
        this.id = id;
        int choices = 0;
        for (Block block : function.blocks()) {
            if (block.terminator() instanceof Terminator.Branch) {
                choices++;
            } else if (block.terminator() instanceof Terminator.Switch choice) {
                choices += choice.arms().size();
            }
        }
        this.size = choices;
    }

    public Function function() {
        Premises.read(this);
        return function;
    }

    public Declaration declaration() {
        return function.declaration();
    }

    /** The locals that take the arguments, {@code this} first. */
    public List<Local> parameters() {
        Premises.read(this);
        Declaration declaration = declaration();
        int count = declaration.parameters().size() + (declaration.hasThis() ? 1 : 0);
        return function.locals().subList(0, Math.min(function.locals().size(), count));
    }

    public Unit unit() {
        return unit;
    }

    /** Its position in {@link Program#routines}. */
    public int id() {
        return id;
    }

    public Block block(int index) {
        Premises.read(this);
        return function.blocks().get(index);
    }

    /** The number of its branches, as a measure of what following it costs. */
    public int branches() {
        return size;
    }

    /** The functions that it calls by name. */
    public List<Declaration> called() {
        Premises.read(this);
        return Collections.unmodifiableList(called);
    }

    /** Those of {@link #called} that have a body. */
    public List<Routine> callees() {
        Premises.read(this);
        return callees;
    }

    /** Whether it calls no function that has a body. */
    public boolean isLeaf() {
        return callees.isEmpty();
    }

    /** Whether it may write to anything but its own variables. */
    public boolean writes() {
        return writes;
    }

    /** Whether some path through it returns. */
    public boolean returns() {
        return returns;
    }

    public Flow flow() {
        Premises.read(this);
        Flow result = flow;
        if (result == null) {
            // Two threads may both compute it, with equal results.
            result = new Flow(function);
            flow = result;
        }
        return result;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return id;
    }
}
