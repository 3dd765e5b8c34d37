package dev.proviso.checkers.match;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the rules about members, variables, types, macros and calls through pointers. Safe for any number of threads. */
public final class IndirectRules {
    /** A rule about a member of {@code record}. */
    public record MemberRule(RecordType record, Rule rule) {}

    private final Map<CallPattern.Subject, List<Rule>> rules = new EnumMap<>(CallPattern.Subject.class);
    private final IdentityHashMap<Field, List<MemberRule>> members = new IdentityHashMap<>();
    private final IdentityHashMap<Instruction.Call, List<Match<Rule>>> through = new IdentityHashMap<>();

    IndirectRules(RuleSet loaded, Program program) {
        loaded.indirect()
                .forEach(rule -> rules.computeIfAbsent(rule.call().subject(), subject -> new ArrayList<>())
                        .add(rule));
        if (has(CallPattern.Subject.FIELD) || has(CallPattern.Subject.TYPE)) {
            program.routines()
                    .forEach(routine ->
                            routine.function().blocks().forEach(block -> findMembers(block, routine.unit())));
        }
        if (has(CallPattern.Subject.THROUGH)) {
            program.routines().forEach(this::findCalls);
        }
    }

    public boolean has(CallPattern.Subject subject) {
        return rules.containsKey(subject);
    }

    public List<Rule> about(CallPattern.Subject subject) {
        return rules.getOrDefault(subject, List.of());
    }

    private void findMembers(Block block, Unit unit) {
        Stream.concat(
                        block.instructions().stream().flatMap(step -> Walk.operands(step).stream()),
                        Stream.ofNullable(Walk.operand(block.terminator())))
                .forEach(operand -> Walk.all(operand, part -> {
                    RecordType record = part instanceof Expr.FieldAddress member ? Holders.recordOf(member) : null;
                    if (record != null) {
                        members.computeIfAbsent(((Expr.FieldAddress) part).field(), field -> find(record, field, unit));
                    }
                }));
    }

    private List<MemberRule> find(RecordType record, Field field, Unit unit) {
        return Stream.concat(
                        about(CallPattern.Subject.FIELD).stream()
                                .filter(rule -> fits(rule.call(), Holders.names(record, field, true, unit))),
                        about(CallPattern.Subject.TYPE).stream()
                                .filter(rule -> fits(rule.call(), Holders.names(record, field, false, unit))))
                .map(rule -> new MemberRule(record, rule))
                .toList();
    }

    /** Whether a form names one of these qualified names. */
    public static boolean fits(CallPattern form, List<List<String>> names) {
        return names.stream().anyMatch(name -> CallMatcher.nameFits(form, name));
    }

    /** The rules about a member, and the invariants of its type. */
    public List<MemberRule> of(Field field) {
        return members.getOrDefault(field, List.of());
    }

    public List<Rule> of(Global variable) {
        return about(CallPattern.Subject.VARIABLE).stream()
                .filter(rule -> CallMatcher.nameFits(rule.call(), variable.name()))
                .toList();
    }

    public List<Rule> of(MacroUse use) {
        return about(CallPattern.Subject.MACRO).stream()
                .filter(rule -> rule.call().displayName().equals(use.name())
                        && CallMatcher.countMismatch(rule.call(), Math.max(use.count(), 0)) == null)
                .toList();
    }

    private void findCalls(Routine routine) {
        for (Block block : routine.function().blocks()) {
            for (Instruction instruction : block.instructions()) {
                if (instruction instanceof Instruction.Call call && call.callee() instanceof Callee.Indirect callee) {
                    through.put(call, matching(call, Holders.of(callee.pointer(), routine.function(), routine.unit())));
                }
            }
        }
    }

    private List<Match<Rule>> matching(Instruction.Call call, List<List<String>> holder) {
        List<Match<Rule>> matches = new ArrayList<>(0);
        int count = call.arguments().size();
        for (Rule rule : about(CallPattern.Subject.THROUGH)) {
            if (fits(rule.call(), holder) && CallMatcher.countMismatch(rule.call(), count) == null) {
                Declaration standIn = Holders.standIn(holder.get(0), call);
                Match<Rule> match = new Match<>(rule, List.of(), standIn);
                if (TypeFit.misfit(match, standIn, count, call.argumentTypes()) == null) {
                    matches.add(match);
                }
            }
        }
        return matches;
    }

    List<Match<Rule>> through(CallSite call) {
        return through.isEmpty() ? List.of() : through.getOrDefault(call.instruction(), List.of());
    }
}
