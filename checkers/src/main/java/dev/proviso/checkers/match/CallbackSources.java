package dev.proviso.checkers.match;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.program.FunctionPointers;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the functions that the program gives to a source with {@code callback}. Each then has that source as an entry source, and
 * so is analysed with its whole budget.
 */
public final class CallbackSources {
    /** Gives the sources with a callback that match calls of a function with so many arguments. */
    interface Lookup {
        List<Rule.Source> sources(Declaration function, int count);
    }

    private final Program program;
    private volatile @Nullable Map<String, List<Match<Rule.Source>>> byKey;

    CallbackSources(Program program) {
        this.program = program;
    }

    List<Match<Rule.Source>> of(Declaration function, Lookup lookup) {
        Map<String, List<Match<Rule.Source>>> all = byKey;
        return (all != null ? all : scan(lookup)).getOrDefault(function.key(), List.of());
    }

    private synchronized Map<String, List<Match<Rule.Source>>> scan(Lookup lookup) {
        Map<String, List<Match<Rule.Source>>> found = byKey;
        if (found != null) {
            return found;
        }
        found = new HashMap<>();
        for (Routine routine : program.routines()) {
            for (Block block : routine.function().blocks()) {
                for (Instruction instruction : block.instructions()) {
                    if (instruction instanceof Instruction.Call call
                            && call.arguments().stream().anyMatch(CallbackSources::isFunction)) {
                        add(call, routine, lookup, found);
                    }
                }
            }
        }
        byKey = found;
        return found;
    }

    private static boolean isFunction(Expr value) {
        return Walk.withoutCasts(value).type() instanceof Type.Ptr pointer && pointer.target() instanceof Type.Code;
    }

    private void add(
            Instruction.Call call, Routine caller, Lookup lookup, Map<String, List<Match<Rule.Source>>> found) {
        Declaration callee = call.callee() instanceof Callee.Direct direct
                ? direct.function()
                : call.callee() instanceof Callee.Virtual virtual ? virtual.method() : null;
        if (callee == null) {
            return;
        }
        List<Expr> arguments = call.arguments()
                .subList(callee.hasThis() ? 1 : 0, call.arguments().size());
        for (Rule.Source source : lookup.sources(callee, arguments.size())) {
            Rule.Handler handler = Objects.requireNonNull(source.handler());
            Term when = source.when();
            if (when != null && BigInteger.ZERO.equals(decide(when, arguments, caller))) {
                continue;
            }
            Match<Rule.Source> entry = new Match<>(
                    new Rule.Source(
                            handler.form(), Rule.Trigger.ENTRY, source.to(), source.label(), null, source.place()),
                    List.of());
            for (Declaration function : functions(arguments.get(handler.argument()), caller)) {
                List<Match<Rule.Source>> own = found.computeIfAbsent(function.key(), key -> new ArrayList<>());
                if (!own.contains(entry)) {
                    own.add(entry);
                }
            }
        }
    }

    private List<Declaration> functions(Expr value, Routine caller) {
        if (Walk.withoutCasts(value) instanceof Expr.FunctionAddress address) {
            return List.of(address.function());
        }
        return program.functionPointers().at(value, caller).stream()
                .map(FunctionPointers.Candidate::function)
                .toList();
    }

    /** A condition's value by the call's constant arguments; null where they don't decide it. */
    public static @Nullable BigInteger decide(Term condition, List<Expr> arguments, Routine caller) {
        return Terms.constant(condition, term -> {
            if (term instanceof Term.Name name) {
                return caller.unit().constants().getOrDefault(name.name(), name.fallback());
            }
            Expr value = term instanceof Term.Argument argument && argument.index() < arguments.size()
                    ? Walk.withoutCasts(arguments.get(argument.index()))
                    : null;
            return value instanceof Expr.Constant constant ? constant.value() : null;
        });
    }
}
