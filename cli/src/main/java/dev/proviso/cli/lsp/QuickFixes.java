package dev.proviso.cli.lsp;

import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Result;
import dev.proviso.driver.triage.IgnoreComments;
import dev.proviso.engine.ir.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Offers the comment that suppresses a finding of one report. */
record QuickFixes(Report report, Diagnostics diagnostics) {
    private static final String REASON = "TODO: say why";
    /** A line that begins within a comment. */
    private static final Pattern CLOSES_COMMENT = Pattern.compile("(?:(?!/\\*|\").)*?\\*/");

    List<CodeAction> at(Path file, Buffers.Buffer buffer, Range range) {
        List<String> lines = buffer.text().lines().toList();
        Map<List<Object>, CodeAction> actions = new LinkedHashMap<>();
        for (Result result :
                report.results().stream().flatMap(Result::ungrouped).toList()) {
            String check = result.finding().check();
            Location at = result.finding().location();
            int line = file.equals(diagnostics.file(at)) ? lineNow(at, lines) : -1;
            if (line >= 0
                    && line <= range.getEnd().getLine()
                    && range.getStart().getLine() <= line + Math.max(0, at.endLine() - at.line())) {
                CodeAction action = new CodeAction("Suppress '" + check + "' here with a comment");
                action.setKind(CodeActionKind.QuickFix);
                action.setDiagnostics(shown(file, at, check));
                action.setEdit(
                        new WorkspaceEdit(Map.of(buffer.uri(), List.of(comment(check, line, lines, buffer.text())))));
                actions.putIfAbsent(List.of(check, line), action);
            }
        }
        return new ArrayList<>(actions.values());
    }

    private List<Diagnostic> shown(Path file, Location at, String check) {
        return diagnostics.byFile.getOrDefault(file, List.of()).stream()
                .filter(one -> one.getRange().equals(Diagnostics.range(at))
                        && one.getCode() != null
                        && check.equals(one.getCode().getLeft()))
                .toList();
    }

    /** The nearest line, from 0, that reads as the finding's did when it was saved; -1 if it has been edited. */
    private int lineNow(Location at, List<String> lines) {
        String saved = report.analysis().excerpts().line(at).strip();
        for (int away = 0; away <= lines.size() + at.line(); away++) {
            for (int line : new int[] {at.line() - 1 + away, at.line() - 1 - away}) {
                if (line >= 0 && line < lines.size() && lines.get(line).strip().equals(saved)) {
                    return line;
                }
            }
        }
        return -1;
    }

    /** On a line of its own, unless that would part a continued line or fall into another comment. */
    private static TextEdit comment(String check, int line, List<String> lines, String whole) {
        String comment = "/* " + IgnoreComments.WORD + ": " + check + " " + REASON + " */";
        String text = lines.get(line);
        boolean within = (line > 0 && lines.get(line - 1).endsWith("\\"))
                || CLOSES_COMMENT.matcher(text).lookingAt();
        if (within) {
            Position end = new Position(line, text.length() - (text.endsWith("\\") ? 1 : 0));
            return new TextEdit(new Range(end, end), " " + comment);
        }
        String indent = text.substring(0, text.length() - text.stripLeading().length());
        Position start = new Position(line, 0);
        return new TextEdit(new Range(start, start), indent + comment + (whole.contains("\r\n") ? "\r\n" : "\n"));
    }
}
