package dev.proviso.frontend.code;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/** Marks where the lives of a function's locals end, and where a jump begins one without its initializer. */
public final class Lifetimes {
    /** Keeps a function with thousands of variables and as many jumps past them from growing with their product. */
    private static final int MOST_SKIPPED = 64;

    /**
     * A local from its declaration on.
     *
     * @param block what the language calls the block that declares it
     * @param lasting it ends only with the function
     */
    public record Life(Expr.LocalAddress address, Object block, boolean lasting) {}

    private final Code code;

    /** The locals that may begin a life unannounced, so that an end of theirs would never be undone. */
    private final BitSet unmarked = new BitSet();

    private boolean marked;
    private boolean anywhere;

    Lifetimes(Code code) {
        this.code = code;
    }

    void end(List<Life> lives, Location location) {
        for (Life life : lives) {
            if (!life.lasting()) {
                code.emit(new Instruction.Marker(Instruction.Marker.Kind.END_OF_LIFE, life.address(), location));
                marked = true;
            }
        }
    }

    /** The function has a computed jump, so its ends and skipped declarations go unmarked. */
    public void jumpsAnywhere() {
        anywhere = true;
    }

    void skip(Collection<Life> lives) {
        int count = 0;
        for (Life life : lives) {
            Local local = life.address().local();
            if (++count <= MOST_SKIPPED && !anywhere) {
                code.emit(new Instruction.Declare(local, local.location()));
            } else {
                unmarked.set(local.index());
            }
        }
    }

    /** Drops the ends of the locals that no pointer can outlive. */
    void prune(List<Code.Draft> drafts) {
        if (!marked) {
            return;
        }
        BitSet kept = new BitSet();
        for (Code.Draft draft : drafts) {
            draft.instructions.forEach(instruction -> scan(instruction, kept));
            Expr operand = draft.terminator == null ? null : Walk.operand(draft.terminator);
            if (operand != null && !(draft.terminator instanceof Terminator.Throw)) {
                value(operand, kept);
            }
        }
        kept.andNot(anywhere ? kept : unmarked);
        for (Code.Draft draft : drafts) {
            draft.instructions.removeIf(instruction -> instruction instanceof Instruction.Marker marker
                    && marker.kind() == Instruction.Marker.Kind.END_OF_LIFE
                    && marker.address() instanceof Expr.LocalAddress address
                    && !kept.get(address.local().index()));
        }
    }

    private static void scan(Instruction instruction, BitSet kept) {
        if (instruction instanceof Instruction.Store store) {

            value(store.value(), kept);
        } else if (instruction instanceof Instruction.Call call) {
            for (int i = 0; i < call.arguments().size(); i++) {
                if (Type.isScalar(call.argumentTypes().get(i))) {
                    value(call.arguments().get(i), kept);
                }
            }
        } else if (instruction instanceof Instruction.Clobber || instruction instanceof Instruction.Unknown) {
            Walk.operands(instruction).forEach(operand -> value(operand, kept));
        }
    }

    private static void value(Expr expr, BitSet kept) {
        if (expr instanceof Expr.LocalAddress address) {
            kept.set(address.local().index());
        } else if (!(expr instanceof Expr.Load)) {
            Walk.children(expr, child -> value(child, kept));
        }
    }
}
