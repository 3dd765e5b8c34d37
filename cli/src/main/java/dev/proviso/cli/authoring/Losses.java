package dev.proviso.cli.authoring;

import dev.proviso.checkers.inspect.ValueFacts;
import dev.proviso.checkers.match.Matches;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.program.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Of the calls at which untrusted data went in and clean data came out, picks those that tell why a value is clean. */
final class Losses {
    private final RuleIndex index;
    private final Map<Location, List<Declaration>> callees = new HashMap<>();

    Losses(Program program, RuleIndex index) {
        this.index = index;
        for (Function function : program.functions()) {
            for (Instruction.Call call : Approaches.callsIn(function)) {
                Declaration callee = Approaches.callee(call);
                if (callee != null) {
                    callees.computeIfAbsent(call.location(), at -> new ArrayList<>())
                            .add(callee);
                }
            }
        }
    }

    /** None for a value that is still untrusted. {@code type} is null where no declaration gives it. */
    List<ValueFacts.Loss> of(ValueFacts value, @Nullable Type type) {
        if (!value.taints().isEmpty()) {
            return List.of();
        }
        return value.losses().stream()
                .filter(loss -> {
                    List<Declaration> there = callees.getOrDefault(loss.location(), List.of());
                    return there.isEmpty() || !there.stream().allMatch(callee -> isMeant(callee, type));
                })
                .toList();
    }

    /** The packs leave a status, a count or a handle clean on purpose. A validator's answer is such a status. */
    private boolean isMeant(Declaration callee, @Nullable Type type) {
        Matches matches = index.of(callee);
        if (matches.summary() == null
                || !matches.rules().stream().allMatch(rule -> rule.place().isBundled())) {
            return false;
        }
        Type result = callee.returnType();
        if (!matches.filters().isEmpty()) {
            return isNumber(type);
        }
        return isNumber(result)
                || (result instanceof Type.Ptr pointer
                        && !pointer.reference()
                        && !(pointer.target() instanceof Type.Int || pointer.target() instanceof Type.None));
    }

    private static boolean isNumber(@Nullable Type type) {
        return type instanceof Type.Int || type instanceof Type.Real;
    }
}
