package dev.proviso.cli.sarif;

import com.google.gson.JsonElement;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.json.JsonFile;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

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

    public Set<String> fingerprints() {
        Set<String> fingerprints = new HashSet<>();
        for (JsonElement run : runs) {
            for (JsonElement result : items(run, "results")) {
                String fingerprint = JsonFile.text(result, "partialFingerprints", SarifReport.FINGERPRINT);
                if (fingerprint == null) {
                    throw new InputException("'" + name + "' has a result without a '" + SarifReport.FINGERPRINT
                            + "' fingerprint; write the baseline again");
                }
                fingerprints.add(fingerprint);
            }
        }
        return fingerprints;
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
