package dev.proviso.rules.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.rules.Fixtures;
import dev.proviso.rules.model.RuleSet;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rule files as people save them mean the same as clean ones. */
class SavedFormsTest {
    private static final String MESSAGE = "Donn\u00e9es \u2013 \u20ac";
    private static final String CLEAN = """
            sinks:
              - id: sql
                call: {name: db_exec, args: 2}
                at: arg1
                cwe: 89
                message: MESSAGE
              - id: sql
                call: db_query(conn, sql)
                at: arg1
            """.replace("MESSAGE", MESSAGE);

    @TempDir
    Path folder;

    private void assertSame(byte[] saved) throws IOException {
        assertSame(saved, List.of());
    }

    private void assertSame(byte[] saved, List<String> warnings) throws IOException {
        Files.write(folder.resolve("rules.yaml"), saved);
        LoadResult result = RuleLoader.load(List.of("rules.yaml"), folder);
        assertEquals(
                warnings,
                result.mistakes().stream()
                        .map(m -> m.severity() + " " + m.place() + " " + m.message())
                        .toList());
        RuleSet rules = result.rules();
        assertEquals(Fixtures.meaning(Fixtures.sound(Fixtures.load(CLEAN))), Fixtures.meaning(rules));
        assertEquals(MESSAGE, rules.checks().get("sql").message());
        assertEquals(89, rules.checks().get("sql").cwe());
    }

    private void assertSame(String saved) throws IOException {
        assertSame(saved.replace("MESSAGE", MESSAGE).getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void encodingsAndLineEnds(String name) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String text = CLEAN.replace("\n", end);
            assertSame(
                    text.getBytes(Charset.forName(name)),
                    name.startsWith("UTF")
                            ? List.of()
                            : List.of(
                                    "WARNING rules.yaml:6:18 the byte 0xE9 is not valid UTF-8, so the whole file is read as Windows-1252; save it as UTF-8"));
            if (name.startsWith("UTF")) {
                assertSame(("\uFEFF" + text).getBytes(Charset.forName(name)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"'89'", "\"89\"", "0x59", "CWE-89", "CWE-089", "089", "!!str 89", "\t89", "89\t# tab"})
    void numbers(String cwe) throws IOException {
        assertSame(CLEAN.replace("89", cwe).replace("args: 2", "args: '0x2'"));
    }

    @Test
    void anchorsAndMergeKeys() throws IOException {
        assertSame("""
                x-common: &common {id: overridden, at: &second arg1}
                sinks:
                  - <<: *common
                    id: sql
                    call: {name: db_exec, args: 2}
                    cwe: 89
                    message: MESSAGE
                  - <<: [{id: sql}, *common]
                    call: db_query(conn, sql)
                    at: *second
                """);
    }

    @Test
    void severalDocuments() throws IOException {
        assertSame("%YAML 1.2\n---\n"
                + CLEAN.replace("  - id: sql\n    call: db_q", "---\n---\nsinks:\n  - id: sql\n    call: db_q")
                + "...\n");
    }

    @Test
    void jsonWithTabs() throws IOException {
        assertSame("""
                {
                \t"sinks":[
                \t\t{"id":"sql","call":{"name":"db_exec","args":2},"at":"arg1","cwe":89,"message":"MESSAGE"},
                \t\t{"id": "sql", "call": "db_query(conn, sql)", "at": ["arg1"]}
                \t]
                }
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "# a comment\n", "---\n", "{}", "version: 1\nsinks:\n"})
    void anEmptyFileGetsAWarning(String text) {
        LoadResult result = Fixtures.load(text);
        assertFalse(result.hasErrors());
        assertTrue(Fixtures.rendered(result).startsWith("rules.yaml:1:1: warning: this file is empty"));
    }
}
