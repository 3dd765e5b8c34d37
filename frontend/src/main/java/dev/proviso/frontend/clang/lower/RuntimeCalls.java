package dev.proviso.frontend.clang.lower;

import dev.proviso.frontend.clang.llvm.BasicBlock;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes out of a function what only serves the C++ runtime: guards, exception slots and the frames of coroutines. */
final class RuntimeCalls {
    private static final Pattern IDLE =
            Pattern.compile("__cxa_(guard_(release|abort)|(thread_)?atexit|free_exception|end_catch)"
                    + "|llvm\\.(assume|invariant\\.|stack(save|restore)|experimental\\.noalias|prefetch|var\\.annotation|dbg\\.|donothing"
                    + "|fake\\.use).*");
    private static final Pattern SAME =
            Pattern.compile("llvm\\.(expect|launder|strip|threadlocal|ptr\\.annotation|annotation).*");
    private static final Pattern ZERO =
            Pattern.compile("llvm\\.(is\\.constant|coro\\.(alloc|free|end|id|save|is_in_ramp))(\\..*)?");
    private static final Set<String> SLOTS = Set.of("exn.slot", "ehselector.slot", "saved_stack");

    private final Listing listing;

    private RuntimeCalls(Listing listing) {
        this.listing = listing;
    }

    static void strip(Listing listing) {
        RuntimeCalls calls = new RuntimeCalls(listing);
        for (BasicBlock block : listing.blocks) {
            List<Op> kept = new ArrayList<>();
            for (Op op : block.ops()) {
                Op changed = calls.rewritten(op, block);
                if (changed != null) {
                    kept.add(changed);
                }
                if (!op.labels().isEmpty()
                        && op.is("call")
                        && (changed == null || changed.labels().isEmpty())) {
                    kept.add(Op.jump(op.labels().get(0), -1));
                }
            }
            block.ops().clear();
            block.ops().addAll(kept);
        }
        listing.changed();
    }

    private @Nullable Op rewritten(Op op, BasicBlock block) {
        String callee = op.callee();
        if (op.is("store") && (SLOTS.contains(op.operand(1).register()) || isGuard(op.operand(1)))) {
            return null;
        } else if (op.is("load") && isGuard(op.operand(0))) {
            return op.as(Codes.UNKNOWN);
        } else if (op.is("resume")) {
            return op.withOperands(List.of());
        } else if (op.is("icmp") && listing.definition(op.operand(1), "call") != null) {
            Op test = Objects.requireNonNull(listing.definition(op.operand(1)));
            return test.callee().startsWith("llvm.eh.typeid") ? op.as(Codes.CATCHES, test.operand(1)) : op;
        } else if (callee.isEmpty()) {
            return op;
        } else if (callee.startsWith("llvm.eh.typeid") || IDLE.matcher(callee).matches()) {
            return null;
        } else if (SAME.matcher(callee).matches()) {
            listing.replace(op, op.operand(1));
        } else if (ZERO.matcher(callee).matches() && !op.result().isEmpty()) {
            listing.replace(op, Operand.of(0, op.type()));
        } else if (callee.equals("__cxa_guard_acquire")) {
            listing.replace(op, Operand.of(1, op.type()));
        } else if (callee.startsWith("llvm.objectsize")) {
            listing.replace(op, Operand.of(-1, op.type()));
        } else if (callee.startsWith("_ZTW")) {
            listing.replace(op, new Operand.Symbol(threadLocal(callee), op.type()));
        } else if (!ZERO.matcher(callee).matches()) {
            return made(op, callee, block);
        }
        return null;
    }

    /** The variable behind its wrapper. One in the global namespace is not mangled. */
    private static String threadLocal(String wrapper) {
        String name = wrapper.substring("_ZTW".length());
        return Character.isDigit(name.charAt(0)) ? name.replaceFirst("\\d+", "") : "_Z" + name;
    }

    private static boolean isGuard(Operand address) {
        return address.symbol().startsWith("_ZGV");
    }

    private Op made(Op op, String callee, BasicBlock block) {
        if (callee.equals("__cxa_allocate_exception")) {
            long size = Objects.requireNonNull(op.operand(1).constant()).longValue();
            LlvmType bytes = new LlvmType.Array(size, new LlvmType.Int(8));
            return new Op(op.result(), "alloca", op.type(), bytes, List.of(), List.of(), List.of(), op.place());
        } else if (callee.equals("__cxa_begin_catch") || callee.equals("__cxa_get_exception_ptr")) {
            return op.as(catchesPointer(block) ? Codes.THROWN_POINTER : Codes.THROWN);
        } else if (callee.endsWith("type.test") || callee.contains(".with.overflow.")) {
            return op.as(callee, op.operand(1), op.operand(2));
        } else if (callee.startsWith("llvm.coro.await.suspend")) {
            return op.withOperands(List.of(op.operand(3), op.operand(1), op.operand(2)));
        }
        return callee.equals("llvm.coro.begin") ? op.as(Codes.FRAME) : op;
    }

    private boolean catchesPointer(BasicBlock handler) {
        for (BasicBlock block : listing.blocks) {
            Op way = block.last();
            Op test = way.is("br")
                            && way.labels().get(0).equals(handler.label())
                            && !way.operands().isEmpty()
                    ? listing.definition(way.operand(0), "icmp")
                    : null;
            Op type = test == null ? null : listing.definition(test.operand(1), "call");
            if (type != null) {
                return Listing.last(type).symbol().startsWith("_ZTIP");
            }
        }
        return false;
    }
}
