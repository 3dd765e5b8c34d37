package dev.proviso.cli.sarif;

import dev.proviso.driver.input.Resources;
import dev.proviso.driver.json.JsonOut;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Result;
import dev.proviso.driver.report.Suppression;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.finding.Step;
import dev.proviso.engine.ir.Location;
import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes a report as one SARIF run. It holds no time and no absolute path of the source root. */
public final class SarifReport {
    static final String TOOL = "Proviso";
    static final String FINGERPRINT = "proviso/v1";
    static final String SHARD = "provisoShard";

    private static final String ROOT = "%SRCROOT%";
    private static final int LONGEST_SNIPPET = 500;
    private static final int GITHUB_SHOWS = 5_000;
    private static final int GITHUB_TAKES = 25_000;

    private final Report report;
    private final JsonOut json;
    private final List<Report.Suppressed> suppressed;
    private final Map<String, Integer> lineHashes = new HashMap<>();

    private SarifReport(Report report, Writer out) {
        this.report = report;
        this.json = JsonOut.indented(out);
        this.suppressed = listed(report);
    }

    /** With {@code shard}, the run also carries what {@code merge} needs. */
    public static void write(Report report, @Nullable ShardData shard, Writer out) throws IOException {
        new SarifReport(report, out).log(shard);
        out.write('\n');
    }

    /** A warning if the report is too long for GitHub. It is never cut, since it may serve as a baseline. */
    public static Optional<String> excess(Report report) {
        int count = report.results().size() + listed(report).size();
        if (count <= GITHUB_SHOWS) {
            return Optional.empty();
        }
        String fate = count > GITHUB_TAKES ? "rejects a run of over " + GITHUB_TAKES : "shows only " + GITHUB_SHOWS;
        return Optional.of("the report has " + count + " results, and GitHub code scanning " + fate
                + "; --baseline, --confidence high, --disable and --exclude make it shorter");
    }

    /** What Clang's attribute suppresses has no reason to show, and is in none of Clang's reports either. */
    private static List<Report.Suppressed> listed(Report report) {
        return report.suppressed().stream()
                .filter(hidden -> !hidden.by().isAttribute())
                .toList();
    }

