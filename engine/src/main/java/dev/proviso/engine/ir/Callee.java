package dev.proviso.engine.ir;

/** What a call calls. */
public sealed interface Callee {
    record Direct(Declaration function) implements Callee {}

    record Indirect(Expr pointer) implements Callee {}

    /** Dispatched on the dynamic type of the first argument. */
    record Virtual(Declaration method) implements Callee {}
}
