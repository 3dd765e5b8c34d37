package dev.proviso.checkers.policy;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.match.CallMatcher;
import dev.proviso.checkers.match.CallbackSources;
import dev.proviso.checkers.match.MacroUse;
import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.safety.Obligation;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.MacroArguments;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Num;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the {@code bans} of the rules. A banned call keeps its meaning, so the path goes on. */
public final class BanChecker implements Checker {
    private final RuleIndex index;
    private final Catalog catalog;
    private final Program program;
    private final List<CallPattern> roots = new ArrayList<>();

    public BanChecker(RuleSet rules, RuleIndex index, Catalog catalog, Program program) {
        this.index = index;
        this.catalog = catalog;
        this.program = program;
        for (Rule rule : rules.own()) {
            if (rule instanceof Rule.Ban ban) {
                roots.addAll(ban.below());
            }
        }
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.on(Event.FunctionEntry.class, (path, entry) -> {
            // No path may reach a call that stands after a fault, or beyond the budget.
            if (entry.scope().depth() == 0) {
                scan(path, entry.scope().routine(), ban -> ban.below().isEmpty());
            }
        });
        events.first(Event.BeforeCall.class, (path, event) -> before(path, event.call()));
        if (!roots.isEmpty()) {
            events.on(Event.AfterCall.class, this::after);
        }
    }

    private void before(Path path, CallSite call) {
        for (Match<Rule.Ban> match : index.of(call).bans()) {
            check(path, match.rule(), Invocation.of(match, call), call);
        }
        MacroUse use = MacroUse.of(call.callee());
        if (use != null) {
            MacroArguments.record(path, use, call);
            for (Rule rule : index.indirect().of(use)) {
                if (rule instanceof Rule.Ban ban) {
                    check(path, ban, MacroArguments.invocation(path, rule, use, call), call);
                }
            }
        }
    }

    /** As with a requirement, a {@code when} counts where it is certain or where untrusted data can make it hold. */
    private void check(Path path, Rule.Ban ban, Invocation invocation, CallSite call) {
        Scope root = root(path, ban.below());
        Condition when = new TermEvaluator(path, invocation).when(ban.when());
        if ((root != null || ban.below().isEmpty())
                && Obligation.breach(path.fork(), when.negate(), ban.id()) != null) {
            catalog.report(path, fault(ban, call.name(), call.location(), root).about(when.forms()));
        }
    }

    private static @Nullable Scope root(Path path, List<CallPattern> below) {
        for (Scope scope = path.frame().scope(); scope != null; scope = scope.caller()) {
            Declaration function = scope.routine().declaration();
            if (below.stream().anyMatch(form -> CallMatcher.mismatch(form, function, -1) == null)) {
                return scope;
            }
        }
        return null;
    }

    private Fault fault(Rule.Ban ban, String name, Location location, @Nullable Scope root) {
        String caller = root == null ? null : "'" + root.routine().declaration().displayName() + "'";
        String words = Words.capital(name) + " is banned" + (caller == null ? "" : " in what " + caller + " runs");
        String message = Stream.of(ban.message(), catalog.message(ban.id()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(words);
        Fault fault = new Fault(ban.id(), message, location).byRule(ban.place().toString());
        return root == null ? fault : fault.after(root.routine().function().location(), "The calls start in " + caller);
    }

    /** Below a call that is not followed, the calls by name decide. */
    private void after(Path path, Event.AfterCall event) {
        Declaration callee = event.call().callee();
        Routine body = callee == null || event.handling() != Event.Handling.UNKNOWN || root(path, roots) == null
                ? null
                : program.resolve(callee, event.call().unit());
        Deque<Routine> pending = new ArrayDeque<>(Stream.ofNullable(body).toList());
        Set<Routine> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            Routine routine = pending.poll();
            if (seen.add(routine)) {
                scan(path, routine, ban -> root(path, ban.below()) != null);
                pending.addAll(routine.callees());
            }
        }
    }

    /** Reports the banned calls of a function that its text alone shows. */
    private void scan(Path path, Routine routine, Predicate<Rule.Ban> wanted) {
        if (routine.called().stream()
                .allMatch(function -> index.of(function).bans().isEmpty())) {
            return;
        }
        for (int block : routine.flow().blocks()) {
            for (Instruction instruction : routine.block(block).instructions()) {
                if (instruction instanceof Instruction.Call call && call.callee() instanceof Callee.Direct direct) {
                    List<Expr> arguments = call.arguments()
                            .subList(
                                    direct.function().hasThis() ? 1 : 0,
                                    call.arguments().size());
                    CallSite site = new CallSite(
                            call,
                            direct.function(),
                            null,
                            Collections.nCopies(arguments.size(), Num.ZERO),
                            null,
                            routine.unit());
                    for (Match<Rule.Ban> match : index.of(site).bans()) {
                        Rule.Ban ban = match.rule();
                        BigInteger holds = ban.when() == null
                                ? BigInteger.ONE
                                : ban.below().isEmpty() ? null : CallbackSources.decide(ban.when(), arguments, routine);
                        if (wanted.test(ban) && holds != null && holds.signum() != 0) {
                            catalog.report(path, fault(ban, site.name(), call.location(), root(path, ban.below())));
                        }
                    }
                }
            }
        }
    }
}
