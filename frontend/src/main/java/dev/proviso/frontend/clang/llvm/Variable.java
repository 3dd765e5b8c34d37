package dev.proviso.frontend.clang.llvm;

import org.jspecify.annotations.Nullable;

/**
 * A global of a module, or an alias, whose initializer is then what it stands for.
 *
 * @param unnamed Clang made it, for a literal or the image of an initializer
 * @param debug the number of its debug node, or -1
 */
public record Variable(
        String name,
        LlvmType type,
        @Nullable Operand initializer,
        boolean constant,
        boolean internal,
        boolean unnamed,
        boolean alias,
        int debug) {}
