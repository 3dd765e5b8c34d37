package dev.proviso.checkers.safety;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Spelling;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import java.util.List;
import java.util.Optional;

/** The faults of C and C++ themselves: null dereference, access out of bounds, division by zero, uninitialized values. */
public final class LanguageChecker implements Checker {
    private final Safety safety;

    public LanguageChecker(Safety safety) {
        this.safety = safety;
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.on(
                Event.Load.class,
                (path, load) ->
                        access(path, load.address(), load.size(), Use.direct(load.location(), false, load.expr())));
        events.on(
                Event.Store.class,
                (path, store) ->
                        access(path, store.address(), store.size(), Use.direct(store.location(), true, store.expr())));
        new LateTest(safety).subscribe(events);
        events.on(Event.BeforeCall.class, this::receiver);
        events.on(Event.Division.class, this::divide);
        events.on(Event.UndefinedRead.class, this::undefined);
    }

    private void access(Path path, Pointer address, long size, Use use) {
        if (safety.requireNonNull(path, address, use) && size > 0) {
            safety.bounds().require(path, address, Num.of(size), use);
        }
    }

    /** Calling a method dereferences its object. */
    private void receiver(Path path, Event.BeforeCall event) {
        CallSite call = event.call();
        if (call.receiver() instanceof Pointer object
                && call.callee() != null
                && call.callee().kind() == Declaration.Kind.METHOD) {
            safety.requireNonNull(
                    path,
                    object,
                    Use.direct(
                            call.location(),
                            false,
                            call.instruction().arguments().get(0)));
        }
    }

    private void divide(Path path, Event.Division division) {
        Num divisor = division.divisor();
        Condition nonZero = Condition.in(divisor, RangeSet.NON_ZERO);
        Obligation.Breach breach = Obligation.breach(path, nonZero, Catalog.DIVISION_BY_ZERO);
        if (breach != null) {
            String name = Spelling.of(division.expr().right());
            String subject = "The divisor" + (name == null || name.equals("0") ? "" : " '" + name + "'");
            String message = subject + (breach.isCertain() ? " is zero" : " is untrusted and can be zero");
            Origin origin = divisor.isConstant() ? divisor.origin() : Trail.decisive(path, divisor);
            safety.report(
                    path,
                    breach,
                    () -> new Fault(
                                    Catalog.DIVISION_BY_ZERO,
                                    message,
                                    division.expr().location())
                            .from(breach.isCertain() ? origin : null));
        }
        path.assume(nonZero);
    }

    private void undefined(Path path, Event.UndefinedRead read) {
        Pointer address = read.address();
        // After an access out of bounds, unset bytes are its echo.
        if (address != null && Bounds.isFaulty(path, address.region())) {
            return;
        }
        Origin origin = read.value().origin();
        Fault fault = new Fault(
                Catalog.UNINITIALIZED,
                Words.capital(read.value().what()) + " is used before it is set",
                read.load().location());
        Optional.ofNullable(address).ifPresent(fault::with);
        fault.of(Fault.Shape.UNSET)
                .through(List.of(read.load().address()), false)
                .causedBy(address == null ? read.value().what() : Explainer.region(address.region()));
        safety.report(path, fault.from(origin).byEveryChoice().byCalleesOf(address == null ? null : address.region()));
    }
}
