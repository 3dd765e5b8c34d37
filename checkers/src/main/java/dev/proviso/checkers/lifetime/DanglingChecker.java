package dev.proviso.checkers.lifetime;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.exec.Results;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.memory.Holdings;
import dev.proviso.engine.memory.Reachability;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reports the address of a variable or a temporary that is returned, left in lasting memory, or used after the object's
 * life. What a library's object lends is a matter of rules.
 */
public final class DanglingChecker implements Checker {
    private final RuleIndex index;
    private final Catalog catalog;
    private final Program program;

    public DanglingChecker(RuleIndex index, Catalog catalog, Program program) {
        this.index = index;
        this.catalog = catalog;
        this.program = program;
    }

    @Override
    public void subscribe(Subscriptions events) {
        if (!catalog.isEnabled(Catalog.DANGLING)) {
            return;
        }
        events.on(Event.Marked.class, (path, event) -> {
            if (event.marker().kind() == Instruction.Marker.Kind.END_OF_LIFE
                    && event.marker().address() instanceof Expr.LocalAddress address) {
                Lives.end(path, address.local(), event.marker().location());
            }
        });
        events.on(Event.Declared.class, Lives::begin);
        events.on(Event.StackAllocation.class, Lives::allocate);
        events.on(Event.Bind.class, Link::bind);
        events.on(Event.Load.class, Link::load);
        events.on(Event.BeforeCall.class, Link::call);
        events.on(Event.AfterCall.class, Link::called);
        events.on(Event.Load.class, (path, load) -> use(path, load.address(), load.expr(), "read", load.location()));
        events.on(
                Event.Store.class,
                (path, store) -> use(path, store.address(), store.expr(), "written", store.location()));
        events.first(Event.BeforeCall.class, this::call);
        events.on(Event.FunctionExit.class, this::exit);
    }

    private void call(Path path, Event.BeforeCall event) {
        CallSite call = event.call();
        List<Expr> arguments = call.instruction().arguments();
        List<Value> values = call.values();
        for (int i = 0; i < values.size() && i < arguments.size(); i++) {
            // A body may only compare the pointer, and shows its own use if it is followed.
            if (values.get(i) instanceof Pointer pointer
                    && isGone(path, pointer.region())
                    && (call.callee() == null || program.resolve(call.callee(), call.unit()) == null)) {
                use(path, pointer, arguments.get(i), "passed to " + call.name(), call.location());
            }
        }
        index.of(call).callbacks().forEach(callback -> captures(path, callback, call));
    }

    /** A function object that a library has copied is not followed unless it is given untrusted data, but it does run. */
    private void captures(Path path, Match<Rule.Callback> callback, CallSite call) {
        TermEvaluator terms = new TermEvaluator(path.fork(), Invocation.of(callback, call));
        for (Term term : callback.rule().calls()) {
            for (Operand operand : terms.operands(term)) {
                if (operand.value() instanceof Pointer copy && copy.region().kind() instanceof Region.Heap) {
                    Expr unnamed = new Expr.Opaque(List.of(), Type.VOID);
                    Holdings.within(path.memory(), copy.region())
                            .forEach(held -> use(
                                    path,
                                    Pointer.to(held),
                                    unnamed,
                                    "used by the function that is called",
                                    call.location()));
                }
            }
        }
    }

    private static boolean isGone(Path path, Region region) {
        return region.kind() instanceof Region.Variable
                && (Lives.endOfBlock(path, region) != null || Lives.isOfPastCall(path, region));
    }

    private void use(Path path, Pointer pointer, Expr expr, String how, Location location) {
        Region region = pointer.region();
        if (!isGone(path, region) || Walk.root(expr) instanceof Expr.LocalAddress || !Lives.firstFault(path, region)) {
            return;
        }
        Lives.End end = Lives.endOfBlock(path, region);
        String message = Words.capital(Explainer.region(region)) + " is " + how + " after "
                + (end == null ? "its function has returned" : "its life has ended");
        catalog.report(
                path,
                fault(region, message, location)
                        .from(end == null ? null : end.step())
                        .of(Fault.Shape.STALE)
                        .unlessReportedAt(location));
    }

    private static Fault fault(Region region, String message, Location location) {
        return new Fault(Catalog.DANGLING, message, location)
                .after(region.location(), "The life of " + Explainer.region(region) + " begins");
    }

    private void exit(Path path, Event.FunctionExit event) {
        Scope scope = event.scope();
        Type type = scope.routine().declaration().returnType();
        if (event.result() instanceof Pointer result
                && type instanceof Type.Ptr pointer
                && Lives.belongsTo(path, result.region(), scope)) {
            String what = pointer.reference() ? "A reference to " : "The address of ";
            leaves(path, result.region(), what + Explainer.region(result.region()) + " is returned", event.location());
        }
        // When main returns, the process ends.
        if (scope.caller() == null && !scope.routine().declaration().key().equals("main")) {
            if (type instanceof RecordType) {
                inResult(path, Results.address(path), event);
            }
            Link.on(path).forEach(link -> stored(path, link, event));
        }
    }

    private void leaves(Path path, Region region, String message, Location location) {
        if (Lives.firstFault(path, region)) {
            catalog.report(path, fault(region, message, location).byEveryChoice());
        }
    }

    private void inResult(Path path, Pointer result, Event.FunctionExit event) {
        for (Region region : Holdings.within(path.memory(), result.region())) {
            if (Lives.belongsTo(path, region, event.scope())) {
                leaves(path, region, "The result still refers to " + Explainer.region(region), event.location());
            }
        }
    }

    private void stored(Path path, Link link, Event.FunctionExit event) {
        Region holder = link.holder().region();
        if (!link.holds(path) || !outlasts(path, holder, event.result()) || !Lives.firstFault(path, link.target())) {
            return;
        }
        String place = holder.kind() instanceof Region.Static ? Explainer.region(holder) : "memory that outlives it";
        String message = "The address of " + Explainer.region(link.target()) + " is left in " + place;
        catalog.report(
                path,
                fault(link.target(), message, link.location())
                        .alsoShowing(link.step())
                        .byEveryChoice()
                        .endingAt(event.location(), "The function returns"));
    }

    private static boolean outlasts(Path path, Region holder, @Nullable Value result) {
        Symbol address = holder.address();
        Reachability live = new Reachability(path.memory(), roots -> {
            roots.addForeign();
            Stream.ofNullable(result).forEach(roots::add);
        });
        return holder.isForeign() || (address != null && live.contains(address));
    }
}
