package dev.proviso.cli.events;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.cli.Workspace;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.finding.Finding;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the page on checker events against the interface, and against the checker that it shows. */
class WorkedCheckerTest {
    private static final Workspace PROJECT = new Workspace(Workspace.ROOT);
    private static final String PAGE = PROJECT.read("docs/checker-events.md");

    @TempDir
    Path folder;

    private static String block(String language) {
        Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(PAGE);
        assertTrue(block.find(), language);
        return block.group(1);
    }

    private List<Finding> findings(String source) {
        return Sample.of(new Workspace(folder), "sample.c", source)
                .explore(new DanglingGlobal())
                .findings();
    }

    @Test
    void thePageShowsTheCompiledChecker() {
        String source = PROJECT.read("cli/src/test/java/dev/proviso/cli/events/DanglingGlobal.java");
        assertEquals(source.substring(source.indexOf("/**")), block("java"));
    }

    @Test
    void thePageHasARowForEveryEvent() {
        for (Class<?> event : Event.class.getPermittedSubclasses()) {
            assertTrue(PAGE.contains("\n| `" + event.getSimpleName() + "` |"), event.getSimpleName());
        }
    }

    @Test
    void thePagesProgramGivesThePagesPath() {
        List<String> steps = findings(block("c")).stream()
                .flatMap(finding -> finding.steps().stream())
                .map(step -> step.location().line() + ": " + step.message())
                .toList();
        assertEquals(block("text").lines().toList(), steps);
    }

    @Test
    void aCalleeMayPublishItsCallersVariable() {
        assertEquals(List.of(), findings("""
                int *current;
                static void publish(int *value) { current = value; }
                void f(void) { int value; publish(&value); publish(0); }
                """));
    }
}
