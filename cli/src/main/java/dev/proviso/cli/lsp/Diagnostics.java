package dev.proviso.cli.lsp;

import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Result;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.ir.Location;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.model.Severity;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** Gathers findings, gaps and mistakes as the protocol's diagnostics, by file. */
final class Diagnostics {
    private static final String SOURCE = "proviso";
    private static final Pattern RULE_PLACE = Pattern.compile("(.+):(\\d{1,9}):(\\d{1,9})");
    private static final Pattern WORD = Pattern.compile("[\\w-]+|.");

    final Map<Path, List<Diagnostic>> byFile = new LinkedHashMap<>();
    /** What stands in no file. */
    final List<String> unplaced = new ArrayList<>();

    private final Path folder;
    private final Buffers buffers;

    Diagnostics(Path folder, Buffers buffers) {
        this.folder = folder;
        this.buffers = buffers;
    }

    /** One for the finding, with its path, and one for each other fault of the same cause. */
    void add(Result result) {
        Finding finding = result.finding();
        List<DiagnosticRelatedInformation> path = new ArrayList<>();
        result.path().forEach(step -> relate(path, step.location(), step.message()));
        finding.others().forEach(other -> relate(path, other.location(), "Also here: " + other.message()));
        Matcher rule = RULE_PLACE.matcher(finding.rule());
        if (rule.matches()) {
            int line = Integer.parseInt(rule.group(2));
            int column = Integer.parseInt(rule.group(3));
            relate(path, new Location(rule.group(1), line, column, line, column), "The rule is written here");
        }
        String message = Stream.concat(Stream.of(finding.message()), result.caveats().stream())
                .map(Words::inert)
                .collect(Collectors.joining("\n"));
        Diagnostic diagnostic = add(finding.location(), result.check().severity(), message);
        diagnostic.setCode(finding.check());
        diagnostic.setRelatedInformation(path);
        result.members().forEach(this::add);
    }

    void add(Gap gap) {
        String message = (gap.kind().leavesCodeOut() ? "Not analysed: " : "") + Words.inert(gap.describe());
        Diagnostic diagnostic = add(gap.location(), gap.kind().severity(), message);
        if (gap.kind().severity() == Severity.NOTE) {
            diagnostic.setSeverity(DiagnosticSeverity.Hint);
        }
    }

    /** It covers the word at its place. A mistake counts columns in code points, the protocol in UTF-16 units. */
    void add(Mistake mistake) {
        String text = mistake.sourceLine();
        int column = Math.max(0, mistake.place().column() - 1);
        int start = text.isEmpty()
                ? column
                : text.offsetByCodePoints(0, Math.min(column, text.codePointCount(0, text.length())));
        Matcher word = WORD.matcher(text);
        int end = start < text.length() && word.find(start) ? word.end() : start;
        int line = mistake.place().line();
        add(
                new Location(mistake.place().file(), line, start + 1, line, end + 1),
                mistake.severity(),
                Words.inert(mistake.message()));
    }

    private Diagnostic add(Location at, Severity severity, String message) {
        DiagnosticSeverity level =
                switch (severity) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case NOTE -> DiagnosticSeverity.Information;
                };
        Diagnostic diagnostic = new Diagnostic(range(at), message, level, SOURCE);
        Path file = file(at);
        if (file == null) {
            unplaced.add(at.file().isEmpty() ? message : Words.inert(Words.place(at)) + ": " + message);
        } else {
            byFile.computeIfAbsent(file, unused -> new ArrayList<>()).add(diagnostic);
        }
        return diagnostic;
    }

    private void relate(List<DiagnosticRelatedInformation> path, Location at, String message) {
        Path file = file(at);
        if (file != null) {
            var place = new org.eclipse.lsp4j.Location(buffers.uri(file), range(at));
            path.add(new DiagnosticRelatedInformation(place, Words.inert(message)));
        }
    }

    /** Null for what is no file, such as a bundled pack. */
    @Nullable
    Path file(Location at) {
        try {
            Path file = folder.resolve(at.file()).normalize();
            return buffers.open.containsKey(file) || Files.isRegularFile(file) ? file : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }

    static Range range(Location at) {
        Position start = new Position(Math.max(0, at.line() - 1), Math.max(0, at.column() - 1));
        return new Range(
                start,
                at.endLine() < Math.max(1, at.line())
                        ? start
                        : new Position(at.endLine() - 1, Math.max(0, at.endColumn() - 1)));
    }
}
