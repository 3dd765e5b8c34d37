package dev.proviso.cli.events;

import static dev.proviso.engine.value.Explainer.explain;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.cli.Workspace;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.exec.Budgets;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When each event fires, and with what. */
class EventsTest {
    @TempDir
    Path folder;

    private Sample c(String source) {
        return Sample.of(new Workspace(folder), "sample.c", source);
    }

    private static String name(Scope scope) {
        return scope.routine().declaration().simpleName();
    }

    private static String words(Value value) {
        return value == null ? "nothing" : explain(value);
    }

    private static List<String> words(List<? extends Value> values) {
        return values.stream().map(Explainer::explain).toList();
    }

    private static String at(Location location) {
        return "line " + location.line() + ": ";
    }

    private static String name(CallSite call) {
        return call == null ? "no call" : call.name();
    }

    @Test
    void functionEntryFiresForTheEntryAndForFollowedCalls() {
        Sample sample = Sample.of(new Workspace(folder), "sample.cpp", """
                struct Box { void put(int value) {} };
                void external(int);
                void f(int n) { Box box; box.put(7); external(8); }
                """);
        assertEquals(
                List.of("f on nothing with [argument 'n']", "put on pointer to local variable 'box' with [7]"),
                sample.trace(
                        Event.FunctionEntry.class,
                        (path, event) -> name(event.scope()) + " on " + words(event.receiver()) + " with "
                                + words(event.arguments())));
    }

    @Test
    void functionExitFiresAtEachReturnButNotWhereTheProcessEnds() {
        Sample sample = c("""
                _Noreturn void stop(void);
                static int seven(void) { return 7; }
                void f(int n) {
                  seven();
                  if (n) stop();
                }
                """);
        assertEquals(
                List.of("line 2: seven gives 7", "line 6: f gives nothing"),
                sample.trace(
                        Event.FunctionExit.class,
                        (path, event) ->
                                at(event.location()) + name(event.scope()) + " gives " + words(event.result())));
    }

    @Test
    void statementFiresForEachInstruction() {
        Sample sample = c("""
                void use(int);
                void f(void) {
                  int x;
                  x = 1;
                  use(x);
                }
                """);
        assertEquals(
                List.of("line 3: Declare", "line 4: Store", "line 5: Call"),
                sample.trace(
                        Event.Statement.class,
                        (path, event) -> at(event.instruction().location())
                                + event.instruction().getClass().getSimpleName()));
    }

    @Test
    void declaredFiresEachTimeThatALocalsLifeBegins() {
        Sample sample = c("""
                void f(int parameter) {
                  static int kept;
                  for (int i = 0; i < 2; i++) {
                    char inner[4];
                  }
                }
                """);
        assertEquals(
                List.of("line 3: i", "line 4: inner", "line 4: inner"),
                sample.trace(
                        Event.Declared.class,
                        (path, event) -> at(event.location()) + event.local().name()));
    }

    private static final String TESTS = """
            void use(int);
            void f(unsigned char n) {
              int known = 3;
              if (known < 5) use(0);
              switch (known) { case 3: use(1); }
              if (n < 10) use(2);
            }
            """;

    @Test
    void branchFiresBeforeEveryTestEvenADecidedOne() {
        assertEquals(
                List.of("line 4: 1", "line 5: 3", "line 6: null"),
                c(TESTS).trace(
                                Event.Branch.class,
                                (path, event) ->
                                        at(event.location()) + path.facts().constant((Num) event.condition())));
    }

    @Test
    void assumptionFiresOnEachSideOfAChoiceOnceItHolds() {
        List<String> trace = c(TESTS).trace(
                        Event.Assumption.class,
                        (path, event) -> at(event.location()) + path.facts().proves(event.condition()) + " "
                                + path.facts().range((Num) path.frame().get(0)));
        assertEquals(List.of("line 6: true [0, 9]", "line 6: true [10, 255]"), trace);
    }

    private static final String ACCESSES = """
            struct Pair { int a, b; };
            void f(struct Pair *from) {
              short cells[4];
              cells[1] = 5;
              int scalar = cells[1];
              struct Pair copy = *from;
            }
            """;

    @Test
    void loadFiresForMemoryAndNotForRegisters() {
        assertEquals(
                List.of(
                        "line 5: 2 bytes at pointer to element 1 of local variable 'cells'",
                        "line 6: 8 bytes at argument 'from'"),
                c(ACCESSES)
                        .trace(
                                Event.Load.class,
                                (path, event) ->
                                        at(event.location()) + event.size() + " bytes at " + explain(event.address())));
    }

    @Test
    void storeFiresForMemoryAndNotForRegisters() {
        assertEquals(
                List.of("line 4: 2 bytes at offset 2", "line 6: 8 bytes at offset 0"),
                c(ACCESSES)
                        .trace(
                                Event.Store.class,
                                (path, event) -> at(event.location()) + event.size() + " bytes at offset "
                                        + event.address().offset()));
    }

    @Test
    void bindFiresForScalarsWhereverTheyLive() {
        assertEquals(
                List.of("line 4: 5 at pointer to element 1 of local variable 'cells'", "line 5: 5 at nothing"),
                c(ACCESSES)
                        .trace(
                                Event.Bind.class,
                                (path, event) -> at(event.location()) + explain(event.value()) + " at "
                                        + words(event.address())));
    }

