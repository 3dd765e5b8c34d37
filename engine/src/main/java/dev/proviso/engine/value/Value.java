package dev.proviso.engine.value;

import org.jspecify.annotations.Nullable;

/** What an expression evaluates to. A value that is merely unknown is a new symbol. */
public sealed interface Value permits Num, Pointer, Value.Undefined {
    /** What a load of bytes that were never written gives. */
    record Undefined(String what, @Nullable Origin origin) implements Value {}
}
