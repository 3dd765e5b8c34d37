package dev.proviso.checkers.lifetime;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.safety.Safety;
import dev.proviso.checkers.safety.Use;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reports what crosses a call without being there: a reference to null, a struct that was never set, a missing result. */
public final class HandoverChecker implements Checker {
    /** How many choices the path had made at its latest call. */
    private record Call(CallSite site, int guesses) {}

    private static final Key<List<Call>> LATEST = new Key<>(List.of());

    private final Safety safety;
    private final Program program;
    private final Map<Routine, Boolean> fallsOff = new ConcurrentHashMap<>();

    public HandoverChecker(Safety safety, Program program) {
        this.safety = safety;
        this.program = program;
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.on(Event.BeforeCall.class, this::arguments);
        events.on(Event.FunctionEntry.class, (path, entry) -> {
            CallSite site = entry.scope().site();
            if (site != null && fallsOff.computeIfAbsent(entry.scope().routine(), HandoverChecker::canFallOff)) {
                path.put(LATEST, List.of(new Call(site, path.guesses())));
            }
        });
        events.on(Event.FunctionExit.class, this::result);
    }

    private void arguments(Path path, Event.BeforeCall event) {
        CallSite call = event.call();
        for (int i = 0; i < call.arguments().size() && !path.hasEnded(); i++) {
            if (!(call.arguments().get(i) instanceof Pointer object)) {
                continue;
            }
            Type type = call.argumentType(i);
            if (type instanceof Type.Ptr pointer && pointer.reference()) {
                safety.requireNonNull(path, object, Use.direct(call.location(), false, call.argumentExpr(i)));
            } else if (type instanceof RecordType record) {
                unset(path, call, i, object, record);
            }
        }
    }

    /** A callee with a body shows whether it reads the copy. */
    private void unset(Path path, CallSite call, int index, Pointer object, RecordType type) {
        if (type.fields().isEmpty()
                || !(call.argumentExpr(index) instanceof Expr.LocalAddress variable)
                || (call.callee() != null && program.resolve(call.callee(), call.unit()) != null)
                || !(Loads.load(path.memory().fork(), object, new Type.Int(8, false)) instanceof Value.Undefined unset)
                || !isOnlyCopied(path.frame().routine(), variable)) {
            return;
        }
        String message = Words.capital(Explainer.variable(variable.local())) + " is passed to " + call.name()
                + " before any of it is set";
        safety.report(path, new Fault(Catalog.UNINITIALIZED, message, call.location()).from(unset.origin()));
    }

    /** Whether all that the function does with a variable is to pass it by value. */
    private static boolean isOnlyCopied(Routine routine, Expr.LocalAddress variable) {
        List<Expr> others = new ArrayList<>();
        for (Block block : routine.function().blocks()) {
            for (Instruction instruction : block.instructions()) {
                List<Expr> operands = Walk.operands(instruction);
                for (int i = 0; i < operands.size(); i++) {
                    boolean copied = instruction instanceof Instruction.Call call
                            && i < call.argumentTypes().size()
                            && !Type.isScalar(call.argumentTypes().get(i));
                    if (!copied) {
                        Walk.all(operands.get(i), others::add);
                    }
                }
            }
        }
        return others.stream()
                .noneMatch(part ->
                        part instanceof Expr.LocalAddress other && other.local().equals(variable.local()));
    }

    private static boolean canFallOff(Routine routine) {
        return Type.isScalar(routine.declaration().returnType())
                && routine.function().blocks().stream()
                        .anyMatch(
                                block -> block.terminator() instanceof Terminator.Return exit && exit.value() == null);
    }

    private void result(Path path, Event.FunctionExit event) {
        Routine routine = event.scope().routine();
        Block block = routine.block(path.frame().block());
        if (event.result() instanceof Pointer object
                && routine.declaration().returnType() instanceof Type.Ptr type
                && type.reference()
                && block.terminator() instanceof Terminator.Return exit
                && exit.value() != null) {
            safety.requireNonNull(path, object, Use.direct(event.location(), false, exit.value()));
        }
        CallSite site = event.scope().site();
        // A way to the end that the callee guessed is mostly one that its callers rule out, as for the values of an
        // enum.
        if (event.result() == null
                && site != null
                && path.get(LATEST).contains(new Call(site, path.guesses()))
                && block.instructions().stream().noneMatch(Instruction.Call.class::isInstance)
                && isRead(
                        event.scope().at(event.scope().depth() - 1).routine(),
                        site.instruction().result())) {
            Note step = path.note(event.location(), () -> "The function ends without a 'return'");
            String message = "The result of " + site.name() + " is used, but it returns none";
            safety.report(path, new Fault(Catalog.UNINITIALIZED, message, site.location()).from(step));
        }
    }

    private static boolean isRead(Routine caller, @Nullable Local result) {
        List<Expr> parts = new ArrayList<>();
        for (Block block : caller.function().blocks()) {
            block.instructions().stream()
                    .filter(instruction -> !(instruction instanceof Instruction.Evaluate))
                    .flatMap(instruction -> Walk.operands(instruction).stream())
                    .forEach(operand -> Walk.all(operand, parts::add));
            Stream.ofNullable(Walk.operand(block.terminator())).forEach(operand -> Walk.all(operand, parts::add));
        }
        return result != null && parts.stream().anyMatch(part -> result.equals(Walk.variable(part)));
    }
}
