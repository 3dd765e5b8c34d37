package dev.proviso.engine.exec;

import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.memory.Forgetting;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.memory.Memory;
import dev.proviso.engine.memory.Widening;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Behaviour;
import dev.proviso.engine.program.Loop;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Knowledge;
import dev.proviso.engine.summary.Place;
import dev.proviso.engine.summary.Reach;
import dev.proviso.engine.summary.Spared;
import dev.proviso.engine.value.Pointer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the memory that the further rounds of a loop may write, without running checkers. */
record LoopWrites(Program program, Evaluator evaluator, Path path, Loop.Effects effects) {
    private record Target(Pointer pointer, boolean exact) {}

    /** All the calls in the loop as one. */
    private static final class Callers implements Spared {
        final Forgetting forgetting;
        final Map<Object, Knowledge.Callees> known = new LinkedHashMap<>();
        boolean unknown;

        Callers(Forgetting forgetting) {
            this.forgetting = forgetting;
        }

        @Override
        public boolean spares(Place place) {
            return known.values().stream().allMatch(each -> each.spares(place));
        }

        @Override
        public boolean tests(Place place) {
            return known.values().stream().anyMatch(each -> each.tests(place));
        }
    }

    /** {@code earlier} is the memory as the last round began. */
    void forget(Memory earlier) {
        List<Runnable> losses = new ArrayList<>();
        Callers calls = new Callers(new Forgetting(path.memory(), false));
        for (Instruction instruction : effects.stores()) {
            if (instruction instanceof Instruction.Store store) {
                plan(store.address(), store.value().type().size(), losses);
            } else if (instruction instanceof Instruction.Copy copy) {
                plan(copy.to(), copy.bytes(), losses);
            } else if (instruction instanceof Instruction.Call call) {
                planCall(call, calls, losses);
            } else if (!(instruction instanceof Instruction.Evaluate
                    || instruction instanceof Instruction.Declare
                    || instruction instanceof Instruction.Marker)) {
                Walk.operands(instruction).forEach(operand -> plan(operand, -1, losses));
            }
        }
        Widening.forgetChanges(path.memory(), earlier);
        losses.forEach(Runnable::run);
        if (calls.unknown || !calls.known.isEmpty()) {
            calls.forgetting.by(calls.unknown ? null : calls).run(Forgetting.Ambient.EVERYTHING);
        }
    }

    /** The one address that a store writes in every round, if no call in the loop writes that member or variable, nor unless {@code shared} another store. */
    @Nullable
    Pointer fixedTarget(Instruction.Store only, boolean shared) {
        Place place = Place.at(only.address());
        Target target = target(only.address());
        if (place == null
                || target == null
                || !target.exact
                || !target.pointer.offset().isConstant()
                || Evaluator.bitField(only.address()) != null) {
            return null;
        }
        for (Instruction instruction : effects.stores()) {
            boolean writes = instruction instanceof Instruction.Call call
                    ? mayWrite(call, place)
                    : !shared
                            && instruction instanceof Instruction.Store store
                            && !store.equals(only)
                            && place.equals(Place.at(store.address()));
            if (writes) {
                return null;
            }
        }
        return target.pointer;
    }

    private boolean mayWrite(Instruction.Call call, Place place) {
        Declaration callee = callee(call);
        Routine body = body(callee);
        return body != null ? !path.knowledge().of(body).spares(place) : callee == null || !callee.systemHeader();
    }

    private static @Nullable Declaration callee(Instruction.Call call) {
        return call.callee() instanceof Callee.Direct direct ? direct.function() : null;
    }

    private @Nullable Routine body(@Nullable Declaration callee) {
        return callee == null
                ? null
                : program.resolve(callee, path.frame().routine().unit());
    }

    private void planCall(Instruction.Call call, Callers calls, List<Runnable> losses) {
        Declaration callee = callee(call);
        Routine body = body(callee);
        if (call.resultAddress() != null) {
            plan(call.resultAddress(), call.resultType().size(), losses);
        }
        if ((body != null && !body.writes()) || (callee != null && callee.isMacro())) {
            return;
        }
        Knowledge.Callees known = UnfollowedCalls.known(path, call, body);

        for (int i = 0; i < call.arguments().size(); i++) {
            Expr argument = call.arguments().get(i);
            int parameter = body == null ? i : Math.min(i, body.parameters().size());
            if (!(call.argumentTypes().get(i) instanceof Type.Ptr)
                    || (callee != null && Behaviour.onlyReads(callee, i))
                    || (known != null && (known.summary().effects().writes() & Reach.whole(parameter)) == 0)) {
                continue;
            }
            Target object = known != null
                            && argument.type() instanceof Type.Ptr pointer
                            && pointer.target() instanceof RecordType
                    ? target(argument)
                    : null;
            if (object != null && object.exact) {
                calls.forgetting.borrow(object.pointer);
            } else {
                plan(argument, -1, losses);
            }
        }
        if (known != null) {
            calls.known.put(body != null ? body : call.location(), known);
        } else {
            calls.unknown |= callee == null || !callee.systemHeader();
        }
    }

    /** A size of -1 is the whole buffer. */
    private void plan(Expr address, long size, List<Runnable> losses) {
        Target target = target(address);
        if (target != null && !target.pointer.isAbsolute()) {
            losses.add(() -> {
                if (target.exact && size > 0) {
                    Widening.forget(path.memory(), target.pointer, size);
                } else {
                    Widening.forgetBuffer(path.memory(), target.pointer);
                }
            });
        }
    }

    private @Nullable Target target(Expr address) {
        if (address instanceof Expr.Cast cast) {
            return target(cast.operand());
        } else if (address instanceof Expr.FieldAddress field) {
            Target base = target(field.base());
            return base != null && base.exact ? new Target(base.pointer.field(field.field()), true) : base;
        } else if (address instanceof Expr.ElementAddress element) {
            Target base = target(element.base());
            return base == null ? null : new Target(base.pointer, false);
        } else if (address instanceof Expr.Load load) {
            return loaded(load);
        }
        boolean fixed = address instanceof Expr.LocalAddress
                || address instanceof Expr.GlobalAddress
                || address instanceof Expr.ResultAddress;
        return fixed ? new Target(evaluator.pointer(path, address), true) : null;
    }

    private @Nullable Target loaded(Expr.Load load) {
        Local local = Walk.variable(load);
        if (local != null && path.frame().routine().flow().registers().isRegister(local)) {
            return path.frame().get(local.index()) instanceof Pointer pointer
                    ? new Target(pointer, !effects.assigned().get(local.index()))
                    : null;
        }
        Target holder = load.type() instanceof Type.Ptr ? target(load.address()) : null;
        return holder != null
                        && holder.exact
                        && Loads.load(path.memory(), holder.pointer, load.type()) instanceof Pointer pointer
                ? new Target(pointer, false)
                : null;
    }
}
