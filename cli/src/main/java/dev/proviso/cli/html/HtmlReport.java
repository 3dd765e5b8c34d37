package dev.proviso.cli.html;

import dev.proviso.driver.input.Resources;
import dev.proviso.driver.json.JsonOut;
import dev.proviso.driver.report.Digest;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Result;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.finding.Step;
import dev.proviso.engine.ir.Location;
import dev.proviso.rules.model.Check;
import java.io.IOException;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Writes the page. Users' text enters it only as JSON, which the script shows through text nodes; the page's policy lets
 * no other script run and nothing load.
 */
public final class HtmlReport {
    private static final int WHOLE_FILE_LINES = 1500;
    private static final int CONTEXT_LINES = 40;
    private static final int LONGEST_LINE = 2000;

    private final Report report;
    private final SourceRoot root;
    private final JsonOut json;

    private HtmlReport(Report report, SourceRoot root, Writer out) {
        this.report = report;
        this.root = root;
        this.json = JsonOut.forHtml(out);
    }

    public static void write(Report report, SourceRoot root, Writer out) throws IOException {
        String style = resource("report.css");
        String script = "\"use strict\";\n" + resource("list.js") + resource("report.js");
        String page = resource("report.html")
                .replace("@STYLE_HASH@", hash(style))
                .replace("@SCRIPT_HASH@", hash(script))
                .replace("@STYLE@", style)
                .replace("@SCRIPT@", script);
        int data = page.indexOf("@DATA@");
        out.write(page, 0, data);
        new HtmlReport(report, root, out).data();
        out.write(page.substring(data + "@DATA@".length()));
    }

    /** Browsers hash the text with plain line feeds, whatever a checkout made of them. */
    private static String resource(String name) {
        return Resources.text(HtmlReport.class, name).replace("\r\n", "\n");
    }

    private static String hash(String text) {
        return "sha256-" + Base64.getEncoder().encodeToString(Digest.bytes(text));
    }

    private void data() throws IOException {
        json.object()
                .put("version", Resources.version())
                .put(
                        "summary",
                        Stream.concat(report.summary().stream(), report.readers().stream())
                                .toList());
        json.array("findings");
        for (Result result : report.byWeight()) {
            finding(result);
        }
        json.end().array("gaps");
        for (Gap gap : report.gaps()) {
            json.object().put("kind", gap.kind().noun(1)).put("place", Words.inert(Words.place(gap.location())));
            json.put("message", Words.inert(gap.describe())).end();
        }
        json.end().array("files");
        for (Map.Entry<String, SortedSet<Integer>> file : linesOfPaths().entrySet()) {
            source(file.getKey(), file.getValue());
        }
        json.end().end();
    }

    private void finding(Result result) throws IOException {
        Finding finding = result.finding();
        Check check = result.check();
        String rule = report.analysis().excerpts().rules().getOrDefault(finding.rule(), "");
        json.object()
                .put("id", result.fingerprint())
                .put("check", Words.inert(check.id()))
                .put("severity", Words.of(check.severity()))
                .put("confidence", Words.of(finding.confidence()))
                .put("doubts", finding.doubts().stream().map(Words::inert).toList())
                .put("cwe", check.cwe())
                .put("help", Words.inert(Objects.requireNonNullElse(check.help(), "")))
                .put("function", Words.inert(finding.function()))
                .put("rule", Words.inert(finding.rule()))
                .put("ruleText", rule.lines().map(Words::inert).toList());
        place(finding.location(), finding.message()).array("steps");
        for (Step step : result.path()) {
            json.object().put("depth", step.depth());
            place(step.location().line() > 0 ? step.location() : finding.location(), step.message())
                    .end();
        }
        json.end().array("others");
        for (Step other : finding.others()) {
            json.object();
            place(other.location(), other.message()).end();
        }
        json.end().end();
    }

    private JsonOut place(Location at, String message) throws IOException {
        return json.put("message", Words.inert(message))
                .put("file", Words.inert(at.file()))
                .put("line", at.line())
                .put("column", at.column())
                .put("endColumn", at.endLine() > at.line() ? LONGEST_LINE : at.endColumn());
    }

    private SortedMap<String, SortedSet<Integer>> linesOfPaths() {
        SortedMap<String, SortedSet<Integer>> files = new TreeMap<>();
        for (Result result : report.results()) {
            Stream.concat(
                            Stream.of(result.finding().location()),
                            Stream.concat(result.path().stream(), result.finding().others().stream())
                                    .map(Step::location))
                    .forEach(at -> files.computeIfAbsent(at.file(), unused -> new TreeSet<>())
                            .add(at.line()));
        }
        return files;
    }

    /** A short file whole, a long one around its steps. Of a file that is gone or changed, only the lines kept. */
    private void source(String file, SortedSet<Integer> steps) throws IOException {
        SortedMap<Integer, String> kept = report.analysis().excerpts().lines().getOrDefault(file, new TreeMap<>());
        SortedMap<Integer, String> shown = new TreeMap<>(kept);
        shown.keySet().retainAll(steps);
        List<String> lines = root.lines(file);
        boolean unchanged = !kept.isEmpty()
                && kept.entrySet().stream()
                        .allMatch(line -> line.getKey() <= lines.size()
                                && lines.get(line.getKey() - 1).equals(line.getValue()));
        int reach = lines.size() <= WHOLE_FILE_LINES ? WHOLE_FILE_LINES : CONTEXT_LINES;
        for (int number = 1; unchanged && number <= lines.size(); number++) {
            if (!steps.subSet(number - reach, number + reach + 1).isEmpty()) {
                shown.put(number, lines.get(number - 1));
            }
        }
        json.object().put("name", Words.inert(file)).object("lines");
        for (Map.Entry<Integer, String> line : shown.entrySet()) {
            String text = line.getValue();
            String cut = text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "..." : text;
            json.put(line.getKey().toString(), Words.inert(cut));
        }
        json.end().end();
    }
}
