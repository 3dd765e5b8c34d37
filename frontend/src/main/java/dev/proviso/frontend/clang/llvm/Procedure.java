package dev.proviso.frontend.clang.llvm;

import java.util.List;

/**
 * A function that a module declares or defines.
 *
 * @param resultParameter the position of the parameter that says where the result goes, or -1
 * @param debug the number of its debug node, or -1
 * @param bodyStart where its first block starts in the module's text, or -1
 */
public record Procedure(
        String name,
        LlvmType result,
        List<Operand.Register> parameters,
        int resultParameter,
        boolean variadic,
        boolean internal,
        boolean noreturn,
        int debug,
        int bodyStart) {

    public boolean isDefined() {
        return bodyStart >= 0;
    }
}
