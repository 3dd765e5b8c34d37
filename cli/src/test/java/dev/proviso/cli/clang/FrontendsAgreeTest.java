package dev.proviso.cli.clang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import dev.proviso.cli.marks.TestProgram;
import dev.proviso.driver.input.ShellWords;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * A marked C++ program gives the same findings under both front ends: the check, the line, the function, the message and
 * the fingerprint. {@code -Dproviso.frontends=REGEX} compares the programs whose path it is found in, and {@code .} all.
 */
class FrontendsAgreeTest {
    private static final String SAMPLE = "frontend/abi|taint/callbacks|authoring/attributes";
    private static final boolean IS_SAMPLE = System.getProperty("proviso.frontends") == null;

    @TestFactory
    Stream<DynamicTest> programs() {
        String chosen = ".*(" + System.getProperty("proviso.frontends", SAMPLE) + ").*";
        List<Path> folders = Stream.of("cli/src/test/programs", "configs/src/test/programs", "examples")
                .map(Workspace.ROOT::resolve)
                .filter(Files::isDirectory)
                .toList();
        List<TestProgram> programs = TestProgram.find(folders).stream()
                .filter(program -> name(program).matches(chosen))
                .filter(program -> program.sources().stream()
                        .anyMatch(file -> file.toString().endsWith(".cpp")))
                .toList();
        assertFalse(programs.isEmpty(), "no C++ program's path matches " + chosen);
        return programs.stream().map(program -> DynamicTest.dynamicTest(name(program), () -> compare(program)));
    }

    private static String name(TestProgram program) {
        return Workspace.ROOT.relativize(program.path()).toString();
    }

    private static void compare(TestProgram program) {
        Installed.need(Installed.OLDEST);
        Installed.need(Installed.NEWEST);
        Workspace folder = new Workspace(program.folder());
        List<String> words =
                new ArrayList<>(program.sources().stream().map(Path::toString).toList());
        if (Files.exists(folder.path("args"))) {
            words.addAll(ShellWords.split(folder.read("args"), ShellWords.Quoting.POSIX));
        } else if (Files.exists(folder.path("rules.yaml"))) {
            words.addAll(List.of("--rules", "rules.yaml"));
        }
        for (String option : List.of("--compiler", "--frontend")) {
            int at = words.indexOf(option);
            if (at >= 0) {
                words.subList(at, at + 2).clear();
            }
        }
        Run builtIn = check(folder, words, "--frontend", "builtin");
        for (String clang : List.of(Installed.NEWEST, Installed.OLDEST)) {
            Run read = check(folder, words, "--frontend", "clang", "--compiler", clang);
            assumeTrue(IS_SAMPLE || !read.err().contains("did not read"), read::err);
            read.says("C++ read by: Clang " + clang.substring(clang.indexOf('-') + 1), "Not analysed: nothing");
            assertEquals(String.join("\n", findings(builtIn)), String.join("\n", findings(read)), clang);
        }
    }

    private static Run check(Workspace folder, List<String> words, String... options) {
        List<String> command = new ArrayList<>(List.of("check", "-j1", "--no-cache", "--format", "sarif"));
        command.addAll(List.of(options));
        command.addAll(words);
        return folder.run(command.toArray(String[]::new));
    }

    private static Set<String> findings(Run run) {
        Set<String> findings = new TreeSet<>();
        for (JsonElement element : run.sarif().getAsJsonArray("results")) {
            JsonObject result = element.getAsJsonObject();
            JsonObject location = result.getAsJsonArray("locations").get(0).getAsJsonObject();
            JsonObject place = location.getAsJsonObject("physicalLocation");
            findings.add(String.join(
                    " ",
                    place.getAsJsonObject("artifactLocation").get("uri").getAsString(),
                    place.getAsJsonObject("region").get("startLine").getAsString(),
                    result.get("ruleId").getAsString(),
                    String.valueOf(location.get("logicalLocations")),
                    result.get("message").toString(),
                    result.getAsJsonObject("partialFingerprints")
                            .get("proviso/v1")
                            .getAsString()));
        }
        return findings;
    }
}
