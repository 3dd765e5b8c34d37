package dev.proviso.engine.exec;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.VirtualTable;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.memory.Ghosts;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.FunctionPointers;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Knowledge;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the functions that a call may reach on a path. */
final class Dispatch {
    /** A virtual call with more possible bodies than this counts as unknown. */
    private static final int MAX_OVERRIDERS = 3;

    /**
     * One possible callee.
     *
     * @param function null if it is not known
     * @param adjustment what to add to {@code this}
     */
    record Target(@Nullable Declaration function, @Nullable Routine body, long adjustment) {}

    private final Program program;

    Dispatch(Program program) {
        this.program = program;
    }

    Target direct(Path path, Declaration function) {
        return new Target(
                function, program.resolve(function, path.frame().routine().unit()), 0);
    }

    /**
     * The one function that the program stores in that place. Where there are several and untrusted data goes to them, each is
     * tried beside the unknown one.
     */
    List<Target> indirect(Path path, Expr callee, Pointer pointer, List<Value> arguments) {
        if (pointer.region().kind() instanceof Region.Code code) {
            return List.of(direct(path, code.function()));
        }
        Routine caller = path.frame().routine();
        List<FunctionPointers.Candidate> candidates = program.functionPointers().at(callee, caller).stream()
                .filter(each -> !each.function().hasThis()
                        && (each.function().variadic()
                                || each.function().parameters().size() == arguments.size()))
                .toList();
        // What replaces a handler that ends the program must end it too.
        if (!candidates.isEmpty()
                && candidates.stream()
                        .allMatch(each -> each.function().noreturn()
                                || (each.body() != null && !each.body().returns()))) {
            return List.of(
                    new Target(candidates.get(0).function(), candidates.get(0).body(), 0));
        }
        Knowledge.Callees known = candidates.isEmpty() ? null : path.knowledge().through(callee, caller);
        // One allocator is as good as another.
        if (known != null
                && (candidates.size() == 1
                        || known.summary().allocation() != null
                        || known.summary().releasing(0).equals(RangeSet.ALL))) {
            return List.of(
                    new Target(candidates.get(0).function(), candidates.get(0).body(), 0));
        }
        List<Target> targets = new ArrayList<>();
        if (path.memory().hasTaint()
                && arguments.stream()
                        .anyMatch(value ->
                                !Tainting.ofStored(path.memory(), value, 2).isEmpty())) {
            candidates.forEach(candidate -> targets.add(new Target(candidate.function(), candidate.body(), 0)));
        }
        targets.add(new Target(null, null, 0));
        return targets;
    }

    /** Rules keep matching the method as it was called, whichever body runs. */
    List<Target> virtual(Path path, Declaration method, Value receiver) {
        if (Ghosts.get(path.memory(), receiver, Instructions.DYNAMIC_TYPE) instanceof VirtualTable table) {
            VirtualTable.Slot slot = table.slots().get(method.key());
            if (slot != null) {
                Target target = direct(path, slot.method());
                return List.of(new Target(alsoNamed(slot.method(), method), target.body, slot.adjustment()));
            }
        }
        List<Target> targets = new ArrayList<>();
        Target own = direct(path, method);
        if (own.body != null) {
            targets.add(own);
        }
        for (Routine overrider : program.overriders(method)) {
            targets.add(new Target(
                    alsoNamed(overrider.declaration(), method), overrider, program.adjustment(method, overrider)));
        }
        // A body that only returns a constant is a default, which the class of an object from outside may well replace.
        boolean overridable = targets.stream().allMatch(target -> target.body != null && isDefault(target.body));
        boolean few = !overridable && targets.size() <= MAX_OVERRIDERS && !method.systemHeader();
        return few ? targets : List.of(new Target(method, null, 0));
    }

    private static boolean isDefault(Routine body) {
        return body.branches() == 0
                && body.function().blocks().stream()
                        .allMatch(block -> block.instructions().isEmpty()
                                && !(block.terminator() instanceof Terminator.Return exit
                                        && exit.value() != null
                                        && !(Walk.withoutCasts(exit.value()) instanceof Expr.Constant)));
    }

    private static Declaration alsoNamed(Declaration actual, Declaration called) {
        if (actual.key().equals(called.key())) {
            return called;
        }
        Set<List<String>> names = new LinkedHashSet<>(actual.otherNames());
        if (!names.addAll(called.otherNames())) {
            return actual;
        }
        return new Declaration(
                actual.key(),
                actual.name(),
                List.copyOf(names),
                actual.overrides(),
                actual.kind(),
                actual.returnType(),
                actual.parameters(),
                actual.variadic(),
                actual.constThis(),
                actual.external(),
                actual.inline(),
                actual.systemHeader(),
                actual.noreturn(),
                actual.attributes(),
                actual.location());
    }
}
