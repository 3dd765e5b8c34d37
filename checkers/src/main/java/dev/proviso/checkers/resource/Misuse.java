package dev.proviso.checkers.resource;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.weigh.Weigher;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.finding.Causes;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Rule;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds and words what is wrong with one use of a resource. After a use or release of a released one, the path ends. */
final class Misuse {
    private final Protocols protocols;
    private final Catalog catalog;

    private final References references;

    Misuse(Protocols protocols, Catalog catalog, References references) {
        this.references = references;

        this.protocols = protocols;
        this.catalog = catalog;
    }

    /** Checks a call that the resource's rules list, before it runs. */
    void check(Path path, Rule.ResourceStep step, Value value, Handle handle, CallSite call) {
        Tracked tracked = Ledger.find(path, step.resource(), handle);
        String noun = protocols.noun(step.resource());
        if (protocols.isInside(path, step.resource())) {
            return;
        }

        if (tracked != null && !tracked.released() && references.isOneTooMany(step, tracked)) {
            String message = Words.capital(call.name()) + " gives up a reference to the " + noun
                    + " that the code no longer has";
            stop(
                    path,
                    fault(step.resource() + "-double-release", message, call.location(), tracked)
                            .byRule(step.place().toString()));
        } else if (tracked != null && tracked.released()) {
            boolean again = step.action() == Rule.Action.RELEASE
                    || (step.action() == Rule.Action.TRANSFER && protocols.isCounted(step.resource()));
            String message = again
                    ? "The " + noun + " is released twice"
                    : "The " + noun + " is passed to " + call.name() + " after it is released";
            stop(
                    path,
                    fault(
                                    step.resource() + (again ? "-double-release" : "-use-after-release"),
                                    message,
                                    call.location(),
                                    tracked)
                            .byRule(step.place().toString()));
        } else if (step.action() == Rule.Action.RELEASE) {
            Fault fault =
                    tracked != null ? otherKind(step, tracked, call) : neverAcquired(path, step, value, handle, call);
            if (fault != null && tracked != null && tracked.count().loan() != null) {
                // What is only lent stays the lender's, so the path goes on.
                catalog.report(path, fault.byRule(step.place().toString()));
            } else if (fault != null) {
                stop(path, fault.byRule(step.place().toString()));
            }
        } else if (tracked != null
                && tracked.state() != null
                && !step.proven()
                && !step.from().isEmpty()
                && !step.from().contains(tracked.state())) {
            String words = Words.capital(call.name()) + " needs the " + noun + " to be "
                    + String.join(" or ", step.from()) + ", but it is " + tracked.state();
            Fault fault = fault(
                    step.resource() + "-order",
                    Objects.requireNonNullElse(step.message(), words),
                    call.location(),
                    tracked);
            catalog.report(
                    path, fault.of(Fault.Shape.DISORDER).byRule(step.place().toString()));
            Ledger.put(path, tracked.inUnknownState());
        }
    }

    private @Nullable Fault otherKind(Rule.ResourceStep step, Tracked tracked, CallSite call) {
        if (tracked.acquired() != null && tracked.acquired().step().action() == Rule.Action.BORROW) {
            String message = "The " + protocols.noun(tracked.resource()) + " from "
                    + tracked.acquired().call().name() + " is only lent, and must not be released";
            return fault(step.resource() + "-wrong-release", message, call.location(), tracked);
        }
        if (tracked.acquired() == null
                || step.kinds().isEmpty()
                || tracked.kinds().isEmpty()
                || !Collections.disjoint(step.kinds(), tracked.kinds())) {
            return null;
        }
        return mismatch(step, tracked, tracked.acquired(), call);
    }

    private Fault mismatch(Rule.ResourceStep step, Tracked tracked, Tracked.Acquisition acquired, CallSite call) {
        String message = "The " + protocols.noun(tracked.resource()) + " from "
                + acquired.call().name() + " must not be released by " + call.name();
        return fault(step.resource() + "-wrong-release", message, call.location(), tracked);
    }