    @Test
    void undefinedReadFiresOnceForWhatWasNeverWritten() {
        Sample sample = c("""
                int f(void) {
                  int scalar, cells[2];
                  cells[0] = scalar;
                  return cells[0] + cells[1] + scalar;
                }
                """);
        assertEquals(
                List.of("line 3: nothing", "line 4: pointer to element 1 of local variable 'cells'"),
                sample.trace(
                        Event.UndefinedRead.class,
                        (path, event) -> at(event.load().location()) + words(event.address())));
    }

    @Test
    void divisionFiresForIntegersOnly() {
        Sample sample = c("double f(int a, int b, double c) { return a / b + a % 4 + c / b; }");
        assertEquals(
                List.of("argument 'b'", "4"),
                sample.trace(Event.Division.class, (path, event) -> explain(event.divisor())));
    }

    private static final String CALLS = """
            int described(int), external(int);
            static int twice(int n) { return 2 * n; }
            int f(int (*callback)(int)) {
              int (*known)(int) = external;
              return callback(known(twice(described(1))));
            }
            """;

    private static final Checker DESCRIBES = events -> events.insteadOfCall((path, call) -> {
        if (!call.name().equals("'described'")) {
            return null;
        }
        path.setResult(Num.of(20));
        return List.of(path);
    });

    @Test
    void beforeCallNamesTheCalleeOfThisPathAndItsArguments() {
        assertEquals(
                List.of(
                        "'described' [1]",
                        "'twice' [20]",
                        "'external' [40]",
                        "'callback' [value returned by 'external']"),
                c(CALLS).trace(
                                Event.BeforeCall.class,
                                (path, event) -> name(event.call()) + " "
                                        + words(event.call().arguments()),
                                DESCRIBES));
    }

    @Test
    void afterCallTellsTheResultAndHowItCameAbout() {
        assertEquals(
                List.of(
                        "DESCRIBED 20",
                        "FOLLOWED 40",
                        "UNKNOWN value returned by 'external'",
                        "UNKNOWN value returned by 'callback'"),
                c(CALLS).trace(
                                Event.AfterCall.class,
                                (path, event) -> event.handling() + " " + words(path.result()),
                                DESCRIBES));
    }

    @Test
    void escapeFiresForWhatAnUnknownCallCanReach() {
        Sample sample = c("""
                void external(int **);
                static void followed(int **pointer) {}
                void f(int *hidden, int *shown) {
                  followed(&hidden);
                  external(&shown);
                }
                """);
        assertEquals(
                List.of("'external' [pointer to parameter 'shown', argument 'shown']"),
                sample.trace(Event.Escape.class, (path, event) -> name(event.call()) + " " + words(event.values())));
    }

    @Test
    void regionChangeFiresForWhatUnknownCodeMayWrite() {
        Sample sample = c("""
                void external(const int *in, int *out);
                void f(void) {
                  int in = 1, out = 2;
                  external(&in, &out);
                  __asm__("" : "=m"(in));
                }
                """);
        assertEquals(
                List.of("line 4: [pointer to local variable 'out']", "line 5: [pointer to local variable 'in']"),
                sample.trace(
                        Event.RegionChange.class, (path, event) -> at(event.location()) + words(event.pointers())));
    }

    private static final String LIFETIMES = """
            int lost(void), stored(void), returned(void), global;
            static int inner(void) {
              int local = lost(), result = returned();
              global = stored();
              return result;
            }
            void f(void) { inner(); }
            """;

    /** At each return, the functions whose results can still be reached. */
    private List<String> survivors(Map<String, Num> results, Checker other) {
        Checker remembers = events -> events.on(Event.AfterCall.class, (path, event) -> {
            if (event.handling() == Event.Handling.UNKNOWN) {
                results.put(event.call().name(), (Num) path.result());
            }
        });
        return c(LIFETIMES)
                .trace(
                        Event.DeadSymbols.class,
                        (path, event) -> name(event.scope()) + " "
                                + results.keySet().stream()
                                        .filter(call -> event.live()
                                                .contains(results.get(call).asSymbol()))
                                        .toList(),
                        remembers,
                        other);
    }

    @Test
    void deadSymbolsFiresAtEachReturn() {
        assertEquals(
                List.of("inner ['returned', 'stored']", "f ['stored']"),
                survivors(new LinkedHashMap<>(), events -> {}));
    }

    @Test
    void liveSymbolsLetsACheckerKeepAValue() {
        Map<String, Num> results = new LinkedHashMap<>();
        Checker keeps = events ->
                events.on(Event.LiveSymbols.class, (path, event) -> event.live().add(results.get("'lost'")));
        assertEquals(
                List.of("inner ['lost', 'returned', 'stored']", "f ['lost', 'stored']"), survivors(results, keeps));
    }

    @Test
    void endOfAnalysisFiresOnceAndTellsWhetherTheBudgetSufficed() {
        Sample sample = c("void use(int); void f(int n) { if (n) use(1); " + "use(2);".repeat(500) + " }");
        List<Boolean> outOfBudget = new ArrayList<>();
        Checker checker =
                events -> events.on(Event.EndOfAnalysis.class, (path, event) -> outOfBudget.add(event.outOfBudget()));
        sample.explore(checker);
        assertTrue(sample.explore(new Budgets(100, 2), checker).outOfBudget());
        assertEquals(List.of(false, true), outOfBudget);
    }
}
