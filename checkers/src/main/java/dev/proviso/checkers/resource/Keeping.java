package dev.proviso.checkers.resource;

import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.memory.Reachability;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Guesses;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Registers;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Rule;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Recognizes a leak that needs a function, which can keep or release what it is given, to guess its way around doing so. */
final class Keeping {
    private static final int MAX_DEPTH = 4;

    private record Question(Routine routine, int parameter, int depth) {}

    private final Program program;
    private final RuleIndex index;
    private final Map<Question, Boolean> answers = new ConcurrentHashMap<>();

    Keeping(Program program, RuleIndex index) {
        this.program = program;
        this.index = index;
    }

    /** A caller that looks at the callee's status knows that it can refuse, so there the leak counts. */
    boolean wasDeclined(Path path, Handle handle, Note acquisition) {
        Set<Scope> seen = new HashSet<>();
        for (Guesses.Guess guess : Guesses.since(path, acquisition)) {
            for (Scope scope = guess.scope();
                    scope != null && !scope.encloses(acquisition.scope()) && seen.add(scope);
                    scope = scope.caller()) {
                CallSite site = Objects.requireNonNull(scope.site());
                boolean status =
                        site.instruction().resultUsed() && site.instruction().resultType() instanceof Type.Int;
                if (!status && isGivenToKeep(path, site, scope.routine(), handle)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isGivenToKeep(Path path, CallSite site, Routine callee, Handle handle) {
        int first = site.receiver() == null ? 0 : 1;
        return IntStream.range(0, site.arguments().size())
                .anyMatch(i -> leadsTo(path, site.arguments().get(i), handle) && keeps(callee, first + i, 0));
    }

    private static boolean leadsTo(Path path, Value value, Handle handle) {
        return new Reachability(path.memory(), roots -> roots.add(value)).contains(handle.symbol());
    }

    private boolean keeps(Routine routine, int parameter, int depth) {
        Question question = new Question(routine, parameter, depth);
        Boolean known = answers.get(question);
        if (known == null) {
            known = depth == MAX_DEPTH || search(question);
            answers.put(question, known);
        }
        return known;
    }

    /** Unless it is never read, follows the parameter through the function's variables, whatever the order of its statements. */
    private boolean search(Question question) {
        Registers registers = question.routine.flow().registers();
        List<Local> locals = question.routine.function().locals();
        if (question.parameter >= locals.size()
                || (registers.isRegister(locals.get(question.parameter))
                        && !registers.liveAt(0).get(question.parameter))) {
            return false;
        }
        BitSet holders = new BitSet();
        holders.set(question.parameter);
        for (int known = 0; known != holders.cardinality(); ) {
            known = holders.cardinality();
            for (Block block : question.routine.function().blocks()) {
                for (Instruction instruction : block.instructions()) {
                    if (instruction instanceof Instruction.Store store && holds(store.value(), holders)) {
                        if (!(store.address() instanceof Expr.LocalAddress variable)) {
                            return true;
                        }
                        holders.set(variable.local().index());
                    } else if (instruction instanceof Instruction.Call call && passesOn(question, call, holders)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean passesOn(Question question, Instruction.Call call, BitSet holders) {
        Declaration callee = call.callee() instanceof Callee.Direct direct ? direct.function() : null;
        return IntStream.range(0, call.arguments().size())
                .filter(i -> holds(call.arguments().get(i), holders))
                .anyMatch(i -> callee == null || takes(question, callee, i));
    }

    private boolean takes(Question question, Declaration callee, int argument) {
        Routine body = program.resolve(callee, question.routine.unit());
        return index.of(callee).steps().stream()
                        .map(match -> match.rule().action())
                        .anyMatch(action -> action == Rule.Action.RELEASE || action == Rule.Action.TRANSFER)
                || (body != null && keeps(body, argument, question.depth + 1));
    }

    private static boolean holds(Expr expr, BitSet holders) {
        Local local = Walk.variable(Walk.root(expr));
        return local != null && holders.get(local.index());
    }
}