    private @Nullable Fault neverAcquired(
            Path path, Rule.ResourceStep step, Value value, Handle handle, CallSite call) {
        String check = step.resource() + "-wrong-release";
        if (protocols.livesInPlace(step.resource())) {
            return null;
        }
        for (Tracked other : Ledger.at(path, handle.symbol())) {
            Tracked.Acquisition acquired = other.acquired();
            if (acquired == null || other.inPlace() || other.released() || protocols.isInside(path, other.resource())) {
                continue;
            }
            Num distance = handle.offset().minus(other.handle().offset());
            if (other.resource().equals(step.resource())
                    && !path.facts().allows(Condition.in(distance, RangeSet.ZERO))) {
                String message = Words.capital(call.name()) + " is given a pointer that is not at the start of the "
                        + protocols.noun(other.resource());
                return fault(check, message, call.location(), other)
                        .of(Fault.Shape.MISPLACED)
                        .about(List.of(distance));
            }

            if (!other.resource().equals(step.resource())
                    && distance.isZero()
                    && !protocols.mayWrap(call, acquired.call(), other.resource())) {
                return mismatch(step, other, acquired, call);
            }
        }
        if (value instanceof Pointer pointer && !pointer.region().mayBeNull()) {
            String object = Explainer.region(pointer.region());
            return new Fault(
                            check,
                            Words.capital(call.name()) + " is given the address of " + object
                                    + ", which was never acquired as " + protocols.noun(step.resource()),
                            call.location())
                    .of(Fault.Shape.MISPLACED)
                    .after(pointer.region().location(), Words.capital(object) + " is defined here");
        }
        return null;
    }

    /** Checks a dereference of a pointer, or with a call its use as an argument. */
    void checkPointer(Path path, Pointer pointer, Location location, @Nullable CallSite call) {
        for (Tracked tracked : Ledger.at(path, pointer.region().address())) {
            if (isGone(path, tracked, pointer)) {
                String message = "The " + protocols.noun(tracked.resource()) + " is "
                        + (call == null ? "used" : "passed to " + call.name()) + " after it is released";
                stop(path, fault(tracked.resource() + "-use-after-release", message, location, tracked));
            }
        }
    }

    /** A doubtful release is the caller's to judge, so it is told where the caller passes the pointer on, and then forgotten. */
    void checkDoubtful(Path path, Pointer pointer, CallSite call) {
        for (Tracked tracked : Ledger.at(path, pointer.region().address())) {
            if (isGone(path, tracked, pointer)) {
                String message = "The " + protocols.noun(tracked.resource()) + " is passed to " + call.name()
                        + " after it is released";
                Fault fault = fault(tracked.resource() + "-use-after-release", message, call.location(), tracked);
                if (Weigher.isDoubtful(path, fault)) {
                    catalog.report(path, fault);
                    Ledger.update(path, entry -> entry.handle().equals(tracked.handle()) ? null : entry);
                }
            }
        }
    }

    /** Where the program calls the function, the finding is at the caller's use instead. */
    void checkResult(Path path, Event.FunctionExit exit) {
        if (exit.scope().depth() > 0
                || !protocols.isCalledOnlyFromOutside(exit.scope().routine())) {
            return;
        }
        checkHandedBack(path, exit.result(), false, " is returned", exit.location());
        for (Local parameter : Ledger.entries(path).isEmpty()
                ? List.<Local>of()
                : exit.scope().routine().parameters()) {
            if (parameter.type() instanceof Type.Ptr type
                    && type.target() instanceof Type.Ptr
                    && path.frame().get(parameter.index()) instanceof Pointer out
                    && path.memory().knows(out.region())) {
                checkHandedBack(
                        path,
                        Loads.load(path.memory(), out, type.target()),
                        true,
                        " is left in '*" + parameter.name() + "'",
                        exit.location());
            }
        }
    }

    private void checkHandedBack(Path path, @Nullable Value value, boolean onlyOwn, String how, Location exit) {
        if (!(value instanceof Pointer pointer)) {
            return;
        }
        for (Tracked tracked : Ledger.at(path, pointer.region().address())) {
            if (path.facts().proves(tracked.condition())
                    && isGone(path, tracked, pointer)
                    && (!onlyOwn || tracked.acquired() != null)) {
                String message = "The " + protocols.noun(tracked.resource()) + how + " after it is released";
                catalog.report(path, fault(tracked.resource() + "-use-after-release", message, exit, tracked));
            }
        }
    }

