package dev.proviso.cli.authoring;

import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.program.Program;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The calls on a line, and the entry functions from which a path may come there, nearest first. */
final class Approaches {
    /** Keeps one question about a large program from costing a whole analysis of it. */
    private static final int MOST_ENTRIES = 200;

    private final List<Instruction.Call> calls = new ArrayList<>();
    private final List<Function> entries = new ArrayList<>();
    private final Set<Function> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, List<Function>> callers = new HashMap<>();

    Approaches(Program program, SourceLine line) {
        List<Function> holders = new ArrayList<>();
        List<Function> callingBlindly = new ArrayList<>();
        Function enclosing = null;
        for (Function function : program.functions()) {
            Location start = function.location();
            if (start.line() <= line.number()
                    && line.isInFile(start)
                    && (enclosing == null || start.line() > enclosing.location().line())) {
                enclosing = function;
            }
            for (Instruction.Call call : callsIn(function)) {
                Declaration callee = callee(call);
                (callee == null ? callingBlindly : callers.computeIfAbsent(callee.key(), key -> new ArrayList<>()))
                        .add(function);
                if (line.holds(call.location())) {
                    calls.add(call);
                    holders.add(function);
                }
            }
        }
        // A line without a call may still have a finding.
        addWithCallers(holders.isEmpty() && enclosing != null ? List.of(enclosing) : holders);
        addWithCallers(entries.isEmpty() ? List.of() : callingBlindly);
    }

    static List<Instruction.Call> callsIn(Function function) {
        return function.blocks().stream()
                .flatMap(block -> block.instructions().stream())
                .filter(Instruction.Call.class::isInstance)
                .map(Instruction.Call.class::cast)
                .toList();
    }

    /** Null for a call through a pointer. */
    static @Nullable Declaration callee(Instruction.Call call) {
        if (call.callee() instanceof Callee.Virtual virtual) {
            return virtual.method();
        }
        return call.callee() instanceof Callee.Direct direct ? direct.function() : null;
    }

    private void addWithCallers(List<Function> functions) {
        Deque<Function> rest = new ArrayDeque<>(functions);
        while (!rest.isEmpty()) {
            Function function = rest.remove();
            if (seen.add(function)) {
                entries.add(function);
                Stream.concat(Stream.of(function.declaration().key()), function.declaration().overrides().stream())
                        .forEach(key -> rest.addAll(callers.getOrDefault(key, List.of())));
            }
        }
    }

    List<Instruction.Call> calls() {
        return calls;
    }

    List<Function> entries() {
        return entries.subList(0, entries.size() - leftOut());
    }

    int leftOut() {
        return Math.max(0, entries.size() - MOST_ENTRIES);
    }
}
