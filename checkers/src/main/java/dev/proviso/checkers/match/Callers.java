package dev.proviso.checkers.match;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the program's calls say about who may run a function. Safe for any number of threads. */
public final class Callers {
    private final Program program;
    private @Nullable Set<String> addressTaken;
    private boolean hasMain;

    public Callers(Program program) {
        this.program = program;
    }

    /** Whether the program holds every call of the function: it is static, or the program has a {@code main}, and its address goes nowhere. The IR does not tell which methods are private, so all count as such. */
    public synchronized boolean areAllKnown(Routine routine) {
        if (addressTaken == null) {
            addressTaken = findAddresses();
        }
        Declaration function = routine.declaration();
        return program.isCalled(routine)
                && (hasMain || !function.external() || function.kind() == Declaration.Kind.METHOD)
                && function.overrides().isEmpty()
                && !addressTaken.contains(function.key());
    }

    private Set<String> findAddresses() {
        Set<String> keys = new HashSet<>();
        Consumer<Expr> note = root -> Walk.all(root, part -> {
            if (part instanceof Expr.FunctionAddress address) {
                keys.add(address.function().key());
            }
        });
        program.units()
                .forEach(unit -> unit.definitions()
                        .forEach(global -> global.parts().forEach(part -> note.accept(part.value()))));
        for (Routine routine : program.routines()) {
            hasMain |= routine.declaration().key().equals("main");
            for (Block block : routine.function().blocks()) {
                block.instructions()
                        .forEach(instruction -> Walk.operands(instruction).forEach(note));
                Optional.ofNullable(Walk.operand(block.terminator())).ifPresent(note);
            }
        }
        return keys;
    }

    /** The functions from which calls by name lead to a function that passes a test. */
    public Set<Routine> reaching(Predicate<Declaration> test) {
        Map<Routine, List<Routine>> callers = new HashMap<>();
        Deque<Routine> pending = new ArrayDeque<>();
        for (Routine routine : program.routines()) {
            routine.callees()
                    .forEach(callee -> callers.computeIfAbsent(callee, key -> new ArrayList<>())
                            .add(routine));
            if (routine.called().stream().anyMatch(test)) {
                pending.add(routine);
            }
        }
        Set<Routine> found = new HashSet<>();
        while (!pending.isEmpty()) {
            Routine routine = pending.poll();
            if (found.add(routine)) {
                pending.addAll(callers.getOrDefault(routine, List.of()));
            }
        }
        return found;
    }
}
