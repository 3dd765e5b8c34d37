package dev.proviso.cli.authoring;

import dev.proviso.checkers.match.IndirectRules;
import dev.proviso.checkers.match.MacroUse;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.driver.audit.Signatures;
import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.program.Program;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Rule;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The rules that bear on a line otherwise than through a call: at the members, variables and macros that it uses, and at a function that starts there. */
final class RulesOnLine {
    private final RuleIndex index;
    private final SourceLine line;
    private final Map<String, Set<Rule>> found = new LinkedHashMap<>();

    private RulesOnLine(RuleIndex index, SourceLine line) {
        this.index = index;
        this.line = line;
    }

    /** By what they are about, such as {@code access to the member count}. */
    static Map<String, Set<Rule>> find(Program program, RuleIndex index, SourceLine line) {
        RulesOnLine rules = new RulesOnLine(index, line);
        program.functions().forEach(rules::scan);
        return rules.found;
    }

    private void scan(Function function) {
        if (line.holds(function.location())) {
            String entry = "entry of " + Signatures.form(function.declaration());
            index.entrySources(function.declaration()).forEach(match -> add(entry, List.of(match.rule())));
            index.entryInvariants(function.declaration()).forEach(match -> add(entry, List.of(match.rule())));
        }
        for (Block block : function.blocks()) {
            for (Instruction instruction : block.instructions()) {
                if (line.holds(instruction.location())) {
                    Walk.operands(instruction).forEach(operand -> Walk.all(operand, this::visit));
                    MacroUse use =
                            instruction instanceof Instruction.Call call ? MacroUse.of(Approaches.callee(call)) : null;
                    if (use != null) {
                        add("use of the macro " + use.name(), index.indirect().of(use));
                    }
                }
            }
            Expr tested = line.holds(block.terminator().location()) ? Walk.operand(block.terminator()) : null;
            if (tested != null) {
                Walk.all(tested, this::visit);
            }
        }
    }

    private void visit(Expr part) {
        if (part instanceof Expr.FieldAddress member) {
            add(
                    "access to the member " + member.field().name(),
                    index.indirect().of(member.field()).stream()
                            .map(IndirectRules.MemberRule::rule)
                            .toList());
        } else if (part instanceof Expr.GlobalAddress address) {
            String access = "access to the variable " + address.global().displayName();
            add(access, index.indirect().of(address.global()));
            add(
                    access,
                    Stream.ofNullable(
                                    index.variableSources().get(address.global().key()))
                            .map(RuleIndex.VariableSource::rule)
                            .toList());
        } else if (part instanceof Expr.ElementAddress element
                && !(Walk.withoutCasts(element.index()) instanceof Expr.Constant)) {
            add(
                    "use of an index",
                    index.indirect().about(CallPattern.Subject.USE).stream()
                            .filter(rule -> rule.call().displayName().equals("index"))
                            .toList());
        }
    }

    private void add(String subject, List<? extends Rule> rules) {
        if (!rules.isEmpty()) {
            found.computeIfAbsent(subject, key -> new LinkedHashSet<>()).addAll(rules);
        }
    }
}
