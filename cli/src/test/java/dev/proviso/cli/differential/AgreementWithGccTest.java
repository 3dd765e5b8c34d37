package dev.proviso.cli.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.checkers.CheckerOptions;
import dev.proviso.checkers.Checkers;
import dev.proviso.engine.exec.Analyzer;
import dev.proviso.engine.exec.Budgets;
import dev.proviso.engine.exec.EntryResult;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.program.Program;
import dev.proviso.frontend.Choice;
import dev.proviso.frontend.Frontend;
import dev.proviso.frontend.Lowered;
import dev.proviso.frontend.source.CompileJob;
import dev.proviso.frontend.source.Problem;
import dev.proviso.frontend.source.Toolchain;
import dev.proviso.rules.load.RuleLoader;
import dev.proviso.rules.model.RuleSet;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random programs run under gcc and under the engine, which must allow every value that the real run shows: on some
 * path it has that value there, or a range that holds it. {@code -Dproviso.seeds=N} runs more, starting at
 * {@code -Dproviso.firstSeed}.
 */
class AgreementWithGccTest {
    private static final int SEEDS = Integer.getInteger("proviso.seeds", 30);
    private static final int FIRST_SEED = Integer.getInteger("proviso.firstSeed", 0);

    /** The engine may quietly stop among repeating paths after this many steps, and never before. */
    private static final int EXHAUSTIVE_STEPS = 20_000;

    private static final Budgets BUDGETS = new Budgets(200 * EXHAUSTIVE_STEPS, Budgets.DEFAULT.maxLoop());

    @TempDir
    Path folder;

    private final Frontend frontend = new Frontend(new Toolchain(null, List.of()), Set.of(), false, Choice.BUILTIN);
    private final RuleSet noRules = RuleLoader.load(List.of(), Path.of(".")).rules();
    private final List<String> disagreements = new ArrayList<>();
    private int compared;
    private int known;
    private int outOfBudget;

    @Test
    void theEngineAllowsEveryRealValue() throws Exception {
        compareAll(".c", RandomProgram::of, 0.4);
    }

    @Test
    void objectsOfCxxLiveAndDieInTheRealOrder() throws Exception {
        compareAll(".cpp", RandomCxxProgram::of, 0.7);
    }

    private void compareAll(String ending, LongFunction<String> programs, double leastKnown) throws Exception {
        for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
            compare(seed, Files.writeString(folder.resolve("seed" + seed + ending), programs.apply(seed)));
        }
        String counts = "%d programs, %d over budget; %d places compared, %d known on every path, %d disagreements"
                .formatted(SEEDS, outOfBudget, compared, known, disagreements.size());
        System.out.println(counts);
        assertEquals("", String.join("\n", disagreements), counts);
        assertTrue(outOfBudget <= SEEDS / 3, counts);
        assertTrue(known >= compared * leastKnown, counts);
    }

    private void compare(int seed, Path file) throws Exception {
        Map<Integer, Set<BigInteger>> real = runUnderGcc(file);
        FutureTask<EntryResult> analysis = new FutureTask<>(() -> analyse(file));
        new Thread(null, analysis, "analysis", 512L << 20).start();
        EntryResult result = analysis.get();
        assertNull(result.internalError(), "seed " + seed);
        if (result.outOfBudget() || result.steps() >= EXHAUSTIVE_STEPS) {
            // The real path may be one that was never finished.
            outOfBudget++;
            return;
        }
        Map<Integer, Claims> claimed = new TreeMap<>();
        for (Finding finding : result.findings()) {
            if (finding.check().equals("debug")) {
                claimed.computeIfAbsent(finding.location().line(), line -> new Claims())
                        .add(finding.message());
            } else if (!finding.check().equals("use-after-move")) {
                // The programs read moved objects on purpose.
                disagreements.add("%s:%d: a false finding: %s"
                        .formatted(keep(file), finding.location().line(), finding.message()));
            }
        }
        for (var place : real.entrySet()) {
            Claims claims = claimed.getOrDefault(place.getKey(), new Claims());
            compared++;
            known += claims.areConstant() ? 1 : 0;
            for (BigInteger value : place.getValue()) {
                if (!claims.allow(value)) {
                    disagreements.add(
                            "%s:%d: gcc shows %s, the engine %s".formatted(keep(file), place.getKey(), value, claims));
                    return;
                }
            }
        }
    }

    private static Path keep(Path file) throws IOException {
        Path kept = Files.createDirectories(Path.of("target", "disagreements")).resolve(file.getFileName());
        return Files.writeString(kept, Files.readString(file));
    }

    private EntryResult analyse(Path file) throws IOException {
        Lowered lowered = frontend.lower(new CompileJob(file, folder, List.of(), null));
        for (Problem problem : lowered.problems()) {
            disagreements.add(
                    "%s:%d: %s".formatted(keep(file), problem.location().line(), problem.message()));
        }
        Program program = Program.link(List.of(lowered.unit()));
        Checkers checkers = Checkers.compile(noRules, program, new CheckerOptions(Set.of(), true, false));
        Function run = program.functions().stream()
                .filter(function -> function.declaration().simpleName().equals("run"))
                .findFirst()
                .orElseThrow();
        return new Analyzer(program, checkers.list(), BUDGETS).analyze(run);
    }

    /** The values that each line showed. The sanitizer's traps hold the generator to its promise. */
    private Map<Integer, Set<BigInteger>> runUnderGcc(Path file) throws Exception {
        boolean c = file.toString().endsWith(".c");
        String program = folder.resolve("program").toString();
        execute(
                c ? "gcc" : "g++",
                "-w",
                "-DNATIVE",
                // The checks of an object's type misjudge a call through a pointer to a base's method.
                c ? "-fsanitize=undefined" : "-fsanitize=signed-integer-overflow,bounds,null,return",
                "-fsanitize-undefined-trap-on-error",
                "-o",
                program,
                file.toString());
        Map<Integer, Set<BigInteger>> values = new TreeMap<>();
        for (String line : execute(program)) {
            int space = line.indexOf(' ');
            values.computeIfAbsent(Integer.valueOf(line.substring(0, space)), unused -> new TreeSet<>())
                    .add(new BigInteger(line.substring(space + 1)));
        }
        return values;
    }

    private List<String> execute(String... command) throws Exception {
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertTrue(process.waitFor(60, TimeUnit.SECONDS), command[0] + " hangs");
        } finally {
            process.destroyForcibly();
        }
        List<String> lines = Files.readAllLines(output);
        assertEquals(
                0, process.exitValue(), () -> List.of(command) + " " + lines.subList(0, Math.min(10, lines.size())));
        return lines;
    }
}
