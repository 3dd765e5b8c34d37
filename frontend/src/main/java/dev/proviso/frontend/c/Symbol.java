package dev.proviso.frontend.c;

import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;

/** What an ordinary identifier stands for. */
public sealed interface Symbol permits Symbol.Denoted, Symbol.Alias, Symbol.Broken, FunctionSymbol, GlobalSymbol {
    /** A block-scope variable, a parameter or an enumerator. */
    record Denoted(Value value) implements Symbol {}

    /** A typedef. */
    record Alias(CType type) implements Symbol {}

    /** A name whose declaration could not be read. */
    record Broken() implements Symbol {}
}
