package dev.proviso.cli.sarif;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import dev.proviso.cli.command.FailOn;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.input.Resources;
import dev.proviso.driver.json.JsonFile;
import dev.proviso.driver.report.Analysis;
import dev.proviso.driver.report.Baseline;
import dev.proviso.driver.report.Coverage;
import dev.proviso.driver.report.Digest;
import dev.proviso.driver.report.Excerpts;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Shard;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.finding.Finding;
import dev.proviso.rules.model.Check;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a shard's report carries for {@code merge}: its analysis before triage, and the options of triage. Suppressions
 * and the numbers in fingerprints can only be settled over all shards.
 *
 * @param baseline the entries that may bear on this shard's findings; null without a baseline
 */
public record ShardData(
        String version, Analysis analysis, @Nullable Baseline baseline, FailOn failOn, Confidence least) {
    private static final Gson GSON = new GsonBuilder().create();

    private record Sealed(ShardData data, String checksum) {}

    public static ShardData of(Report report, FailOn failOn, Confidence least) {
        Baseline baseline = report.baseline();
        Baseline relevant = baseline == null
                ? null
                : baseline.within(report.analysis().excerpts().lines().keySet());
        return new ShardData(Resources.version(), report.analysis(), relevant, failOn, least);
    }

    String toJson() {
        return GSON.toJson(new Sealed(this, checksum()));
    }

    static ShardData fromJson(JsonElement json, String name) {
        String version = JsonFile.text(json, "data", "version");
        if (version != null && !version.equals(Resources.version())) {
            throw new InputException(
                    "'" + name + "' was written by Proviso " + version + ", and this is " + Resources.version());
        }
        String damaged = "'" + name + "' was changed after it was written";
        try {
            Sealed sealed = GSON.fromJson(json, Sealed.class);
            if (version == null || !sealed.data.checksum().equals(sealed.checksum)) {
                throw new InputException(damaged);
            }
            return sealed.data;
        } catch (JsonParseException e) {
            throw new InputException(damaged, new IOException("its shard data is malformed", e));
        }
    }

    private String checksum() {
        return Digest.of(List.of(GSON.toJson(this)));
    }

    /** Joins all the shards of one run, given in any order and by the names that messages use. */
    public static ShardData merge(List<Map.Entry<String, ShardData>> shards) {
        ShardData first = shards.get(0).getValue();
        requireComplete(shards);
        SortedMap<String, Check> checks = new TreeMap<>();
        List<Finding> findings = new ArrayList<>();
        SortedSet<Gap> gaps = new TreeSet<>();
        Set<Baseline.Entry> baseline = new LinkedHashSet<>();
        Excerpts excerpts = Excerpts.empty();
        Coverage coverage = first.analysis.coverage();
        for (int i = 0; i < shards.size(); i++) {
            ShardData shard = shards.get(i).getValue();
            checks.putAll(shard.analysis.checks());
            findings.addAll(shard.analysis.findings());
            gaps.addAll(shard.analysis.gaps());
            excerpts.putAll(shard.analysis.excerpts());
            baseline.addAll(shard.baseline == null ? List.of() : shard.baseline.entries());
            coverage = i == 0 ? coverage : coverage.plus(shard.analysis.coverage());
        }
        Analysis whole = new Analysis(
                first.analysis.program(),
                Shard.WHOLE,
                checks,
                Finding.distinct(findings),
                List.copyOf(gaps),
                first.analysis.suppressions(),
                coverage,
                excerpts);
        return new ShardData(
                first.version,
                whole,
                first.baseline == null ? null : new Baseline(List.copyOf(baseline)),
                first.failOn,
                first.least);
    }

    private static void requireComplete(List<Map.Entry<String, ShardData>> shards) {
        ShardData first = shards.get(0).getValue();
        int count = first.analysis.shard().count();
        Map<Integer, String> names = new HashMap<>();
        for (Map.Entry<String, ShardData> entry : shards) {
            ShardData data = entry.getValue();
            Shard shard = data.analysis.shard();
            if (shard.count() != count
                    || !data.analysis.program().equals(first.analysis.program())
                    || (data.baseline == null) != (first.baseline == null)
                    || data.failOn != first.failOn
                    || data.least != first.least) {
                throw new InputException("'" + shards.get(0).getKey() + "' and '" + entry.getKey()
                        + "' are shards of different runs: their sources, rules, options or shard counts differ");
            }
            String twin = names.put(shard.index(), entry.getKey());
            if (twin != null) {
                throw new InputException("'" + twin + "' and '" + entry.getKey() + "' are both shard " + shard);
            }
        }
        if (names.size() < count) {
            String missing = IntStream.rangeClosed(1, count)
                    .filter(index -> !names.containsKey(index))
                    .limit(20)
                    .mapToObj(index -> new Shard(index, count).toString())
                    .collect(Collectors.joining(", "));
            throw new InputException("missing " + Words.count(count - names.size(), "shard") + ": " + missing);
        }
    }
}
