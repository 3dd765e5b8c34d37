package dev.proviso.frontend.code;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A control-flow graph under construction. What is emitted after a terminator lands in a block that nothing reaches. */
public final class Code {
    /** A place between two instructions; {@code serial} tells whether anything was emitted since. */
    public record Mark(int block, int position, int serial) {}

    /** A block that may not have its terminator yet. */
    static final class Draft {
        final List<Instruction> instructions = new ArrayList<>();

        @Nullable
        Terminator terminator;
    }

    /** A deeper expression is spilled without a look, so that a long chain of operators takes linear time. */
    private static final int DEEPEST_UNSPILLED = 32;

    public final Lifetimes lifetimes = new Lifetimes(this);

    private final int pointerSize;
    private final List<Draft> drafts = new ArrayList<>();
    private final List<Integer> order = new ArrayList<>();
    private final List<Local> locals = new ArrayList<>();
    private int current = Block.NONE;
    private int serial;

    public Code(int pointerSize) {
        this.pointerSize = pointerSize;
        open();
    }

    public int newBlock() {
        drafts.add(new Draft());
        return drafts.size() - 1;
    }

    /** Goes on in {@code block}; the current block falls through to it unless it has ended. */
    public void start(int block, Location location) {
        jump(block, location);
        current = block;
        order.add(block);
    }

    public void emit(Instruction instruction) {
        open().instructions.add(instruction);
        serial++;
    }

    public void end(Terminator terminator) {
        open().terminator = terminator;
        current = Block.NONE;
        serial++;
    }

    public void jump(int target, Location location) {
        if (current != Block.NONE) {
            end(new Terminator.Jump(target, location));
        }
    }

    /** Fills another block, and comes back. */
    public void aside(int block, Runnable filler) {
        int resumed = current;
        int before = serial;
        current = block;
        order.add(block);
        try {
            filler.run();
        } finally {
            current = resumed;
            serial = before;
        }
    }

    private Draft open() {
        if (current == Block.NONE) {
            current = newBlock();
            order.add(current);
        }
        return drafts.get(current);
    }

    public Mark mark() {
        int position = open().instructions.size();
        return new Mark(current, position, serial);
    }

    /** Leaves the current block open, to be taken up again by {@link #rewind}. */
    public Mark suspend() {
        Mark mark = mark();
        current = Block.NONE;
        return mark;
    }

    public boolean changedSince(Mark mark) {
        return serial != mark.serial();
    }

    /** Forgets what was emitted after the mark. */
    public void rewind(Mark mark) {
        Draft draft = drafts.get(mark.block());
        draft.instructions.subList(mark.position(), draft.instructions.size()).clear();
        draft.terminator = null;
        current = mark.block();
    }

    /** Later marks in the same block become stale, so insert from the last to the first. */
    public void insert(Mark mark, Instruction instruction) {
        drafts.get(mark.block()).instructions.add(mark.position(), instruction);
    }

    public Expr.LocalAddress local(String name, Type type, Local.Kind kind, Location location) {
        Local local = new Local(locals.size(), name, type, kind, location);
        locals.add(local);
        return new Expr.LocalAddress(local, new Type.Ptr(type, false, false, pointerSize));
    }

    public Expr.LocalAddress temporary(Type type, Location location) {
        return local("", type, Local.Kind.TEMPORARY, location);
    }

    public static Expr read(Expr.LocalAddress local, Location location) {
        return new Expr.Load(local, local.local().type(), false, location);
    }

    /** Evaluates {@code value} now, and gives an expression that keeps the result. */
    public Expr spill(Expr value, Location location) {
        return isStable(value, false, 0) ? value : keep(value, location);
    }

    private Expr keep(Expr value, Location location) {
        Expr.LocalAddress temporary = temporary(value.type(), location);
        emit(new Instruction.Store(temporary, value, location));
        return read(temporary, location);
    }

    /**
     * Gives the value that an operand had at the mark. A plain variable is read late, which the language allows, so that
     * findings can name it.
     */
    public Expr pin(Expr value, Mark mark, Location location) {
        if (!changedSince(mark) || isStable(value, true, 0)) {
            return value;
        }
        Expr.LocalAddress temporary = temporary(value.type(), location);
        insert(mark, new Instruction.Store(temporary, value, location));
        return read(temporary, location);
    }

    private static boolean isStable(Expr value, boolean variablesToo, int depth) {
        if (value instanceof Expr.Load load) {
            return load.address() instanceof Expr.LocalAddress address
                    && (variablesToo || address.local().kind() == Local.Kind.TEMPORARY);
        }
        for (Expr operand : Fold.operands(value)) {
            if (depth > DEEPEST_UNSPILLED || !isStable(operand, variablesToo, depth + 1)) {
                return false;
            }
        }
        // Each evaluation of an opaque expression gives a value of its own.
        return !(value instanceof Expr.Thrown)
                && (variablesToo || !(value instanceof Expr.Opaque) || value.type() instanceof Type.Real);
    }

    /** The instructions before the first branch. */
    public List<Instruction> entry() {
        return drafts.get(0).instructions;
    }

    public boolean isStraight() {
        return drafts.get(0).terminator == null;
    }

    public Function finish(Declaration declaration, Location location) {
        lifetimes.prune(drafts);
        return new Function(
                declaration, List.copyOf(locals), new BlockOrder(drafts, location).arrange(order), location);
    }
}
