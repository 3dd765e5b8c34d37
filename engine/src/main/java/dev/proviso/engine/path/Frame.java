package dev.proviso.engine.path;

import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where one path stands in one scope. Only a path's top frame changes; those below are shared among forks. */
public final class Frame {

    private final Scope scope;
    private final @Nullable Frame caller;
    private @Nullable Value[] registers;

    /** Another frame has the same array, so a write must copy it first. */
    private boolean shared;

    private final int callerSignature;
    private List<Round> rounds = List.of();
    private int block;
    private int position;

    public Frame(Scope scope, @Nullable Frame caller, int callerSignature) {
        this(scope, caller, new Value[scope.routine().function().locals().size()], callerSignature);
    }

    private Frame(Scope scope, @Nullable Frame caller, @Nullable Value[] registers, int callerSignature) {
        this.scope = scope;
        this.caller = caller;
        this.registers = registers;
        this.callerSignature = callerSignature;
    }

    public Frame copy() {
        Frame copy = new Frame(scope, caller, registers, callerSignature);
        shared = true;
        copy.shared = true;
        copy.rounds = rounds;
        copy.block = block;
        copy.position = position;
        return copy;
    }

    public Scope scope() {
        return scope;
    }

    public Routine routine() {
        return scope.routine();
    }

    public @Nullable Frame caller() {
        return caller;
    }

    /** What told the path apart from others when it made this call. */
    public int callerSignature() {
        return callerSignature;
    }

    /** Null for a register that has not been written. */
    public @Nullable Value get(int register) {
        return registers[register];
    }

    public void set(int register, @Nullable Value value) {
        if (shared) {
            registers = registers.clone();
            shared = false;
        }
        registers[register] = value;
    }

    public int registerCount() {
        return registers.length;
    }

    public int block() {
        return block;
    }

    /** The block that the path stands in within this scope or one that called it. */
    public int blockIn(Scope active) {
        return caller == null || scope.depth() <= active.depth() ? block : caller.blockIn(active);
    }

    /** The position of the next instruction in the block. */
    public int position() {
        return position;
    }

    public void advance() {
        position++;
    }

    public void moveTo(int target) {
        block = target;
        position = 0;
    }

    public List<Round> rounds() {
        return rounds;
    }

    public void setRounds(List<Round> newRounds) {
        rounds = newRounds;
    }
}
