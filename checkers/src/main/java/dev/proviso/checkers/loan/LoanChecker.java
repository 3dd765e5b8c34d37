package dev.proviso.checkers.loan;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.Matches;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.resource.ResourceFacts;
import dev.proviso.checkers.term.CallStash;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.checkers.term.Unresolved;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.check.Tracker;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.exec.Results;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.LoanStep;
import dev.proviso.rules.model.Rule;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs the {@code loans} of the rules. After the use of a value whose loan has ended, the path ends. */
public final class LoanChecker implements Checker, Tracker {
    private static final CallStash<Lending> PLANNED = new CallStash<>();

    private final RuleIndex index;
    private final Catalog catalog;
    private final Program program;

    /** Add it after the checker of resources, whose releases it looks at. */
    public LoanChecker(RuleIndex index, Catalog catalog, Program program) {
        this.index = index;
        this.catalog = catalog;
        this.program = program;
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.on(Event.BeforeCall.class, (path, event) -> before(path, event.call()));
        events.on(Event.AfterCall.class, this::after);
        events.on(Event.Load.class, (path, load) -> use(path, Loans.of(path, load.address()), "used", load.location()));
        events.on(
                Event.Store.class,
                (path, store) -> use(path, Loans.of(path, store.address()), "used", store.location()));
        events.on(Event.Marked.class, LoanChecker::leaveBlock);
        events.on(Event.FunctionExit.class, this::exit);
        events.on(Event.LiveSymbols.class, (path, event) -> Holds.keepAlive(path, event.live()));
        events.track(this);
    }

    @Override
    public boolean introduces(Declaration function) {
        return false;
    }

    @Override
    public boolean follows(Path path, Value value) {
        Loan loan = Loans.of(path, value);
        return loan != null && loan.end() != null;
    }

    @Override
    public int signature(Path path) {
        return Loans.signature(path) + Holds.signature(path);
    }

    /** In words, with the step that they are about; null for a value that is not lent. */
    public static ResourceFacts.@Nullable Status status(Path path, Operand operand) {
        Loan object = Loans.ofObject(path, operand);
        Loan loan = object != null ? object : Loans.of(path, operand.value());
        if (loan == null) {
            return null;
        }
        Loan.End end = loan.hasEnded(path) ? loan.end() : null;
        return new ResourceFacts.Status(
                "lent by " + loan.call().name() + (end == null ? "" : ", and invalid"),
                (end == null ? loan.start() : end.step()).location(),
                null);
    }

    private void before(Path path, CallSite call) {
        Matches matches = index.of(call);
        if (Loans.all(path).isEmpty() && matches.loans().isEmpty()) {
            return;
        }
        Declaration callee = call.callee();
        if (callee != null && (matches.summary() != null || program.resolve(callee, call.unit()) == null)) {
            checkArguments(path, call, callee);
        }
        for (Match<LoanStep> match : matches.loans()) {
            if (match.rule().action() == LoanStep.Action.NEED) {
                Unresolved.skipping(() -> Holds.need(
                        path, match.rule(), new TermEvaluator(path, Invocation.of(match, call)), call, catalog));
            }
        }
        PLANNED.put(path, call, new Lending(path, call, matches.loans()));
    }

    private void checkArguments(Path path, CallSite call, Declaration callee) {
        String how = "passed to " + call.name();
        Value object = call.receiver();
        if (object != null) {
            use(path, Loans.of(path, object), how, call.location());
            Operand receiver =
                    new Operand(object, call.instruction().argumentTypes().get(0), null);
            use(path, Lending.replacesObject(call) ? null : Loans.ofObject(path, receiver), "used", call.location());
        }
        for (int i = 0; i < call.arguments().size(); i++) {
            Operand argument = Lending.argument(call, i);
            // Among variadic arguments only a string is read; any other value is just printed.
            boolean variadic =
                    !callee.parameters().isEmpty() && i >= callee.parameters().size();
            use(
                    path,
                    variadic && !(argument.target() instanceof Type.Int) ? null : Loans.of(path, argument.value()),
                    how,
                    call.location());
            use(path, argument.isWritable() ? null : Loans.ofObject(path, argument), how, call.location());
        }
    }

    private void use(Path path, @Nullable Loan loan, String how, Location location) {
        Loan.End end = loan != null
                        && loan.hasEnded(path)
                        && catalog.isEnabled(loan.rule().check())
                ? loan.end()
                : null;
        if (loan != null && end != null) {
            String message = "The " + Objects.requireNonNullElse(loan.rule().noun(), "value") + " from "
                    + loan.call().name() + " is " + how + " after " + end.cause();
            path.report(new Fault(loan.rule().check(), message, location)
                    .from(loan.start())
                    .from(end.step())
                    .about(end.condition().forms())
                    .byRule(loan.rule().place().toString()));
            path.end();
        }
    }

