package dev.proviso.engine.check;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.memory.Reachability;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that happens on a path. */
public sealed interface Event {
    /** A function begins, the entry function or one that is followed. Its parameters have these values. */
    record FunctionEntry(Scope scope, @Nullable Value receiver, List<Value> arguments) implements Event {}

    /** A function is about to return; its variables are still there. */
    record FunctionExit(Scope scope, @Nullable Value result, Location location) implements Event {}

    /** An instruction is about to run. */
    record Statement(Instruction instruction) implements Event {}

    /** A variable's life has begun. */
    record Declared(Local local, Location location) implements Event {}

    /** An object's life has ended, or an argument list has been started or ended. */
    record Marked(Instruction.Marker marker) implements Event {}

    /** A branch or a switch is about to test this value. */
    record Branch(Value condition, Location location) implements Event {}

    /** The path had a choice, and now knows this. */
    record Assumption(Condition condition, Location location) implements Event {}

    /** Memory is about to be read; {@code expr} gave the address. */
    record Load(Pointer address, long size, Expr expr, Location location) implements Event {}

    /** Memory is about to be written; {@code expr} gave the address. */
    record Store(Pointer address, long size, Expr expr, Location location) implements Event {}

    /** A scalar was assigned, at an address or, if that is null, to a register. */
    record Bind(Value value, @Nullable Pointer address, Location location) implements Event {}

    /** A read met bytes that were never written. If the path goes on, it does so with an unknown value. */
    record UndefinedRead(Value.Undefined value, @Nullable Pointer address, Expr.Load load) implements Event {}

    /** An integer division or remainder is about to be computed. */
    record Division(Num divisor, Expr.Binary expr) implements Event {}

    /** An integer operation has been computed. The operands have {@code expr}'s type, except for a shift's count. */
    record Arithmetic(Num left, Num right, Num result, Expr.Binary expr) implements Event {}

    /** Two integers are about to be compared. */
    record Comparison(Num left, Num right, Expr.Binary expr) implements Event {}

    /** An integer has been converted to another integer type. */
    record Conversion(Num operand, Num result, Expr.Cast expr) implements Event {}

    /** An index is about to be added to a pointer. */
    record Index(Pointer base, Num index, Expr.ElementAddress expr) implements Event {}

    /** Stack memory of a computed size is about to be allocated. */
    record StackAllocation(Num bytes, Instruction.Allocate instruction) implements Event {}

    /** A call's arguments are evaluated. */
    record BeforeCall(CallSite call) implements Event {}

    /** A call has returned, and {@link Path#result} holds its result. */
    record AfterCall(CallSite call, Handling handling) implements Event {}

    /** How a call was carried out. */
    enum Handling {
        /** By a checker. */
        DESCRIBED,
        /** By running its body. */
        FOLLOWED,
        /** By forgetting what it can reach. */
        UNKNOWN
    }

    /** Values went where the engine no longer sees them: into an unknown {@code call}, or into forgotten memory. */
    record Escape(List<Value> values, @Nullable CallSite call) implements Event {}

    /** An unknown call or code that was not lowered may have changed what these pointers lead to. */
    record RegionChange(List<Pointer> pointers, Location location) implements Event {}

    /** Before {@link DeadSymbols}: a checker adds the values that its own data keeps alive. */
    record LiveSymbols(Reachability live) implements Event {}

    /** A symbol that {@code live} does not contain can never be used again. */
    record DeadSymbols(Reachability live, Scope scope, Location location, Occasion occasion) implements Event {}

    /** When the engine looks for dead symbols. */
    enum Occasion {
        RETURN,
        THROW,
        /** A loop begins another round in a function that never returns. */
        ROUND
    }

    /** No path of the entry function is left to run. It comes with a path that stands at the function's start. */
    record EndOfAnalysis(boolean outOfBudget) implements Event {}
}
