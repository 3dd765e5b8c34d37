package dev.proviso.driver.pipeline;

import dev.proviso.driver.input.Inputs;
import dev.proviso.driver.input.LibraryHeaders;
import dev.proviso.driver.report.Analysis;
import dev.proviso.driver.report.Coverage;
import dev.proviso.driver.report.Digest;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.driver.triage.CheckPaths;
import dev.proviso.driver.triage.IgnoreComments;
import dev.proviso.engine.exec.EntryResult;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.source.Comment;
import dev.proviso.rules.model.Check;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Severity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** Collects what the stages gave into an {@link Analysis}, without what lies in excluded files. */
record Gathering(Request request, SourceRoot root, Inputs inputs, Parsed parsed, List<Function> entries) {
    /** Without the findings of checks that the rules confine to other files, or turn off in a folder. */
    Analysis analysis(List<Explored> explored, SortedMap<String, Check> enabled, Set<String> declared, RuleSet rules) {
        CheckPaths paths = new CheckPaths(rules, request.directory());
        BiPredicate<String, String> isOn = (check, file) ->
                paths.reports(check, file) && !rules.folderRules().isOff(check, file);
        Relocation relocation = new Relocation(new LibraryHeaders(inputs), entries);
        List<Finding> findings = Finding.distinct(explored.stream()
                .flatMap(entry -> entry.result().findings().stream())
                .map(relocation::of)
                .filter(finding -> isKept(finding.location())
                        && isOn.test(finding.check(), finding.location().file()))
                .map(root::name)
                .toList());

        SortedMap<String, Check> checks = new TreeMap<>();
        enabled.forEach((id, check) -> checks.put(id, root.name(check)));
        String program = request.shard().count() == 1 ? "" : digest(checks.keySet());
        for (Finding finding : findings) {
            checks.computeIfAbsent(
                    finding.check(), id -> new Check(id, null, 0, Severity.WARNING, null, new Place("", 0, 0)));
        }

        SortedSet<Gap> gaps = gaps(explored);
        IgnoreComments comments = new IgnoreComments(enabled.keySet(), declared, root, inputs.extent());
        for (Comment comment : parsed.comments()) {
            if (isKept(comment.location())) {
                comments.read(
                        root.name(comment.location()),
                        comment.text(),
                        id -> isOn.test(id, comment.location().file()));
            }
        }
        gaps.addAll(comments.faults());
        return new Analysis(
                program,
                request.shard(),
                checks,
                findings,
                List.copyOf(gaps),
                comments.suppressions(),
                coverage(explored),
                new Quoting(root, request.directory()).excerpts(findings));
    }

    private boolean isKept(Location location) {
        return location.file().isEmpty() || !inputs.excludes().matches(location.file());
    }

    private SortedSet<Gap> gaps(List<Explored> explored) {
        List<Gap> all = new ArrayList<>(parsed.gaps());
        Set<List<Object>> said = new HashSet<>();
        parsed.gaps()
                .forEach(gap ->
                        said.add(List.of(gap.location().file(), gap.location().line())));
        for (Function entry : entries) {
            for (Instruction.Unknown unknown : entry.unknowns()) {
                Location at = unknown.location();
                if (said.add(List.of(at.file(), at.line()))) {
                    all.add(new Gap(
                            Gap.Kind.UNSUPPORTED, at, entry.declaration().displayName(), unknown.reason()));
                }
            }
        }
        explored.forEach(entry -> all.addAll(entry.gaps()));

        SortedSet<Gap> gaps = new TreeSet<>();
        for (Gap gap : all) {
            // Trouble in an excluded header still spoils the code that includes it.
            if (gap.kind() != Gap.Kind.UNSUPPORTED || isKept(gap.location())) {
                gaps.add(root.name(gap));
            }
        }
        return gaps;
    }

    private Coverage coverage(List<Explored> explored) {
        List<EntryResult> results = explored.stream().map(Explored::result).toList();
        SortedMap<String, String> readers = new TreeMap<>();
        parsed.readers().forEach((file, reader) -> readers.put(root.name(file), reader));
        return new Coverage(
                (int) parsed.units().stream().map(Unit::file).distinct().count(),
                parsed.failedFiles(),
                unreadableFiles(),
                inputs.excludedFiles(),
                entries.size(),
                (int) entries.stream()
                        .filter(entry -> entry.unknowns().isEmpty())
                        .count(),
                results.size(),
                results.stream().mapToLong(EntryResult::blocks).sum(),
                results.stream().mapToLong(EntryResult::blocksReached).sum(),
                results.stream().mapToLong(EntryResult::steps).sum(),
                readers);
    }

    private int unreadableFiles() {
        Set<String> unreadable = parsed.gaps().stream()
                .filter(gap -> gap.kind() == Gap.Kind.UNREADABLE)
                .map(gap -> gap.location().file())
                .collect(Collectors.toCollection(HashSet::new));
        parsed.units().forEach(unit -> unreadable.remove(unit.file()));
        return (int) inputs.jobs().stream()
                .filter(job -> unreadable.contains(job.file().toString()))
                .count();
    }

    private String digest(Set<String> checks) {
        List<String> parts = new ArrayList<>(checks);
        parts.add(request.settings().budgets() + " " + request.settings().effective());
        for (Function entry : entries) {
            parts.add(root.name(entry.location()) + " " + entry.blocks().size());
        }
        return Digest.of(parts);
    }
}
