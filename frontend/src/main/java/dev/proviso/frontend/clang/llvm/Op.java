package dev.proviso.frontend.clang.llvm;

import java.util.List;

/**
 * One LLVM instruction. A call's first operand is its callee, and an {@code invoke} is a call with two labels.
 *
 * @param result the register that it sets, or empty. Clang's names tell what it stands for, as {@code vtable} does
 * @param element what is allocated, or what a {@code getelementptr} steps over
 * @param labels where control goes; of a phi, where each operand comes from
 * @param words its flags and predicate. {@code sret1} says that operand 1 is where the result goes
 * @param place the number of its debug location, or -1
 */
public record Op(
        String result,
        String code,
        LlvmType type,
        LlvmType element,
        List<Operand> operands,
        List<String> labels,
        List<String> words,
        int place) {

    /** The code of a debug declaration. Its operands are the address, the variable and the expression. */
    public static final String DECLARE = "declare";

    public static Op jump(String label, int place) {
        return new Op("", "br", LlvmType.NONE, LlvmType.NONE, List.of(), List.of(label), List.of(), place);
    }

    public boolean is(String name) {
        return code.equals(name);
    }

    public Operand operand(int index) {
        return operands.get(index);
    }

    /** The symbol that it calls; empty if it is no direct call. */
    public String callee() {
        return is("call") ? operands.get(0).symbol() : "";
    }

    public Op withOperands(List<Operand> changed) {
        return new Op(result, code, type, element, changed, labels, words, place);
    }

    public Op withLabels(List<String> changed) {
        return new Op(result, code, type, element, operands, changed, words, place);
    }

    /** The same result by another operation. */
    public Op as(String other, Operand... inputs) {
        return new Op(result, other, type, element, List.of(inputs), List.of(), words, place);
    }
}
