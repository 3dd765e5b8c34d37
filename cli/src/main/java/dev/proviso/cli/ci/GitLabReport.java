package dev.proviso.cli.ci;

import dev.proviso.driver.json.JsonOut;
import dev.proviso.driver.report.Digest;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Result;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.finding.Step;
import dev.proviso.engine.ir.Location;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** GitLab's Code Quality report: a JSON array of issues in Code Climate's form. */
public final class GitLabReport {
    private GitLabReport() {}

    public static void write(Report report, Writer out) throws IOException {
        JsonOut json = JsonOut.indented(out).array();
        for (Result result : report.byWeight()) {
            issue(result, json);
        }
        json.end();
        out.write('\n');
    }

    private static void issue(Result result, JsonOut json) throws IOException {
        Finding finding = result.finding();
        String confidence = Words.of(finding.confidence());
        // GitLab shows the description alone.
        String caveat = finding.confidence() == Confidence.HIGH ? "" : " (" + confidence + " confidence)";
        String severity =
                switch (result.check().severity()) {
                    case NOTE -> "minor";
                    case WARNING -> "major";
                    case ERROR -> "critical";
                };
        json.object().put("type", "issue").put("check_name", finding.check());
        json.put("description", Words.inert(finding.message()) + caveat);
        json.put("fingerprint", Digest.of(List.of(result.fingerprint())));
        json.put("severity", severity).put("confidence", confidence).put("categories", List.of("Bug Risk"));
        // The body is Markdown, in which indented lines stay text.
        json.object("content")
                .put("body", "    " + String.join("\n    ", Details.of(result)))
                .end();
        location(finding.location(), json.object("location"));
        json.array("other_locations");
        for (Step other : finding.others()) {
            location(other.location(), json.object());
        }
        json.end().end();
    }

    private static void location(Location at, JsonOut json) throws IOException {
        int line = Math.max(1, at.line());
        json.put("path", at.file()).object("lines").put("begin", line);
        json.put("end", Math.max(line, at.endLine())).end().end();
    }
}
