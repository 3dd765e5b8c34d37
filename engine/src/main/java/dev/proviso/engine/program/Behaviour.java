package dev.proviso.engine.program;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out, over the call graph, what a call can do when its body is not followed. */
public final class Behaviour {
    private Behaviour() {}

    /** Whether the declaration promises not to write through an argument; {@code this} counts as one. */
    public static boolean onlyReads(Declaration callee, int argument) {
        int parameter = callee.hasThis() ? argument - 1 : argument;
        if (parameter < 0) {
            return callee.constThis();
        }
        if (parameter >= callee.parameters().size()) {
            return false;
        }
        return !(callee.parameters().get(parameter).type() instanceof Type.Ptr pointer) || pointer.constTarget();
    }

    static void infer(Program program) {
        Map<Routine, List<Routine>> callers = new HashMap<>();
        Deque<Routine> impure = new ArrayDeque<>();
        for (Routine routine : program.routines()) {
            scan(program, routine);
            routine.callees()
                    .forEach(c ->
                            callers.computeIfAbsent(c, key -> new ArrayList<>()).add(routine));
            if (routine.writes) {
                impure.add(routine);
            }
        }
        while (!impure.isEmpty()) {
            for (Routine caller : callers.getOrDefault(impure.poll(), List.of())) {
                if (!caller.writes) {
                    caller.writes = true;
                    impure.add(caller);
                }
            }
        }
        Deque<Routine> pending = new ArrayDeque<>(program.routines());
        while (!pending.isEmpty()) {
            Routine routine = pending.poll();
            if (routine.returns && !canReturn(program, routine)) {
                routine.returns = false;
                pending.addAll(callers.getOrDefault(routine, List.of()));
            }
        }
    }

    private static void scan(Program program, Routine routine) {
        Set<Routine> callees = new LinkedHashSet<>();
        for (Block block : routine.function().blocks()) {
            for (Instruction instruction : block.instructions()) {
                if (instruction instanceof Instruction.Call call) {
                    Declaration callee = call.callee() instanceof Callee.Direct direct ? direct.function() : null;
                    Routine body = callee == null ? null : program.resolve(callee, routine.unit());
                    if (callee != null) {
                        routine.called.add(callee);
                    }
                    if (body != null) {
                        callees.add(body);
                    } else if (callee == null || !callee.noreturn()) {
                        routine.writes = true;
                    }
                } else {
                    routine.writes |= writesOutside(instruction);
                }
            }
        }
        routine.callees = List.copyOf(callees);
    }

    private static boolean writesOutside(Instruction instruction) {
        Expr target = target(instruction);
        if (target != null) {
            Expr root = Walk.root(target);
            return !(root instanceof Expr.LocalAddress || root instanceof Expr.ResultAddress);
        }
        return instruction instanceof Instruction.Unknown
                || instruction instanceof Instruction.Clobber
                || instruction instanceof Instruction.SetClass;
    }

    /** The address that a store, a copy or a clearing writes to. */
    static @Nullable Expr target(Instruction instruction) {
        if (instruction instanceof Instruction.Store store) {
            return store.address();
        } else if (instruction instanceof Instruction.Copy copy) {
            return copy.to();
        }
        return instruction instanceof Instruction.Clear clear ? clear.address() : null;
    }

    private static boolean canReturn(Program program, Routine routine) {
        BitSet seen = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(0));
        while (!pending.isEmpty()) {
            int index = pending.pop();
            Block block = routine.block(index);
            if (!seen.get(index) && block.instructions().stream().noneMatch(i -> stops(program, routine, i))) {
                seen.set(index);
                if (block.terminator() instanceof Terminator.Return) {
                    return true;
                }
                Walk.successors(block).forEach(pending::push);
            }
        }
        return false;
    }

    private static boolean stops(Program program, Routine routine, Instruction instruction) {
        if (instruction instanceof Instruction.Call call
                && !call.guarded()
                && call.callee() instanceof Callee.Direct direct) {
            Routine body = program.resolve(direct.function(), routine.unit());
            return body != null && !body.returns;
        }
        return false;
    }
}
