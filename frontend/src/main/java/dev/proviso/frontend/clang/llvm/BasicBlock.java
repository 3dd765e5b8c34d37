package dev.proviso.frontend.clang.llvm;

import java.util.List;

/** Operations that run in order; the last is the way out. The list may be rewritten in place. */
public record BasicBlock(String label, List<Op> ops) {
    public Op last() {
        return ops.get(ops.size() - 1);
    }

    public void replaceLast(Op op) {
        ops.set(ops.size() - 1, op);
    }
}
