package dev.proviso.cli.marks;

import dev.proviso.cli.text.Snippet;
import dev.proviso.cli.text.Style;
import dev.proviso.cli.text.TextReport;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Result;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.finding.Step;
import dev.proviso.engine.ir.Location;
import dev.proviso.rules.model.Severity;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says where a report and the marks disagree. */
record Judge(Report report, SourceRoot root, Style style, boolean withPaths) {

    /** Each fault as lines to print, in the order of their places. */
    List<String> faults(List<Mark> marks) {
        SortedMap<Location, String> faults = new TreeMap<>();
        for (Mark mark : marks) {
            String problem = problem(mark);
            if (problem != null) {
                faults.merge(mark.location(), describe(mark.location(), problem), String::concat);
            }
        }
        Predicate<Result> expected = result -> marks.stream()
                .anyMatch(mark -> mark.isAt(result.finding().location())
                        && mark.check().equals(result.check().id()));
        for (Result group : report.results()) {
            // The marks of one cause stand at its first place alone, or at all.
            boolean each = !expected.test(group) || group.members().stream().anyMatch(expected);
            for (Result result : group.ungrouped()
                    .filter(expected.negate())
                    .filter(unused -> each)
                    .toList()) {
                Finding finding = result.finding();
                String text = describe(finding.location(), "unexpected " + finding.check() + ": " + finding.message());
                String path =
                        withPaths ? TextReport.steps(result, report.analysis().excerpts(), style) : "";
                faults.merge(finding.location(), text + path, String::concat);
            }
        }
        return List.copyOf(faults.values());
    }

    private @Nullable String problem(Mark mark) {
        return switch (mark.kind()) {
            case FAULTY -> mark.text();
            case FINDING -> missingFinding(mark);
            case NOTE -> {
                List<String> steps = steps(mark);
                yield holding(steps, mark).isPresent()
                        ? null
                        : "missing note" + quoted(mark) + "; "
                                + (steps.isEmpty()
                                        ? "no finding has a step here"
                                        : "the steps here say " + list(steps));
            }
            case NO_NOTE ->
                holding(steps(mark), mark)
                        .map(step -> "unexpected note: " + step)
                        .orElse(null);
        };
    }

    private @Nullable String missingFinding(Mark mark) {
        List<String> messages = report.results().stream()
                .flatMap(Result::ungrouped)
                .filter(result -> mark.isAt(result.finding().location())
                        && result.check().id().equals(mark.check()))
                .flatMap(result -> Stream.concat(Stream.of(result.finding().message()), result.caveats().stream()))
                .toList();
        if (holding(messages, mark).isPresent()) {
            return null;
        }
        String missing = "missing " + mark.check() + quoted(mark);
        Set<String> checks = report.analysis().checks().keySet();
        if (!checks.contains(mark.check())) {
            return missing + ": no such check is enabled" + Words.didYouMean(mark.check(), checks);
        }
        if (messages.isEmpty()) {
            return missing
                    + report.analysis().findings().stream()
                            .filter(finding -> mark.isAt(finding.location())
                                    && finding.check().equals(mark.check()))
                            .filter(finding -> report.heldBack().contains(finding.confidence()))
                            .findFirst()
                            .map(finding -> "; one of " + Words.of(finding.confidence()) + " confidence is held back"
                                    + (finding.doubts().isEmpty() ? "" : ": " + list(finding.doubts())))
                            .orElse("");
        }
        return missing + "; the finding here says " + list(messages);
    }

    private List<String> steps(Mark mark) {
        return report.results().stream()
                .flatMap(Result::ungrouped)
                .flatMap(result -> Stream.concat(result.path().stream(), result.finding().others().stream()))
                .filter(step -> mark.isAt(step.location()))
                .map(Step::message)
                .toList();
    }

    private static Optional<String> holding(List<String> messages, Mark mark) {
        return messages.stream()
                .filter(message -> message.contains(mark.text()))
                .findFirst();
    }

    private static String quoted(Mark mark) {
        return mark.text().isEmpty() ? "" : " \"" + mark.text() + "\"";
    }

    private static String list(List<String> messages) {
        return messages.stream().distinct().collect(Collectors.joining("\", \"", "\"", "\""));
    }

    private String describe(Location at, String problem) {
        List<String> lines = root.lines(at.file());
        String line = at.line() >= 1 && at.line() <= lines.size() ? lines.get(at.line() - 1) : "";
        return style.diagnostic(Words.place(at), Severity.ERROR, problem) + "\n" + Snippet.of(line, at, style);
    }
}
