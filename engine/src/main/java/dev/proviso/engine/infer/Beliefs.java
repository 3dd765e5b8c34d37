package dev.proviso.engine.infer;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the program's calls of a function show that its authors believe of the result. */
final class Beliefs {
    private Beliefs() {}

    /** The functions whose pointer some call tests, and no more calls use untested than tested. */
    static Set<Routine> mayReturnNull(Program program) {
        Map<Routine, Integer> balance = new HashMap<>();
        Set<Routine> tested = new HashSet<>();
        for (Routine caller : program.routines()) {
            for (Block block : caller.function().blocks()) {
                for (Instruction instruction : block.instructions()) {
                    if (instruction instanceof Instruction.Call call
                            && call.resultType() instanceof Type.Ptr
                            && call.callee() instanceof Callee.Direct direct
                            && !(block.terminator() instanceof Terminator.Return)) {
                        Routine callee = program.resolve(direct.function(), caller.unit());
                        if (callee != null && Walk.testsPointer(block)) {
                            tested.add(callee);
                        }
                        Optional.ofNullable(callee)
                                .ifPresent(
                                        body -> balance.merge(body, Walk.testsPointer(block) ? 1 : -1, Integer::sum));
                    }
                }
            }
        }
        tested.removeIf(routine -> balance.getOrDefault(routine, 0) < 0);
        return tested;
    }
}
