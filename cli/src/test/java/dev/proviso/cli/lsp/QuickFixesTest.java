package dev.proviso.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.proviso.cli.Workspace;
import dev.proviso.driver.input.SourceChoice;
import dev.proviso.driver.pipeline.Pipeline;
import dev.proviso.driver.pipeline.Request;
import dev.proviso.driver.pipeline.RuleChoice;
import dev.proviso.driver.pipeline.Settings;
import dev.proviso.driver.pipeline.Workers;
import dev.proviso.driver.progress.Progress;
import dev.proviso.driver.report.Shard;
import dev.proviso.driver.triage.Triage;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuickFixesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "void f(void) {\r\n\trun(input());\r\n}\r\n",
                "void f(void) { /* a comment\n that ends here */ run(input());\n}\n",
                "void f(void) { \\\n run(input()); \\\n}\n",
                "int f(int x) {\n  // proviso-ignore: division-by-zero on purpose\n  run(input()); return x / 0;\n}\n"
            })
    void theCommentSuppressesItsFindingAndSpoilsNothing(String code, @TempDir Path folder) {
        Workspace here = new Workspace(folder).withRules();
        String text = Workspace.API + code;
        Path file = here.write("a.c", text);
        Request request = new Request(
                folder,
                folder,
                new RuleChoice(List.of(), true),
                SourceChoice.of(List.of("a.c"), List.of()),
                Settings.DEFAULT,
                Shard.WHOLE);
        var analysis = new Pipeline(request, new Workers(1, Progress.SILENT), mistake -> {}).run();
        QuickFixes fixes = new QuickFixes(Triage.of(analysis, null), new Diagnostics(folder, new Buffers()));
        Range all = new Range(new Position(0, 0), new Position(9, 0));
        TextEdit edit = fixes.at(file, new Buffers.Buffer("uri", text, false), all)
                .get(0)
                .getEdit()
                .getChanges()
                .get("uri")
                .get(0);

        String[] lines = text.split("(?<=\n)", -1);
        Position at = edit.getRange().getStart();
        lines[at.getLine()] = new StringBuilder(lines[at.getLine()])
                .insert(at.getCharacter(), edit.getNewText())
                .toString();
        here.write("a.c", String.join("", lines));
        here.run("check", "a.c").exits(0).says("suppressed", "Not analysed: nothing");
        assertEquals(List.of(), fixes.at(file, new Buffers.Buffer("uri", "int rewritten;\n", true), all));
    }

    @Test
    void editorsSpellAFileInSeveralWays() {
        for (String uri : List.of("file:///a%20b/%C3%BC.c", "file:///a b/ü.c", "file:/a%20b/./ü.c")) {
            assertEquals(Path.of("/a b/ü.c"), Buffers.path(uri), uri);
        }
        assertNull(Buffers.path("untitled:1"));
    }
}
