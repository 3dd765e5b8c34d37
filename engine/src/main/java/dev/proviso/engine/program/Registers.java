package dev.proviso.engine.program;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which locals need no memory, where each is live, and which steer the function's branches. */
public final class Registers {
    private final BitSet inMemory = new BitSet();
    private final BitSet steering = new BitSet();
    private final BitSet counters = new BitSet();
    private final BitSet[] live;

    Registers(Function function, List<List<Integer>> successors, List<Integer> postOrder) {
        int count = function.blocks().size();
        for (Local local : function.locals()) {
            inMemory.set(local.index(), !Type.isScalar(local.type()));
        }
        live = new BitSet[count];
        BitSet[] assigned = new BitSet[count];
        for (int block = 0; block < count; block++) {
            live[block] = new BitSet();
            assigned[block] = new BitSet();
            scan(function.blocks().get(block), live[block], assigned[block]);
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int block : postOrder) {
                BitSet out = new BitSet();
                successors.get(block).forEach(next -> out.or(live[next]));
                out.andNot(assigned[block]);
                out.andNot(live[block]);
                changed |= !out.isEmpty();
                live[block].or(out);
            }
        }
        for (BitSet set : live) {
            set.andNot(inMemory);
        }
        steering.andNot(counters);
    }

    private void scan(Block block, BitSet used, BitSet assigned) {
        for (Instruction instruction : block.instructions()) {
            Local target = assigned(instruction);
            if (target != null && instruction instanceof Instruction.Store store) {
                use(store.value(), used, assigned);
                if (store.value().type().size() != target.type().size()) {
                    inMemory.set(target.index());
                }
                Expr value = Walk.withoutCasts(store.value());
                if (value instanceof Expr.Binary binary && !binary.operator().isComparison()) {
                    counters.set(target.index());
                }
            } else {
                Walk.operands(instruction).forEach(operand -> use(operand, used, assigned));
            }
            if (target != null) {
                assigned.set(target.index());
            }
        }
        Expr operand = Walk.operand(block.terminator());
        if (operand != null) {
            use(operand, used, assigned);
            Walk.all(operand, expr -> {
                Local local = Walk.variable(expr);
                if (local != null) {
                    steering.set(local.index());
                }
            });
        }
    }

    private void use(Expr expr, BitSet used, BitSet assigned) {
        Local local = Walk.variable(expr);
        if (local != null && expr.type().size() == local.type().size()) {
            if (!assigned.get(local.index())) {
                used.set(local.index());
            }
        } else if (expr instanceof Expr.LocalAddress address) {
            inMemory.set(address.local().index());
        } else {
            Walk.children(expr, child -> use(child, used, assigned));
        }
    }

    /** The local that an instruction gives a new value as a whole. */
    static @Nullable Local assigned(Instruction instruction) {
        if (instruction instanceof Instruction.Store store) {
            return store.address() instanceof Expr.LocalAddress address ? address.local() : null;
        } else if (instruction instanceof Instruction.Call call) {
            return call.result();
        } else if (instruction instanceof Instruction.Allocate allocate) {
            return allocate.result();
        }
        return instruction instanceof Instruction.Declare declare ? declare.local() : null;
    }

    public boolean isRegister(Local local) {
        return !inMemory.get(local.index());
    }

    /** The registers that may be read from the start of a block on. The caller must not change the set. */
    public BitSet liveAt(int block) {
        return live[block];
    }

    /** Whether the register is a flag or a state: it is tested or returned, and never counted with. */
    public boolean steers(int register) {
        return steering.get(register);
    }
}
