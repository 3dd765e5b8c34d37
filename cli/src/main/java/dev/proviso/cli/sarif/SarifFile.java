package dev.proviso.cli.sarif;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.json.JsonFile;
import dev.proviso.driver.report.Baseline;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.finding.Confidence;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A report that Proviso wrote earlier. */
public final class SarifFile {
    private final String name;
    private final List<JsonElement> runs;

    public SarifFile(Path directory, String name) {
        this.name = name;
        List<JsonElement> all = JsonFile.list(JsonFile.read(directory.resolve(name), name), "runs");
        if (all == null) {
            throw new InputException("'" + name + "' is not a SARIF report; write one with --format sarif");
        }
        runs = all.stream()
                .filter(run -> SarifReport.TOOL.equals(JsonFile.text(run, "tool", "driver", "name")))
                .toList();
        if (runs.isEmpty()) {
            throw new InputException("'" + name + "' holds no run of Proviso");
        }
    }

    /** Its findings, but for those that a comment suppressed: they are new once the comment goes. */
    public Baseline baseline() {
        List<Baseline.Entry> entries = new ArrayList<>();
        for (JsonElement run : runs) {
            for (JsonElement result : items(run, "results")) {
                if (items(result, "suppressions").stream()
                        .noneMatch(by -> text(by, "kind").equals("inSource"))) {
                    addEntries(result, entries);
                }
            }
        }
        return new Baseline(entries);
    }

    private void addEntries(JsonElement result, List<Baseline.Entry> entries) {
        String fingerprint = JsonFile.text(result, "partialFingerprints", SarifReport.FINGERPRINT);
        if (fingerprint == null) {
            throw new InputException("'" + name + "' has a result without a '" + SarifReport.FINGERPRINT
                    + "' fingerprint; write the baseline again");
        }
        JsonElement main = first(result, "locations");
        String check = text(result, "ruleId");

        Confidence confidence = Stream.of(Confidence.values())
                .filter(level -> Words.of(level).equals(text(result, "properties", "confidence")))
                .findFirst()
                .orElse(null);
        entries.add(new Baseline.Entry(
                fingerprint, check, file(main), function(main), code(main), confidence, exits(result)));
        for (JsonElement other : items(result, "relatedLocations")) {
            String own = JsonFile.text(other, "properties", SarifReport.FINGERPRINT);
            if (own != null) {
                entries.add(new Baseline.Entry(
                        own, check, file(other), function(other), code(other), confidence, exits(other)));
            }
        }
    }

    private static String function(JsonElement location) {
        return text(first(location, "logicalLocations"), "fullyQualifiedName");
    }

    private static List<String> exits(JsonElement owner) {
        List<JsonElement> listed = JsonFile.list(owner, "properties", "exits");
        return listed == null
                ? List.of()
                : listed.stream().map(exit -> text(exit)).toList();
    }

    private String file(JsonElement location) {
        String uri = text(location, "physicalLocation", "artifactLocation", "uri");
        return decoded(uri.replaceFirst("^file:(///(?=[A-Za-z]:/)|//(?=/))?", ""));
    }

    private static String code(JsonElement location) {
        return text(location, "physicalLocation", "contextRegion", "snippet", "text");
    }

    private static String text(JsonElement owner, String... path) {
        return Objects.requireNonNullElse(JsonFile.text(owner, path), "");
    }

    private static JsonElement first(JsonElement owner, String key) {
        return items(owner, key).stream().findFirst().orElse(JsonNull.INSTANCE);
    }

    /** The files that hold its findings, where it names them relative to the source root. */
    public SortedSet<String> files() {
        SortedSet<String> files = new TreeSet<>();
        for (JsonElement run : runs) {
            for (JsonElement result : items(run, "results")) {
                for (JsonElement location : items(result, "locations")) {
                    String uri = JsonFile.text(location, "physicalLocation", "artifactLocation", "uri");
                    if (uri != null && !uri.startsWith("file:")) {
                        files.add(decoded(uri));
                    }
                }
            }
        }
        return files;
    }

    private String decoded(String uri) {
        try {
            return URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new InputException("'" + name + "' has the malformed URI '" + uri + "'; write the baseline again");
        }
    }

    private static List<JsonElement> items(JsonElement owner, String key) {
        return Objects.requireNonNullElse(JsonFile.list(owner, key), List.of());
    }

    public ShardData shard() {
        JsonElement data = JsonFile.at(runs.get(0), "properties", SarifReport.SHARD);
        if (data == null) {
            throw new InputException("'" + name + "' is not a shard; write it with --shard I/N --format sarif");
        }
        return ShardData.fromJson(data, name);
    }
}