    private boolean isGone(Path path, Tracked tracked, Pointer pointer) {
        // A resource that is only a part of an object says nothing about the rest of it.
        boolean whole = pointer.region().kind() instanceof Region.Heap
                || tracked.handle().offset().isZero();
        return tracked.released()
                && !tracked.inPlace()
                && whole
                && pointer.region().mayBeNull()
                && Handle.of(path, pointer) != null
                && !protocols.isInside(path, tracked.resource());
    }

    /** Reports a lent value that was handed on, and never retained to make up for that. */
    void checkDebt(Path path, Tracked tracked) {
        Tracked.Acquisition loan = tracked.count().loan();
        Tracked.Change last = tracked.last();
        if (loan != null && last != null && tracked.count().own() < 0) {
            String message = "The " + protocols.noun(tracked.resource()) + " from "
                    + loan.call().name() + " is only lent, and is handed on without a reference of its own";
            catalog.report(
                    path,
                    fault(
                            tracked.resource() + "-wrong-release",
                            message,
                            last.note().location(),
                            tracked));
        }
    }

    /** Reported at the call through which the function that loses the resource got it. */
    void leak(Path path, Tracked tracked, Tracked.Acquisition acquired, Event.DeadSymbols exit) {
        String function = exit.scope().routine().declaration().displayName();
        String when =
                switch (exit.occasion()) {
                    case RETURN -> "'" + function + "' returns";
                    case THROW -> "an exception leaves '" + function + "'";
                    case ROUND -> "the loop goes round again";
                };
        leak(path, tracked, acquired, exit.scope(), exit.location(), when);
    }

    void leak(Path path, Tracked tracked, Tracked.Acquisition acquired, Scope loser, Location end, String when) {
        Scope holder = loser;
        Scope maker = acquired.note().scope();
        while (!holder.encloses(maker)) {
            holder = holder.at(holder.depth() - 1);
        }
        CallSite through = maker.depth() == holder.depth()
                ? acquired.call()
                : Objects.requireNonNull(maker.at(holder.depth() + 1).site());
        String noun = protocols.noun(tracked.resource());
        catalog.report(
                path,
                fault(
                                tracked.resource() + "-leak",
                                acquired.step().action() == Rule.Action.RETAIN
                                        ? "The reference that " + through.name() + " adds to the " + noun
                                                + " is never released"
                                        : "The " + noun + " from " + through.name() + " is never released",
                                through.location(),
                                tracked)
                        .of(Fault.Shape.LEAK)
                        .causedBy(
                                !protocols.isEverReleased(tracked.resource())
                                        ? Causes.EVERYWHERE + noun
                                        // A callee that loses what it is given does so for all its callers.
                                        : !loser.equals(holder)
                                                ? Causes.SHARED + end.file() + ":" + end.line()
                                                : through.location().line() + ":"
                                                        + through.location().column())
                        .endingAt(end, "The " + noun + " is lost when " + when)
                        .byEveryChoice());
    }

    private static Fault fault(String check, String message, Location location, Tracked tracked) {
        Rule.ResourceStep step = tracked.released() && tracked.last() != null
                ? tracked.last().step()
                : tracked.acquired() != null ? tracked.acquired().step() : null;
        Region region = tracked.handle().symbol().region();
        return new Fault(check, message, location)
                .of(tracked.released() ? Fault.Shape.STALE : Fault.Shape.OTHER)
                .with(
                        region != null
                                ? Pointer.to(region)
                                : tracked.handle().symbol().value())
                .causedBy(
                        tracked.last() == null
                                ? "unchanged"
                                : "after line "
                                        + tracked.last().note().location().line())
                .byRule(step == null ? "" : step.place().toString())
                .from(tracked.origin())
                .from(tracked.last() == null ? null : tracked.last().note())
                .about(tracked.condition().forms());
    }

    /** After a fault that is unlikely, the path goes on as if the resource were in order. */
    private void stop(Path path, Fault fault) {
        boolean unlikely = Weigher.isDoubtful(path, fault);
        catalog.report(path, fault);
        if (!unlikely) {
            path.end();
        }
    }
}
