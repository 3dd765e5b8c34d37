package dev.proviso.rules.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import dev.proviso.rules.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each faulty file gives a mistake with the marked words on each marked line, and none elsewhere. */
class MistakesTest {
    private static final Pattern MARK = Pattern.compile("# (error|warning): \"(.*)\"$");

    static List<Path> files() throws IOException {
        return Fixtures.yamlFiles(Fixtures.FILES.resolve("faulty"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void mistakesEqualTheMarks(Path file) throws IOException {
        LoadResult result = RuleLoader.load(List.of(file.getFileName().toString()), file.getParent());
        List<String> lines = Files.readAllLines(file);
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            int line = i + 1;
            Matcher mark = MARK.matcher(lines.get(i));
            List<Mistake> here = result.mistakes().stream()
                    .filter(m -> m.place().line() == line)
                    .toList();
            boolean holds = mark.find()
                    ? here.stream()
                            .anyMatch(m -> m.severity().name().equalsIgnoreCase(mark.group(1))
                                    && m.message().contains(mark.group(2)))
                    : here.isEmpty();
            if (!holds) {
                faults.add(file.getFileName() + ":" + line + ": "
                        + here.stream().map(Mistake::message).toList());
            }
        }
        assertEquals(List.of(), faults);
        assertTrue(result.hasErrors());
    }

    @Test
    void theCaretStandsUnderTheFaultInsideAQuotedValue() {
        assertEquals(
                """
                rules.yaml:3:23: error: '=' does not compare; did you mean '=='?
                    3 |     requires: "!a & b = 1"
                      |                       ^""", Fixtures.rendered(Fixtures.load("summaries:\n  - call: f(a, b)\n    requires: \"!a & b = 1\"\n")));
    }

    @Test
    void aRuleFileCannotSteerTheTerminal() {
        String said = Fixtures.rendered(Fixtures.load("\"\\e[2Jkey\": \u202e1\n"));
        assertTrue(said.contains("unknown key '?[2Jkey'"), said);
        assertFalse(said.contains("\u001b") || said.contains("\u202e"), said);
    }

    @Test
    void aLongLineIsCutAroundTheCaret() {
        List<String> said = Fixtures.rendered(Fixtures.load("{" + " ".repeat(5000) + "\"sinkz\": []}"))
                .lines()
                .toList();
        assertTrue(said.get(1).length() < 200, said.get(1));
        assertEquals(said.get(1).indexOf("\"sinkz"), said.get(2).indexOf('^'));
    }
}
