package dev.proviso.engine.exec;

import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Forgetting;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Behaviour;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Effects;
import dev.proviso.engine.summary.Knowledge;
import dev.proviso.engine.summary.Reach;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a path forget what a call that it does not follow may change, and no more than that. */
final class UnfollowedCalls {
    private final Subscriptions events;

    UnfollowedCalls(Subscriptions events) {
        this.events = events;
    }

    /** Null where no body tells what the call does. */
    static Knowledge.@Nullable Callees known(Path path, Instruction.Call call, @Nullable Routine body) {
        if (body != null) {
            return path.knowledge().of(body);
        }
        return call.callee() instanceof Callee.Indirect indirect
                ? path.knowledge().through(indirect.pointer(), path.frame().routine())
                : null;
    }

    void apply(Path path, CallSite site, @Nullable Routine body) {
        Knowledge.Callees callees =
                body == null && site.callee() != null ? null : known(path, site.instruction(), body);
        Forgetting forgetting = new Forgetting(path.memory(), true).by(callees);
        List<Pointer> changed = new ArrayList<>();
        List<Value> values = site.values();
        for (int i = 0; i < values.size(); i++) {
            boolean writes = callees == null
                    ? declared(site, i, forgetting)
                    : summarized(path, site, i, callees.summary().effects(), forgetting);
            if (writes && values.get(i) instanceof Pointer pointer) {
                changed.add(pointer);
            }
        }
        if (body == null || body.writes()) {
            forgetting.run(ambient(site, body));
            events.fire(path, new Event.RegionChange(changed, site.location()));
        }
        if (callees != null) {
            bound(path, site, callees.summary().result());
        }
    }

    private static Forgetting.Ambient ambient(CallSite site, @Nullable Routine body) {
        Declaration callee = site.callee();
        boolean callsBack = body != null
                || callee == null
                || site.instruction().callee() instanceof Callee.Virtual
                || site.values().stream()
                        .anyMatch(value -> value instanceof Pointer pointer
                                && pointer.region().kind() instanceof Region.Code);
        if (callee != null && !callsBack) {
            return callee.systemHeader() ? Forgetting.Ambient.NOTHING : Forgetting.Ambient.EXTERNAL;
        }
        return Forgetting.Ambient.EVERYTHING;
    }

    /** By the parameter's type alone. Returns whether the callee may write through the argument. */
    private static boolean declared(CallSite site, int i, Forgetting forgetting) {
        Declaration callee = site.callee();
        Value value = site.values().get(i);
        Type type = site.instruction().argumentTypes().get(i);
        if (!Type.isScalar(type)
                || (callee != null
                        ? Behaviour.onlyReads(callee, i)
                        : type instanceof Type.Ptr pointer && pointer.constTarget())) {
            forgetting.read(value);
            return false;
        }
        // The library's methods keep to their own object, which may be a member of the user's.
        boolean member = callee != null && callee.systemHeader() && callee.hasThis() && i == 0;
        forgetting.change(
                value,
                member && type instanceof Type.Ptr object ? object.target().size() : -1);
        return true;
    }

    private static boolean summarized(Path path, CallSite site, int i, Effects effects, Forgetting forgetting) {
        Declaration callee = site.callee();
        Value value = site.values().get(i);
        int named = callee == null ? Integer.MAX_VALUE : callee.parameters().size() + (callee.hasThis() ? 1 : 0);
        if (!(value instanceof Pointer pointer)
                || !Type.isScalar(site.instruction().argumentTypes().get(i))
                || i >= named) {
            if (value instanceof Num number && (effects.tests() & Reach.direct(Math.min(i, named))) != 0) {
                Tainting.filter(path.memory(), number, Taint::blur);
            }
            boolean harmless = i >= named
                    && value instanceof Pointer
                    && ((effects.writes() | effects.takes()) & Reach.deep(named)) == 0;
            return !harmless && declared(site, i, forgetting);
        }
        boolean taken = (effects.takes() & Reach.direct(i)) != 0;
        if (taken) {
            path.memory().escape(value);
        }
        if ((effects.writes() & Reach.direct(i)) != 0) {
            if (taken) {
                forgetting.change(value);
            } else {
                forgetting.borrow(value);
            }
            return true;
        }
        if ((effects.tests() & Reach.direct(i)) != 0
                && isUntrusted(path, value)
                && site.instruction().resultUsed()) {
            Tainting.filter(path.memory(), new Tainting.Data(pointer, null, 0), Taint::blur);
        }
        if (((effects.writes() | effects.takes()) & Reach.deep(i)) != 0) {
            forgetting.behind(value);
        }
        return false;
    }

    private static boolean isUntrusted(Path path, Value value) {
        return path.memory().hasTaint()
                && !Tainting.ofStored(path.memory(), value, 1).isEmpty();
    }

    /** A pointer that is always null is a stub's, and says nothing about the real function. */
    private static void bound(Path path, CallSite site, RangeSet results) {
        Type type = site.instruction().resultType();
        if (type instanceof Type.Int integer
                && !results.intersect(RangeSet.of(integer)).isEmpty()) {
            path.setResult(path.symbols()
                    .fresh(
                            "value returned by " + site.name(),
                            site.location(),
                            results.intersect(RangeSet.of(integer))));
        } else if (type instanceof Type.Ptr && !results.isEmpty() && !results.contains(BigInteger.ZERO)) {
            Value result = Results.unknown(path, site);
            path.assume(path.facts().nonZero(result));
            path.setResult(result);
        }
    }
}
