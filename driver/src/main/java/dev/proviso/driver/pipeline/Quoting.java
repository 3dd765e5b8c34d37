package dev.proviso.driver.pipeline;

import dev.proviso.driver.input.Resources;
import dev.proviso.driver.input.SourceFinder;
import dev.proviso.driver.report.Excerpts;
import dev.proviso.driver.report.LineHashes;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.finding.Step;
import dev.proviso.engine.ir.Location;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the source lines and the rules that findings point at. What can't be read is left out. */
final class Quoting {
    private static final Pattern RULE_PLACE = Pattern.compile("(.+):(\\d{1,9}):\\d+");
    private static final int MOST_RULE_LINES = 40;

    private final SourceRoot root;
    private final Path directory;
    private final Map<String, List<String>> ruleFiles = new HashMap<>();

    Quoting(SourceRoot root, Path directory) {
        this.root = root;
        this.directory = directory;
    }

    Excerpts excerpts(List<Finding> findings) {
        Excerpts excerpts = Excerpts.empty();
        Map<String, Set<Integer>> wanted = new HashMap<>();
        for (Finding finding : findings) {
            // The line above an exit is part of its fingerprint.
            Stream<Location> above = Stream.concat(
                            finding.steps().stream()
                                    .skip(Math.max(0, finding.steps().size() - 1)),
                            finding.others().stream())
                    .map(step ->
                            new Location(step.location().file(), step.location().line() - 1, 0, 0, 0));
            Stream.of(
                            Stream.of(finding.location(), finding.origin()),
                            finding.steps().stream().map(Step::location),
                            finding.others().stream().map(Step::location),
                            above)
                    .flatMap(places -> places)
                    .forEach(at -> wanted.computeIfAbsent(at.file(), unused -> new HashSet<>())
                            .add(at.line()));
            excerpts.rules().computeIfAbsent(finding.rule(), this::rule);
        }
        wanted.forEach((file, numbers) -> {
            List<String> lines = root.lines(file);
            for (int number : numbers) {
                if (number >= 1 && number <= lines.size()) {
                    excerpts.put(file, number, lines.get(number - 1));
                }
            }
        });
        addHashes(findings, excerpts);
        return excerpts;
    }

    private void addHashes(List<Finding> findings, Excerpts excerpts) {
        Map<String, List<Location>> byFile =
                findings.stream().map(Finding::location).collect(Collectors.groupingBy(Location::file));
        byFile.forEach((file, places) -> {
            String text = root.utf8(file);
            List<String> hashes = text.isEmpty() ? List.of() : LineHashes.of(text);
            places.stream()
                    .filter(at -> at.line() >= 1 && at.line() <= hashes.size())
                    .forEach(at -> excerpts.putHash(at, hashes.get(at.line() - 1)));
        });
    }

    private String rule(String place) {
        Matcher parts = RULE_PLACE.matcher(place);
        if (!parts.matches()) {
            return "";
        }
        List<String> lines = ruleFiles.computeIfAbsent(parts.group(1), this::ruleFile);
        int line = Integer.parseInt(parts.group(2)) - 1;
        if (line < 0 || line >= lines.size()) {
            return "";
        }
        Path file = Path.of(parts.group(1).replace("builtin:", ""));
        return SourceFinder.isSource(file) || SourceFinder.isHeader(file)
                ? lines.get(line).strip()
                : entry(lines, line);
    }

    private List<String> ruleFile(String name) {
        if (name.startsWith("builtin:")) {
            String file = name.substring("builtin:".length());
            return Resources.text(Quoting.class, "/dev/proviso/configs/" + file)
                    .lines()
                    .toList();
        }
        return root.lines(
                Files.exists(directory.resolve(name)) ? directory.resolve(name).toString() : name);
    }

    /** The outermost item of a YAML list that holds a line. */
    static String entry(List<String> lines, int line) {
        int first = line;
        int depth = indent(lines.get(line));
        for (int i = line - 1; i >= 0 && depth > 0; i--) {
            String text = lines.get(i).strip();
            if (!text.isEmpty() && !text.startsWith("#") && indent(lines.get(i)) < depth) {
                depth = indent(lines.get(i));
                first = text.startsWith("-") ? i : first;
            }
        }
        int margin = indent(lines.get(first));
        int end = first + 1;
        while (end < lines.size() && (end <= line || lines.get(end).isBlank() || indent(lines.get(end)) > margin)) {
            end++;
        }
        int from = Math.max(first, line - MOST_RULE_LINES / 2);
        int to = Math.min(end, from + MOST_RULE_LINES);
        String shown =
                String.join("\n", lines.subList(from, to)).stripTrailing().stripIndent();
        return (from > first ? "...\n" : "") + shown + (to < end ? "\n..." : "");
    }

    private static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }
}
