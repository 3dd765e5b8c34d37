package dev.proviso.checkers.lifetime;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reports a {@code va_list} that is read after {@code va_end}, or after a library's function has walked it. */
public final class ArgumentListChecker implements Checker {
    private record Spent(Scope scope, Local list, String how, Note step) {}

    private static final Key<List<Spent>> SPENT = new Key<>(List.of());

    private final RuleIndex index;
    private final Catalog catalog;

    public ArgumentListChecker(RuleIndex index, Catalog catalog) {
        this.index = index;
        this.catalog = catalog;
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.on(Event.Marked.class, (path, event) -> {
            Instruction.Marker marker = event.marker();
            if (marker.kind() == Instruction.Marker.Kind.LIST_END
                    && marker.address() instanceof Expr.LocalAddress address) {
                spend(path, address.local(), "'va_end'", marker.location());
            }
        });
        events.on(Event.AfterCall.class, this::walked);
        events.on(Event.Statement.class, this::statement);
        events.on(Event.FunctionExit.class, (path, exit) -> removeIf(path, spent -> spent.scope.equals(exit.scope())));
    }

    /** A function that has a format and no {@code ...} takes the values from its last argument. */
    private void walked(Path path, Event.AfterCall event) {
        CallSite call = event.call();
        Declaration callee = call.callee();
        if (event.handling() != Event.Handling.DESCRIBED || callee == null || callee.variadic()) {
            return;
        }
        Match<Summary> match = index.of(call).summary();
        Summary.Format format = match == null ? null : match.rule().format();
        int last = call.arguments().size() - 1;
        if (match != null
                && format != null
                && format.string() instanceof Term.Argument string
                && match.position(string.index()) == last - 1) {
            Local list = Walk.variable(Walk.withoutCasts(call.argumentExpr(last)));
            if (list != null && list.kind() != Local.Kind.TEMPORARY) {
                spend(path, list, call.name(), call.location());
            }
        }
    }

    private static void spend(Path path, Local list, String how, Location location) {
        Scope scope = path.frame().scope();
        removeIf(path, spent -> spent.scope.equals(scope) && spent.list.equals(list));
        Note step = path.note(location, () -> how + " leaves '" + list.name() + "' without a value");
        path.put(
                SPENT,
                Stream.concat(path.get(SPENT).stream(), Stream.of(new Spent(scope, list, how, step)))
                        .toList());
    }

    private static void removeIf(Path path, Predicate<Spent> test) {
        List<Spent> all = path.get(SPENT);
        if (!all.isEmpty()) {
            path.put(SPENT, all.stream().filter(test.negate()).toList());
        }
    }

    private void statement(Path path, Event.Statement event) {
        Instruction instruction = event.instruction();
        for (Spent spent : path.get(SPENT)) {
            if (!spent.scope.equals(path.frame().scope())) {
                continue;
            }
            List<Expr> parts = new ArrayList<>();
            Walk.operands(instruction).forEach(operand -> Walk.all(operand, parts::add));
            if (parts.stream().anyMatch(part -> spent.list.equals(Walk.variable(part)))) {
                String message =
                        "The argument list '" + spent.list.name() + "' is read after " + spent.how + " has used it up";
                catalog.report(
                        path,
                        new Fault(Catalog.UNINITIALIZED, message, instruction.location())
                                .from(spent.step)
                                .byEveryChoice());
            }
            if (parts.stream()
                    .anyMatch(part -> part instanceof Expr.LocalAddress address
                            && address.local().equals(spent.list))) {
                removeIf(path, spent::equals);
            }
        }
    }
}
