package dev.proviso.cli.text;

import dev.proviso.driver.report.Excerpts;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Result;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.finding.Step;
import dev.proviso.engine.ir.Location;
import dev.proviso.rules.model.Severity;
import java.io.IOException;

/** Findings as a compiler prints them, with the path's steps as notes. */
public final class TextReport {
    private TextReport() {}

    public static void write(Report report, Style style, Appendable out) throws IOException {
        String between = "";
        for (Result result : report.byWeight()) {
            out.append(between).append(of(result, report.analysis().excerpts(), style));
            between = "\n";
        }
    }

    private static String of(Result result, Excerpts excerpts, Style style) {
        Finding finding = result.finding();
        StringBuilder text = new StringBuilder();
        String headline = finding.message() + " [" + finding.check() + "]";
        text.append(
                style.diagnostic(Words.place(finding.location()), result.check().severity(), headline));
        text.append('\n').append(Snippet.of(excerpts.line(finding.location()), finding.location(), style));
        return text.append(steps(result, excerpts, style)).toString();
    }

    /** The notes that follow a finding: its path, its other places, the doubts about it, and where the user's rule is written. */
    public static String steps(Result result, Excerpts excerpts, Style style) {
        Finding finding = result.finding();
        StringBuilder text = new StringBuilder();
        Location shown = finding.location();
        for (Step step : finding.steps()) {
            Location at = step.location();
            if (at.equals(finding.location()) && step.message().equals(finding.message())) {
                continue;
            }
            text.append(style.diagnostic(Words.place(at), Severity.NOTE, step.message()));
            text.append('\n').append(at.equals(shown) ? "" : Snippet.of(excerpts.line(at), at, style));
            shown = at;
        }
        for (Step other : finding.others()) {
            Location at = other.location();
            text.append(style.diagnostic(Words.place(at), Severity.NOTE, "Also here: " + other.message()));
            text.append('\n').append(Snippet.of(excerpts.line(at), at, style));
        }
        for (String caveat : result.caveats()) {
            text.append(style.diagnostic(Words.place(finding.location()), Severity.NOTE, caveat))
                    .append('\n');
        }
        if (!finding.rule().isEmpty() && !finding.rule().startsWith("builtin:")) {
            text.append(style.diagnostic(finding.rule(), Severity.NOTE, "The rule is written here"));
            text.append('\n');
        }
        return text.toString();
    }
}
