package dev.proviso.frontend.clang.llvm;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an operation is given. */
public sealed interface Operand {
    LlvmType type();

    /** An argument of the function, or the result of an operation. */
    record Register(String name, LlvmType type) implements Operand {}

    /** The address of a function or a global variable. */
    record Symbol(String name, LlvmType type) implements Operand {}

    /** An integer, as a signed number unless it is one bit wide; a null pointer; or an aggregate of zeros. */
    record Literal(BigInteger value, LlvmType type) implements Operand {}

    /** A floating or undefined constant. */
    record Unknown(LlvmType type) implements Operand {}

    /** An array of bytes, one to a character. */
    record Bytes(String bytes, LlvmType type) implements Operand {}

    record Aggregate(List<Operand> elements, LlvmType type) implements Operand {}

    /** A constant expression. */
    record Computed(Op op, LlvmType type) implements Operand {}

    /** Metadata, or the text of inline assembly. */
    record Note(String text, LlvmType type) implements Operand {}

    static Literal of(long value, LlvmType type) {
        return new Literal(BigInteger.valueOf(value), type);
    }

    /** The register's name; empty for any other operand. */
    default String register() {
        return this instanceof Register register ? register.name() : "";
    }

    /** The symbol's name; empty for any other operand. */
    default String symbol() {
        return this instanceof Symbol symbol ? symbol.name() : "";
    }

    default @Nullable BigInteger constant() {
        return this instanceof Literal number ? number.value() : null;
    }
}