    private void after(Path path, Event.AfterCall event) {
        CallSite call = event.call();
        Matches matches = index.of(call);
        if (!Loans.all(path).isEmpty() || !Holds.isEmpty(path)) {
            endWithOwners(path, call, matches);
        }
        Lending lending = PLANNED.take(path, call);
        if (lending != null) {
            lending.apply(path, event.handling() == Event.Handling.FOLLOWED);
        }
        for (Match<LoanStep> match : matches.loans()) {
            if (match.rule().action() == LoanStep.Action.HOLD || match.rule().action() == LoanStep.Action.DROP) {
                Unresolved.skipping(() ->
                        Holds.apply(path, match.rule(), new TermEvaluator(path, Invocation.of(match, call)), call));
            }
        }
    }

    private static void endWithOwners(Path path, CallSite call, Matches matches) {
        Declaration callee = call.callee();
        if (callee != null
                && callee.kind() == Declaration.Kind.DESTRUCTOR
                && call.receiver() instanceof Pointer object) {
            RangeSet inside = RangeSet.of(
                    0,
                    Math.max(
                                    new Operand(
                                                    object,
                                                    call.instruction()
                                                            .argumentTypes()
                                                            .get(0),
                                                    null)
                                            .target()
                                            .size(),
                                    1)
                            - 1);
            end(
                    path,
                    value -> value instanceof Pointer part
                                    && part.region().equals(object.region())
                                    && inside.containsAll(
                                            path.facts().range(part.offset().minus(object.offset())))
                            ? new Loan.End(
                                    path.note(call.location(), () -> "Its owner is destroyed"),
                                    Condition.TRUE,
                                    "its owner is destroyed")
                            : null);
        }
        if (matches.steps().stream().anyMatch(match -> match.rule().action() == Rule.Action.RELEASE)) {
            end(path, value -> {
                ResourceFacts.Release release = ResourceFacts.release(path, value);
                return release == null || !release.step().location().equals(call.location())
                        ? null
                        : new Loan.End(release.step(), release.condition(), "the release by " + call.name());
            });
        }
    }

    private static void end(Path path, java.util.function.Function<Value, Loan.@Nullable End> ending) {
        for (Loan loan : Loans.all(path)) {
            Loan.End end = loan.owner() == null || loan.hasEnded(path) ? null : ending.apply(loan.owner());
            if (end != null) {
                Loans.end(path, other -> other.start().equals(loan.start()), () -> end);
            }
        }
        Holds.end(path, ending);
    }

    /** An owner or a held value without a destructor ends with its block too. */
    private static void leaveBlock(Path path, Event.Marked event) {
        Instruction.Marker marker = event.marker();
        if ((Loans.all(path).isEmpty() && Holds.isEmpty(path))
                || marker.kind() != Instruction.Marker.Kind.END_OF_LIFE
                || !(marker.address() instanceof Expr.LocalAddress variable)) {
            return;
        }
        Region region = path.frame().scope().region(variable.local(), path.symbols());
        String name = Explainer.region(region);
        end(
                path,
                value -> value instanceof Pointer local && local.region().equals(region)
                        ? new Loan.End(
                                path.note(marker.location(), () -> "The life of " + name + " ends"),
                                Condition.TRUE,
                                name + " is gone")
                        : null);
    }

    private void exit(Path path, Event.FunctionExit exit) {
        if (Loans.all(path).isEmpty() && Holds.isEmpty(path)) {
            return;
        }
        String returns = "'" + exit.scope().routine().declaration().displayName() + "' returns";
        end(
                path,
                value -> value instanceof Pointer local
                                && exit.scope().regions().contains(local.region())
                        ? new Loan.End(
                                path.note(
                                        exit.location(),
                                        () -> Words.capital(Explainer.region(local.region())) + " ends as " + returns),
                                Condition.TRUE,
                                Explainer.region(local.region()) + " is gone")
                        : null);
        Loan loan = exit.scope().routine().declaration().returnType() instanceof RecordType object
                ? Loans.ofObject(path, new Operand(Results.address(path), object, null))
                : Loans.of(path, exit.result());
        Loan.End end = loan == null ? null : loan.end();
        if (end != null
                && exit.scope().encloses(end.step().scope())
                && path.facts().proves(end.condition())) {
            use(path, loan, "returned", exit.location());
        }
    }
}