    private void log(@Nullable ShardData shard) throws IOException {
        json.object().put("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
        json.put("version", "2.1.0").array("runs").object();
        tool();
        invocation();
        json.object("originalUriBaseIds").object(ROOT);
        text("description", "The folder in which Proviso ran, or its --source-root");
        json.end().end().put("columnKind", "utf16CodeUnits").array("results");
        List<String> ids = List.copyOf(report.analysis().checks().keySet());
        for (Result result : report.results()) {
            result(result, Collections.binarySearch(ids, result.check().id()), null);
        }
        for (Report.Suppressed hidden : suppressed) {
            result(
                    hidden.result(),
                    Collections.binarySearch(ids, hidden.result().check().id()),
                    hidden.by());
        }
        json.end().object("properties").put("summary", report.summary());
        Optional<String> readers = report.readers();
        if (readers.isPresent()) {
            json.put("frontends", readers.get());
        }
        if (shard != null) {
            json.putJson(SHARD, shard.toJson());
        }
        json.end().end().end().end();
    }

    private void tool() throws IOException {
        json.object("tool").object("driver").put("name", TOOL);
        json.put("version", Resources.version()).put("semanticVersion", Resources.version());
        SarifRules.write(report, json);
        json.end().end();
    }

    private void invocation() throws IOException {
        boolean successful = !report.lacksInput() && report.count(Gap.Kind.INTERNAL) == 0;
        json.array("invocations").object().put("executionSuccessful", successful);
        json.array("toolExecutionNotifications");
        for (Gap gap : report.gaps()) {
            json.object().object("descriptor").put("id", gap.kind().id()).end();
            json.put("level", Words.of(gap.kind().severity()));
            // A place such as <command line> is no artifact.
            boolean virtual = gap.location().file().startsWith("<");
            text("message", (virtual ? gap.location().file() + ": " : "") + gap.describe());
            if (!virtual && !gap.location().file().isEmpty()) {
                json.array("locations").object();
                physical(gap.location(), "");
                json.end().end();
            }
            json.end();
        }
        json.end().end().end();
    }

    private void result(Result result, int ruleIndex, @Nullable Suppression by) throws IOException {
        Finding finding = result.finding();
        json.object().put("ruleId", finding.check()).put("ruleIndex", ruleIndex);
        json.put("level", Words.of(result.check().severity()));
        text("message", finding.message());
        json.array("locations").object();
        physical(finding.location(), report.analysis().excerpts().line(finding.location()));
        logical(finding);
        json.end().end();
        fingerprints(result);
        suppressions(by);
        if (report.baseline() != null && by == null) {
            json.put("baselineState", "new");
        }
        json.array("codeFlows").object().array("threadFlows").object().array("locations");
        for (Step step : result.path()) {
            json.object().object("location");
            physical(step.location().line() > 0 ? step.location() : finding.location(), "");
            text("message", step.message());
            json.end().put("nestingLevel", Math.max(0, step.depth())).end();
        }
        json.end().end().end().end().end();
        related(result);
        json.object("properties").put("confidence", Words.of(finding.confidence()));
        if (!finding.doubts().isEmpty()) {
            json.put("doubts", finding.doubts().stream().map(Words::inert).toList());
        }
        if (!result.exits().isEmpty()) {
            json.put("exits", result.exits());
        }
        if (!finding.rule().isEmpty()) {
            json.put("rule", Words.inert(finding.rule()));
        }
        json.end().end();
    }

    private void fingerprints(Result result) throws IOException {
        json.object("partialFingerprints").put(FINGERPRINT, result.fingerprint());
        Location at = result.finding().location();
        String hash = report.analysis().excerpts().hash(at);
        // GitHub would take two results of one check on one line for the same alert.
        int twins = lineHashes.merge(result.check().id() + " " + at.file() + " " + hash, 1, Integer::sum);
        json.put("primaryLocationLineHash", hash.isEmpty() || twins > 1 ? result.fingerprint() : hash)
                .end();
    }

    /** SARIF wants the list on every result of a run, or on none. */
    private void suppressions(@Nullable Suppression by) throws IOException {
        if (suppressed.isEmpty()) {
            return;
        }
        json.array("suppressions");
        if (by != null) {
            json.object().put("kind", "inSource").put("status", "accepted");
            json.put("justification", Words.inert(by.reason())).object("location");
            physical(by.comment(), "");
            json.end().end();
        }
        json.end();
    }

    /** A place that is a finding of its own carries what a baseline needs of it. */
    private void related(Result result) throws IOException {
        if (result.finding().others().isEmpty()) {
            return;
        }
        Map<Location, Result> members = new HashMap<>();
        result.members().forEach(member -> members.put(member.finding().location(), member));
        json.array("relatedLocations");
        int id = 0;
        for (Step other : result.finding().others()) {
            json.object().put("id", ++id);
            physical(other.location(), report.analysis().excerpts().line(other.location()));
            text("message", other.message());
            Result member = members.remove(other.location());
            if (member != null) {
                logical(member.finding());
                json.object("properties")
                        .put(FINGERPRINT, member.fingerprint())
                        .put("exits", member.exits())
                        .end();
            }
            json.end();
        }
        json.end();
    }

    private void logical(Finding finding) throws IOException {
        if (!finding.function().isEmpty()) {
            json.array("logicalLocations").object();
            json.put("fullyQualifiedName", Words.inert(finding.function())).put("kind", "function");
            json.end().end();
        }
    }

    private void physical(Location at, String line) throws IOException {
        String uri = SarifText.uri(at.file());
        json.object("physicalLocation").object("artifactLocation").put("uri", uri);
        if (!uri.startsWith("file:")) {
            json.put("uriBaseId", ROOT);
        }
        json.end();
        if (at.line() > 0) {
            int column = Math.max(1, at.column());
            json.object("region").put("startLine", at.line()).put("startColumn", column);
            if (at.endColumn() > 0
                    && (at.endLine() > at.line() || (at.endLine() == at.line() && at.endColumn() > column))) {
                json.put("endLine", at.endLine()).put("endColumn", at.endColumn());
            }
            json.end();
            if (!line.isBlank() && line.length() <= LONGEST_SNIPPET) {
                json.object("contextRegion").put("startLine", at.line());
                json.put("endLine", Math.max(at.line(), at.endLine()));
                if (at.endLine() <= at.line()) {
                    json.object("snippet").put("text", Words.inert(line)).end();
                }
                json.end();
            }
        }
        json.end();
    }

    private void text(String name, String text) throws IOException {
        SarifText.write(json, name, text);
    }
}
