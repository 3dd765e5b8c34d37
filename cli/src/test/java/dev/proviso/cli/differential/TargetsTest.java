package dev.proviso.cli.differential;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.proviso.cli.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the marked programs that need a cross compiler, which is the second word of each {@code args} file. */
class TargetsTest {
    private static final String FOLDER = "cli/src/test/targets";

    @TestFactory
    Stream<DynamicTest> programs() throws IOException {
        try (Stream<Path> folders = Files.list(Workspace.ROOT.resolve(FOLDER))) {
            return folders
                    .map(folder -> FOLDER + "/" + folder.getFileName())
                    .sorted()
                    .map(name -> DynamicTest.dynamicTest(name, () -> test(name)))
                    .toList()
                    .stream();
        }
    }

    private static void test(String name) {
        Workspace root = new Workspace(Workspace.ROOT);
        String compiler = root.read(name + "/args").split("\\s+", -1)[1];
        assumeTrue(System.getenv("CI") != null
                || root.execute("sh", "-c", "command -v " + compiler).exitCode() == 0);
        root.run("test", "-j1", name).exits(0).prints("1 passed, 0 failed");
    }
}
