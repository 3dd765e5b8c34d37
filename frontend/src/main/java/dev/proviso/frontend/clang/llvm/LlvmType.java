package dev.proviso.frontend.clang.llvm;

import java.util.List;

/** A type of LLVM's. Pointers are opaque, so the typed ones of Clang 14 read as those of later versions. */
public sealed interface LlvmType {
    LlvmType POINTER = new Pointer();
    LlvmType NONE = new None();
    Int BIT = new Int(1);

    record Int(int bits) implements LlvmType {}

    /** A floating or vector type. */
    record Real(int bits) implements LlvmType {}

    record Pointer() implements LlvmType {}

    record Array(long count, LlvmType element) implements LlvmType {}

    /** A struct that is spelled where it is used. Clang makes these only for the ABI and for initializers. */
    record Tuple(List<LlvmType> elements, boolean packed) implements LlvmType {}

    /** A class of the source, such as {@code class.std::vector.12}; {@link DataLayout#body} has its elements. */
    record Named(String name) implements LlvmType {}

    record Code(LlvmType result) implements LlvmType {}

    /** {@code void}, and the types that hold no data. */
    record None() implements LlvmType {}
}
