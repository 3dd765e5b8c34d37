package dev.proviso.cli.events;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.proviso.cli.Workspace;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How handlers chain: their order, and what one that splits, replaces or ends leaves to the next. */
class SubscriptionsTest {
    private static final Key<String> CHOICES = new Key<>("");

    private Sample sample;

    @BeforeEach
    void oneCall(@TempDir java.nio.file.Path folder) {
        sample = Sample.of(new Workspace(folder), "sample.c", """
                static int g(void) { return 7; }
                int f(void) { return g(); }
                """);
    }

    /** For each path that returns from {@code f}: its choices and its result. */
    private List<String> outcomes(Checker... checkers) {
        return sample
                .trace(
                        Event.FunctionExit.class,
                        (path, event) ->
                                event.scope().depth() > 0 ? "" : path.get(CHOICES) + Explainer.explain(event.result()),
                        checkers)
                .stream()
                .filter(outcome -> !outcome.isEmpty())
                .sorted()
                .toList();
    }

    private static List<Path> split(Path path, String one, String other) {
        Path fork = path.fork();
        path.put(CHOICES, path.get(CHOICES) + one);
        fork.put(CHOICES, fork.get(CHOICES) + other);
        return List.of(path, fork);
    }

    private static Checker returning(int... results) {
        return events -> events.insteadOfCall((path, call) -> {
            List<Path> outcomes = new ArrayList<>();
            for (int result : results) {
                Path outcome = path.fork();
                outcome.setResult(Num.of(result));
                outcomes.add(outcome);
            }
            return outcomes;
        });
    }

    @Test
    void theEventsOfAFollowedCallComeInOrder() {
        List<String> order = new ArrayList<>();
        sample.explore(events -> {
            for (Class<?> type : Event.class.getPermittedSubclasses()) {
                events.on(type.asSubclass(Event.class), (path, event) -> order.add(type.getSimpleName()));
            }
        });
        assertEquals(
                "FunctionEntry Statement BeforeCall FunctionEntry FunctionExit LiveSymbols DeadSymbols AfterCall"
                        + " FunctionExit LiveSymbols DeadSymbols EndOfAnalysis",
                String.join(" ", order));
    }

    @Test
    void handlersRunInTheOrderOfSubscriptionUnlessOneAsksToBeFirst() {
        assertEquals(
                List.of("cab7"),
                outcomes(
                        events -> events.on(
                                Event.BeforeCall.class, (path, event) -> path.put(CHOICES, path.get(CHOICES) + "a")),
                        events -> events.on(
                                Event.BeforeCall.class, (path, event) -> path.put(CHOICES, path.get(CHOICES) + "b")),
                        events -> events.first(
                                Event.BeforeCall.class, (path, event) -> path.put(CHOICES, path.get(CHOICES) + "c"))));
    }

    @Test
    void eachSplitterGetsEveryPathThatTheOneBeforeLeft() {
        assertEquals(
                List.of("ax7", "ay7", "bx7", "by7"),
                outcomes(
                        events -> events.splitBeforeCall((path, event) -> split(path, "a", "b")),
                        events -> events.splitAfterCall((path, event) -> split(path, "x", "y"))));
    }

    @Test
    void theFirstHandlerThatTakesACallReplacesItsBody() {
        Checker declines = events -> events.insteadOfCall((path, call) -> null);
        assertEquals(List.of("7"), outcomes(declines));
        assertEquals(List.of("1", "2"), outcomes(declines, returning(1, 2), returning(3)));
        assertEquals(List.of(), outcomes(returning()));
    }

    @Test
    void anEndedPathReachesNoFurtherHandler() {
        Checker ends = events -> events.on(Event.BeforeCall.class, (path, event) -> path.end());
        assertEquals(List.of(), sample.trace(Event.BeforeCall.class, (path, event) -> "called", ends));
        assertEquals(List.of(), outcomes(ends));
    }
}
