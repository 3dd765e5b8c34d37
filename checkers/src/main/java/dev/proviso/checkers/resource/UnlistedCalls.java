package dev.proviso.checkers.resource;

import dev.proviso.checkers.infer.InferredRules;
import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Reach;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Rule;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a call does to resources where no rule lists it: what was inferred of it, if it was not followed. */
record UnlistedCalls(Program program, RuleIndex index, Protocols protocols, Misuse misuse, Transitions transitions) {

    /** With {@code onlyVariadic}, the others are left to the body. */
    void checkArguments(Path path, CallSite call, boolean onlyVariadic) {
        Declaration callee = call.callee();
        if (!onlyVariadic
                && call.receiver() instanceof Pointer object
                && callee != null
                && callee.kind() != Declaration.Kind.CONSTRUCTOR) {
            misuse.checkPointer(path, object, call.location(), call);
        }
        for (int i = 0; i < call.arguments().size(); i++) {
            // Among variadic arguments only a string is read; any other pointer is just printed.
            boolean variadic = callee != null
                    && !callee.parameters().isEmpty()
                    && i >= callee.parameters().size();
            boolean read = variadic
                    ? call.argumentType(i) instanceof Type.Ptr type && type.target() instanceof Type.Int
                    : !onlyVariadic;
            if (read && call.arguments().get(i) instanceof Pointer pointer) {
                misuse.checkPointer(path, pointer, call.location(), call);
            } else if (call.arguments().get(i) instanceof Pointer pointer && dereferences(path, call, i)) {
                misuse.checkDoubtful(path, pointer, call);
            }
        }
    }

    private boolean dereferences(Path path, CallSite call, int argument) {
        Routine body = call.callee() == null ? null : program.resolve(call.callee(), call.unit());
        return body != null
                && (path.knowledge().inferred(body).dereferences()
                                & Reach.direct(argument + (call.receiver() == null ? 0 : 1)))
                        != 0;
    }

    void after(Path path, Event.AfterCall event) {
        CallSite call = event.call();
        Declaration callee = call.callee();
        Routine body = callee == null ? null : program.resolve(callee, call.unit());
        if (event.handling() == Event.Handling.UNKNOWN
                && protocols.hasBody(call)
                && !Ledger.entries(path).isEmpty()) {
            checkArguments(path, call, false);
            // The body may have called anything on what it could reach without being given it.
            Ledger.update(path, entry -> entry.owned() && !entry.inPlace() ? entry : entry.inUnknownState());
        }
        if (event.handling() == Event.Handling.UNKNOWN && body != null) {
            InferredRules.steps(body, path.knowledge().inferred(body)).forEach(step -> apply(path, step, call));
        } else if (callee != null && !Ledger.entries(path).isEmpty() && addsReference(callee, body)) {
            retain(path, call);
        }
    }

    private void apply(Path path, Rule.ResourceStep step, CallSite call) {
        TermEvaluator terms = new TermEvaluator(path, Invocation.of(new Match<>(step, List.of()), call));
        if (protocols.isCounted(step.resource()) || protocols.livesInPlace(step.resource())) {
            return;
        }
        if (step.action() == Rule.Action.ACQUIRE) {
            transitions.acquire(path, step, terms, call);
            return;
        }
        for (Operand operand : terms.operands(step.value())) {
            Handle handle = Handle.of(path, operand.value());
            Condition when = terms.when(step.when());
            // Code that drops a result which tells whether something was released knows the answer.
            if (handle != null && (step.when() == null || call.instruction().resultUsed())) {
                transitions.apply(path, step, handle, when, call);
            }
        }
    }

    /** A function that takes an object and only gives it back is there for the count that it raises. */
    private boolean addsReference(Declaration function, @Nullable Routine body) {
        if (function.systemHeader()
                || function.hasThis()
                || function.parameters().size() != 1
                || !(function.returnType() instanceof Type.Ptr type && type.target() instanceof RecordType)
                || !type.equals(function.parameters().get(0).type())) {
            return false;
        }
        return body == null
                ? index.of(function).summary() != null
                : body.branches() <= 2 && body.callees().isEmpty() && raises(body);
    }

    private static boolean raises(Routine body) {
        return body.function().blocks().stream()
                .flatMap(block -> block.instructions().stream())
                .anyMatch(instruction -> instruction instanceof Instruction.Store store
                        && Walk.withoutCasts(store.value()) instanceof Expr.Binary sum
                        && sum.operator() == Operator.ADD
                        && Walk.withoutCasts(sum.right()) instanceof Expr.Constant step
                        && step.value().equals(BigInteger.ONE));
    }

    /** Only where a rule can take the reference over does the count decide anything. */
    private void retain(Path path, CallSite call) {
        Value result = path.result();
        Handle handle = Handle.of(path, call.arguments().get(0));
        if (handle == null
                || result == null
                || !handle.equals(Handle.of(path, result))
                || !call.instruction().resultUsed()) {
            return;
        }
        for (Tracked tracked : Ledger.at(path, handle.symbol())) {
            if (tracked.owned()
                    && tracked.acquired() != null
                    && !tracked.acquired().step().place().isBundled()
                    && !protocols.isCounted(tracked.resource())) {
                Ledger.put(path, tracked.counting(tracked.count().plus(1)));
            }
        }
    }
}
