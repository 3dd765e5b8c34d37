package dev.proviso.cli.events;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.proviso.cli.Workspace;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.exec.Analyzer;
import dev.proviso.engine.exec.Budgets;
import dev.proviso.engine.exec.EntryResult;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Program;
import dev.proviso.frontend.Frontend;
import dev.proviso.frontend.Lowered;
import dev.proviso.frontend.source.CompileJob;
import dev.proviso.frontend.source.Toolchain;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** A source file whose function {@code f} is explored with a test's own checkers, and no others. */
record Sample(Program program, Function entry) {
    private static final Frontend FRONTEND = new Frontend(new Toolchain(null, List.of()), Set.of(), false);

    static Sample of(Workspace here, String name, String source) {
        Lowered lowered = FRONTEND.lower(new CompileJob(here.write(name, source), here.folder(), List.of(), null));
        assertEquals(List.of(), lowered.problems());
        Program program = Program.link(List.of(lowered.unit()));
        Function entry = program.functions().stream()
                .filter(function -> function.declaration().simpleName().equals("f"))
                .findFirst()
                .orElseThrow();
        return new Sample(program, entry);
    }

    EntryResult explore(Checker... checkers) {
        return explore(Budgets.DEFAULT, checkers);
    }

    EntryResult explore(Budgets budgets, Checker... checkers) {
        EntryResult result = new Analyzer(program, List.of(checkers), budgets).analyze(entry);
        assertNull(result.internalError());
        return result;
    }

    /** The words for each event of a type, in the order of firing. */
    <E extends Event> List<String> trace(Class<E> type, BiFunction<Path, E, String> words, Checker... others) {
        List<String> trace = new ArrayList<>();
        List<Checker> checkers = new ArrayList<>(List.of(others));
        checkers.add(events -> events.on(type, (path, event) -> trace.add(words.apply(path, event))));
        explore(checkers.toArray(Checker[]::new));
        return trace;
    }
}
