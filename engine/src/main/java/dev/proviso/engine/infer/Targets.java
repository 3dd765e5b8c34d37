package dev.proviso.engine.infer;

import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.program.Behaviour;
import dev.proviso.engine.program.FunctionPointers;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Effects;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Library;
import dev.proviso.engine.summary.Reach;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a call may reach, and the summary that covers all of it. */
final class Targets {
    private final Program program;
    private final Library library;
    private final java.util.function.Function<Routine, FunctionSummary> summaries;

    /**
     * The callees of one call.
     *
     * @param name in quotes
     * @param parameters how many arguments, {@code this} among them, come before the variadic ones
     * @param external one of them has neither a body nor a rule
     * @param opaque one of them is not even known by name
     */
    record Reached(
            String name,
            int parameters,
            FunctionSummary summary,
            List<Routine> bodies,
            boolean external,
            boolean opaque) {}

    Targets(Program program, Library library, java.util.function.Function<Routine, FunctionSummary> summaries) {
        this.program = program;
        this.library = library;
        this.summaries = summaries;
    }

    /** The bodies that a call may run. */
    List<Routine> bodies(Instruction.Call call, Routine caller) {
        if (call.callee() instanceof Callee.Indirect indirect) {
            return program.functionPointers().at(indirect.pointer(), caller).stream()
                    .flatMap(candidate -> Stream.ofNullable(candidate.body()))
                    .toList();
        }
        Declaration function = call.callee() instanceof Callee.Direct direct
                ? direct.function()
                : ((Callee.Virtual) call.callee()).method();
        Routine body = program.resolve(function, caller.unit());
        return Stream.concat(
                        Stream.ofNullable(body),
                        call.callee() instanceof Callee.Virtual
                                ? program.overriders(function).stream()
                                : Stream.empty())
                .toList();
    }

    Reached of(Instruction.Call call, Routine caller) {
        if (call.callee() instanceof Callee.Direct direct) {
            return of(direct.function(), program.resolve(direct.function(), caller.unit()));
        }
        Reached known = call.callee() instanceof Callee.Indirect indirect ? through(indirect.pointer(), caller) : null;
        return known != null
                ? known
                : new Reached(
                        "the called function",
                        call.arguments().size(),
                        FunctionSummary.UNKNOWN,
                        bodies(call, caller),
                        true,
                        true);
    }

    /** Null where code out of sight may be called. What replaces an allocator is taken to be one too. */
    @Nullable
    Reached through(Expr pointer, Routine caller) {
        Reached all = null;
        boolean allocators = true;
        for (FunctionPointers.Candidate candidate : program.functionPointers().at(pointer, caller)) {
            Reached one = of(candidate.function(), candidate.body());
            allocators &= one.summary.managesResource();
            all = all == null
                    ? one
                    : new Reached(
                            "the called function",
                            Math.min(all.parameters, one.parameters),
                            all.summary.or(one.summary),
                            Stream.concat(all.bodies.stream(), one.bodies.stream())
                                    .toList(),
                            all.external || one.external,
                            false);
        }
        return allocators || program.functionPointers().isComplete(pointer, caller) ? all : null;
    }

    Reached of(Declaration function, @Nullable Routine body) {
        boolean described = function.isMacro() || library.describes(function);
        FunctionSummary base =
                described ? FunctionSummary.EMPTY : body != null ? summaries.apply(body) : declared(function);
        FunctionSummary summary = library.amend(function, base);
        if (function.noreturn()) {
            summary = new FunctionSummary(summary.effects(), List.of(), 0, null, null, List.of(), List.of());
        }
        return new Reached(
                "'" + function.displayName() + "'",
                (body != null ? body.declaration() : function).parameters().size() + (function.hasThis() ? 1 : 0),
                summary,
                body == null ? List.of() : List.of(body),
                body == null && !described && !function.noreturn(),
                false);
    }

    /** All that a declaration leaves possible. */
    private static FunctionSummary declared(Declaration function) {
        long writes = Reach.OF_PARAMETERS;
        for (int i = 0; i < function.parameters().size() + (function.hasThis() ? 1 : 0) && Reach.isSeparate(i); i++) {
            writes &= Behaviour.onlyReads(function, i) ? ~Reach.direct(i) : -1;
        }
        Effects any = Effects.ANY;
        return FunctionSummary.of(new Effects(writes, writes, any.keeps(), 0, any.returns(), any.tests()));
    }
}
