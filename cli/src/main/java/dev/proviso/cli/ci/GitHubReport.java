package dev.proviso.cli.ci;

import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Result;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.ir.Location;
import java.io.IOException;
import java.io.Writer;

/** One workflow command for each finding, which GitHub Actions shows as an annotation. It shows only the first few, so the worst lead. */
public final class GitHubReport {
    private GitHubReport() {}

    public static void write(Report report, Writer out) throws IOException {
        for (Result result : report.byWeight()) {
            Finding finding = result.finding();
            String command =
                    switch (result.check().severity()) {
                        case NOTE -> "notice";
                        case WARNING -> "warning";
                        case ERROR -> "error";
                    };
            String title = finding.check() + " (" + Words.of(finding.confidence()) + " confidence)";
            String text = Words.inert(finding.message()) + "\n" + String.join("\n", Details.of(result));
            out.write("::" + command + " " + place(finding.location()) + ",title=" + property(title) + "::" + data(text)
                    + "\n");
        }
        if (report.lacksInput()
                || report.gaps().stream().anyMatch(gap -> gap.kind().leavesCodeOut())) {
            out.write("::notice title=Proviso::" + data(String.join("\n", report.summary())) + "\n");
        }
    }

    /** A line for the job's log in which the runner finds no command. It takes {@code ##[} for one even in mid-line. */
    public static String logLine(String line) {
        return line.replace("##[", "## [").replaceFirst("^(\\s*)::", "$1./::");
    }

    /** GitHub drops the columns of a range over several lines. */
    private static String place(Location at) {
        String place = "file=" + property(at.file()) + ",line=" + Math.max(1, at.line());
        if (at.endLine() > at.line()) {
            return place + ",endLine=" + at.endLine();
        }
        int column = Math.max(1, at.column());
        return place + ",col=" + column + ",endColumn=" + Math.max(column, at.endColumn() - 1);
    }

    private static String data(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(Words.inert(text)).replace(":", "%3A").replace(",", "%2C");
    }
}
