package dev.proviso.cli.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import dev.proviso.cli.Main;
import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import dev.proviso.cli.console.Console;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs every example of the pages on rules. A block with {@code file=NAME} is written to the page's folder ({@code
 * append=NAME} adds to one), where {@code console} blocks run; in those, a line of three dots stands for any lines. Any
 * other block of C is a marked test of the block of YAML before it.
 */
class RuleDocsTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)(?: (file|append)=(\\S+))?\\n(.*?)^```$");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tutorial",
                "authoring",
                "rule-reference",
                "taint-rules",
                "summary-rules",
                "resource-rules",
                "loan-rules",
                "policy-rules",
                "project",
                "checks",
                "other-formats"
            })
    void everyExampleRuns(String page, @TempDir Path folder) {
        Workspace shared = new Workspace(folder.resolve("page"));
        shared.write(".keep", "");
        Matcher block = BLOCK.matcher(new Workspace(Workspace.ROOT).read("docs/" + page + ".md"));
        List<String> faults = new ArrayList<>();
        String rules = null;
        int examples = 0;
        while (block.find()) {
            String language = block.group(1);
            String text = block.group(4);
            if (block.group(3) != null) {
                shared.write(
                        block.group(3), (block.group(2).equals("append") ? shared.read(block.group(3)) : "") + text);
            } else if (language.equals("console")) {
                session(text, shared, faults);
                examples++;
            } else if (language.equals("yaml")) {
                assertNull(rules, "no program tests these rules");
                rules = text;
            } else if (!language.equals("sh")) {
                markedTest(
                        rules,
                        "example." + language,
                        text,
                        new Workspace(folder.resolve("example" + examples++)),
                        faults);
                rules = null;
            }
        }
        assertNull(rules, "no program tests these rules");
        assertTrue(examples > 0);
        assertEquals("", String.join("\n", faults));
    }

    private static void markedTest(String rules, String name, String program, Workspace own, List<String> faults) {
        own.write(name, program);
        List<Run> runs = new ArrayList<>();
        if (rules != null) {
            own.write("proviso.yaml", rules);
            runs.add(own.run("validate", "--against", name));
        }
        runs.add(own.run("test", name));
        assertTrue(program.contains("expect: "), program);
        runs.stream().filter(run -> run.exitCode() != 0).forEach(run -> faults.add(program + run.out() + run.err()));
    }

    private static void session(String text, Workspace here, List<String> faults) {
        for (String step : text.substring(2).split("(?m)^\\$ ", -1)) {
            String command = step.substring(0, step.indexOf('\n'));
            String said = run(List.of(command.split(" ")), here);
            String expected = step.lines()
                    .skip(1)
                    .map(line -> line.equals("...") ? "(?:.*\\n)*" : Pattern.quote(line) + "\\n")
                    .collect(Collectors.joining());
            if (!Pattern.matches(expected, said)) {
                faults.add("$ " + command + "\n" + said);
            }
        }
    }

    /** What a terminal shows. */
    private static String run(List<String> words, Workspace here) {
        if (words.get(0).equals("cat")) {
            return here.read(words.get(1));
        }
        assertEquals("proviso", words.get(0));
        int arrow = words.indexOf(">");
        StringWriter terminal = new StringWriter();
        StringWriter out = arrow < 0 ? terminal : new StringWriter();
        Main.run(
                words.subList(1, arrow < 0 ? words.size() : arrow),
                new Console(here.folder(), new PrintWriter(out), new PrintWriter(terminal), Map.of(), Set.of()));
        if (arrow >= 0) {
            here.write(words.get(arrow + 1), out.toString());
        }
        return terminal.toString();
    }
}
