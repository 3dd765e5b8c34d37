package dev.proviso.frontend.clang.lower;

/** The operations that the rewrites put in the place of LLVM's. */
final class Codes {
    /** A value about which nothing is known. */
    static final String UNKNOWN = "unknown";

    /** Whether the exception in flight has the type that its operand describes. */
    static final String CATCHES = "catches";

    static final String THROWN = "thrown";

    /** The exception in flight, which is a pointer. */
    static final String THROWN_POINTER = "thrown pointer";

    /** The address of a coroutine's frame. */
    static final String FRAME = "frame";

    /** Forgets what its operands lead to. */
    static final String CLOBBER = "clobber";

    /** A coroutine goes on, and what resumed it may have changed the awaiter, if that is given as an operand. */
    static final String RESUMED = "resumed";
    /** The callee of a virtual call, by its position in the table and the name of the class, if that is known. */
    static final String SLOT = "slot";

    /** An object that the ABI passes in registers, by its address. */
    static final String WHOLE = "whole";

    /** The step to a base or a derived class, which leaves a null pointer null. */
    static final String STEP_UNLESS_NULL = "step unless null";

    /** The step to a virtual base, by where the table holds its offset. */
    static final String SHARED_BASE = "shared base";

    /** The store of a pointer to a virtual table. */
    static final String SET_CLASS = "set class";

    private Codes() {}
}
