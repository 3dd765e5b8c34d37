package dev.proviso.frontend.clang.lower;

import dev.proviso.frontend.clang.llvm.BasicBlock;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets a coroutine run within its call, as if each suspension but the last were resumed at once. At a {@code co_yield}
 * it may also return, so that its caller sees each value, even of a generator that never ends.
 */
final class Suspensions {
    private final Listing listing;

    private Suspensions(Listing listing) {
        this.listing = listing;
    }

    static void resolve(Listing listing) {
        Suspensions suspensions = new Suspensions(listing);
        boolean found = false;
        for (BasicBlock block : List.copyOf(listing.blocks)) {
            int at = block.ops().size() - 2;
            if (at >= 0 && block.ops().get(at).callee().equals("llvm.coro.suspend")) {
                suspensions.resolve(block, at);
                found = true;
            }
        }
        if (found) {
            listing.changed();
        }
    }

    /** The block ends in a switch, whose first two labels are those for suspending and for resuming. */
    private void resolve(BasicBlock block, int at) {
        Op suspension = block.ops().remove(at);
        String suspended = block.last().labels().get(0);
        String resumed = block.last().labels().get(1);
        int place = suspension.place();
        if (BigInteger.ONE.equals(suspension.operand(2).constant())) {
            block.replaceLast(Op.jump(suspended, -1));
        } else if (resumed.startsWith("yield")) {
            // The variables live on in the frame, so what they hold is not lost.
            List<Op> leaving = List.of(clobber(Codes.CLOBBER, variables(), place), Op.jump(suspended, -1));
            BasicBlock pause = new BasicBlock("before " + resumed, new ArrayList<>(leaving));
            listing.blocks.add(listing.blocks.indexOf(block) + 1, pause);
            block.ops().add(at, clobber(Codes.RESUMED, awaiter(resumed), place));
            block.replaceLast(
                    Listing.op("", "indirectbr", LlvmType.NONE, place).withLabels(List.of(pause.label(), resumed)));
        } else {
            block.ops()
                    .add(at, clobber(Codes.RESUMED, resumed.startsWith("init") ? List.of() : awaiter(resumed), place));
            block.replaceLast(Op.jump(resumed, -1));
        }
    }

    private static Op clobber(String code, List<Operand> addresses, int place) {
        return Listing.op("", code, LlvmType.NONE, place).withOperands(addresses);
    }

    private List<Operand> awaiter(String resumed) {
        return listing.block(resumed).ops().stream()
                .filter(op -> op.callee().contains("await_resume"))
                .limit(1)
                .map(Listing::last)
                .toList();
    }

    /** Without those that the caller gets to see. */
    private List<Operand> variables() {
        return listing.ops().stream()
                .filter(op -> op.is(Op.DECLARE) && listing.definition(op.operand(0), "alloca") != null)
                .map(op -> op.operand(0))
                .filter(slot -> !slot.register().matches("__promise|__coro_gro|result\\.ptr|retval|.*\\.addr"))
                .toList();
    }
}
