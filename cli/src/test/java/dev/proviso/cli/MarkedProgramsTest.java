package dev.proviso.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.proviso.cli.marks.TestProgram;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Runs every marked program of the project through {@code proviso test}. {@code -Dprograms=TEXT} keeps those whose path
 * holds the text.
 */
class MarkedProgramsTest {
    private static final List<String> FOLDERS =
            List.of("cli/src/test/programs", "configs/src/test/programs", "examples");

    @TestFactory
    @Execution(ExecutionMode.CONCURRENT)
    Stream<DynamicTest> programs() {
        String filter = System.getProperty("programs", "");
        List<Path> folders = FOLDERS.stream()
                .map(Workspace.ROOT::resolve)
                .filter(Files::isDirectory)
                .toList();
        List<TestProgram> programs = TestProgram.find(folders).stream()
                .filter(program -> name(program.path()).contains(filter))
                .toList();
        assertFalse(programs.isEmpty(), "no program's path holds '" + filter + "'");
        return programs.stream().map(program -> DynamicTest.dynamicTest(name(program.path()), () -> test(program)));
    }

    private static void test(TestProgram program) {
        Stream<String> sources = program.sources().stream().map(MarkedProgramsTest::name);
        new Workspace(Workspace.ROOT)
                .run(Stream.concat(Stream.of("test", "-j1"), sources).toArray(String[]::new))
                .exits(0)
                .prints("1 passed, 0 failed");
    }

    private static String name(Path path) {
        return Workspace.ROOT.relativize(path).toString();
    }
}
