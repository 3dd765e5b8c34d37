package dev.proviso.cli.sarif;

import dev.proviso.driver.json.JsonOut;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.rules.model.Check;
import dev.proviso.rules.model.Severity;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the enabled checks as a SARIF run's rules, with the properties by which GitHub code scanning ranks alerts. */
final class SarifRules {
    private SarifRules() {}

    static void write(Report report, JsonOut json) throws IOException {
        Map<String, Confidence> least = new HashMap<>();
        report.results()
                .forEach(result ->
                        least.merge(result.check().id(), result.finding().confidence(), Confidence::lesser));
        json.array("rules");
        for (Check check : report.analysis().checks().values()) {
            String title = Words.title(check);
            json.object().put("id", check.id()).put("name", check.id());
            SarifText.write(json, "shortDescription", title);
            SarifText.write(json, "fullDescription", title);
            SarifText.write(json, "help", Objects.requireNonNullElse(check.help(), title));
            if (check.cwe() > 0) {
                json.put("helpUri", "https://cwe.mitre.org/data/definitions/" + check.cwe() + ".html");
            }
            json.object("defaultConfiguration")
                    .put("level", Words.of(check.severity()))
                    .end();
            List<String> tags = check.cwe() > 0 ? List.of("security", "external/cwe/cwe-" + check.cwe()) : List.of();
            json.object("properties").put("tags", tags);
            json.put("precision", Words.of(least.getOrDefault(check.id(), Confidence.HIGH)));
            if (check.cwe() > 0) {
                json.put("security-severity", score(check.severity()));
            }
            json.end().end();
        }
        json.end();
    }

    /** GitHub calls a score below 4 low, below 7 medium, and below 9 high. */
    private static String score(Severity severity) {
        return switch (severity) {
            case NOTE -> "2.0";
            case WARNING -> "5.5";
            case ERROR -> "8.0";
        };
    }
}
