package dev.proviso.cli.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.cli.Workspace;
import dev.proviso.engine.infer.Inference;
import dev.proviso.engine.infer.Scheduler;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Knowledge;
import dev.proviso.engine.summary.Library;
import dev.proviso.engine.summary.Place;
import dev.proviso.engine.summary.Reach;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.frontend.Frontend;
import dev.proviso.frontend.source.CompileJob;
import dev.proviso.frontend.source.Toolchain;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No real run does what a summary, a caller's range or a member's range rules out. {@code -Dproviso.seeds=N} runs more programs. */
class InferenceAgreesWithGccTest {
    private static final int SEEDS = Integer.getInteger("proviso.seeds", 30);
    private static final Frontend FRONTEND = new Frontend(new Toolchain(null, List.of()), Set.of(), false);

    private final List<String> violations = new ArrayList<>();
    private int compared;
    private int narrow;

    @Test
    void inferenceAllowsEveryRealRun(@TempDir Path folder) {
        Workspace here = new Workspace(folder);
        for (int seed = 0; seed < SEEDS; seed++) {
            Path source = here.write("p.c", RandomLibrary.source(seed));
            // A run ends at its first signed overflow, which the analysis takes not to happen.
            here.execute(
                            "gcc",
                            "-w",
                            "-DTRACE",
                            "-fsanitize=signed-integer-overflow",
                            "-fsanitize-undefined-trap-on-error",
                            "-o",
                            "p",
                            "p.c")
                    .exits(0);
            Program program = Program.link(List.of(FRONTEND.lower(new CompileJob(source, folder, List.of(), null))
                    .unit()));
            Knowledge knowledge = Inference.of(program, Library.NONE, Scheduler.SERIAL);
            for (String line :
                    new LinkedHashSet<>(here.execute("./p").out().lines().toList())) {
                if (!allows(program, knowledge, line.split(" "))) {
                    violations.add("seed " + seed + ": " + line);
                }
            }
        }
        System.out.printf(
                "%d programs; %d observations, %d of them where inference rules something out%n",
                SEEDS, compared, narrow);
        assertEquals(List.of(), violations);
        assertTrue(narrow > compared / 10, "inference says too little for this test to mean anything");
    }

    private boolean allows(Program program, Knowledge knowledge, String[] words) {
        Routine routine = program.routines().stream()
                .filter(each -> each.declaration().simpleName().equals("f" + words[1]))
                .findFirst()
                .orElseThrow();
        int index = Integer.parseInt(words[2]);
        BigInteger value = new BigInteger(words[3]);
        FunctionSummary summary = knowledge.inferred(routine);
        compared++;
        return switch (words[0]) {
            case "P" ->
                holds(
                        knowledge.parameters(routine).get(index).possible(),
                        routine.parameters().get(index).type(),
                        value);
            case "R" -> holds(summary.result(), routine.declaration().returnType(), value);
            case "O" -> (summary.effects().writes() & Reach.direct(index)) != 0;
            case "N" -> (summary.dereferences() & Reach.direct(index)) == 0;
            default -> {
                Place place = place(program, routine, RandomLibrary.PLACES.get(index));
                boolean spared = place == null || knowledge.of(routine).spares(place);
                narrow += spared ? 1 : 0;
                yield !(spared && words[0].equals("W"))
                        && (place == null || knowledge.held(place).seen().contains(value));
            }
        };
    }

    private boolean holds(RangeSet allowed, Type type, BigInteger value) {
        if (type instanceof Type.Int integer) {
            narrow += allowed.containsAll(RangeSet.of(integer)) ? 0 : 1;
            return allowed.contains(value);
        }
        return value.signum() == 0 ? allowed.contains(value) : !allowed.equals(RangeSet.ZERO);
    }

    /** Null for a variable that the program does not use. */
    private static Place place(Program program, Routine routine, String name) {
        Field member = ((RecordType) ((Type.Ptr) routine.parameters().get(0).type()).target()).field(name);
        return member != null
                ? Place.of(member)
                : program.units().get(0).variables().stream()
                        .filter(variable -> variable.displayName().equals(name))
                        .map(Place::of)
                        .findFirst()
                        .orElse(null);
    }
}
