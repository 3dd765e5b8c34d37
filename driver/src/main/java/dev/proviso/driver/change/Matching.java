package dev.proviso.driver.change;

import dev.proviso.driver.codec.Records;
import dev.proviso.driver.report.Analysis;
import dev.proviso.driver.report.Baseline;
import dev.proviso.driver.report.Result;
import dev.proviso.driver.triage.Triage;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.ir.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Pairs an earlier analysis's findings with today's. With both texts at hand it can do what a stored baseline can't:
 * follow code that was moved or whose function was renamed, and tell which of two like lines is the new one.
 */
final class Matching {
    private static final int CONTEXT = 10;

    private record Pair(Result then, Result now, int closeness) {}

    private final Analysis then;
    private final Analysis now;
    private final Function<String, List<String>> linesThen;
    private final Function<String, List<String>> linesNow;

    Matching(
            Analysis then,
            Function<String, List<String>> linesThen,
            Analysis now,
            Function<String, List<String>> linesNow) {
        this.then = then;
        this.now = now;
        this.linesThen = remembering(linesThen);
        this.linesNow = remembering(linesNow);
    }

    private static Function<String, List<String>> remembering(Function<String, List<String>> lines) {
        Map<String, List<String>> read = new HashMap<>();
        return file -> read.computeIfAbsent(file, lines);
    }

    Baseline known(Confidence least, @Nullable Baseline other) {
        List<Result> old = results(then);
        Map<String, Result> successors = successors(old);
        Map<String, Baseline.Entry> entries = new LinkedHashMap<>();
        List<Result> gone = new ArrayList<>();
        for (Result result : old) {
            Result next = successors.get(result.fingerprint());
            if (next == null) {
                gone.add(result);
            } else if (result.finding().confidence().isAtLeast(least)
                    || !next.finding().confidence().isAtLeast(least)) {
                // Of one that stands where it stood, the old exits count, so that one more is new.
                Baseline same = isInPlace(result, next)
                        ? Baseline.of(
                                List.of(Records.with(Result.class, result, "fingerprint", next.fingerprint())),
                                then.excerpts())
                        : Baseline.of(List.of(next), now.excerpts());
                same.entries().forEach(entry -> entries.putIfAbsent(entry.fingerprint(), entry));
            }
        }
        // A baseline also knows a finding whose line has gained or lost a comment.
        Baseline.of(gone, then.excerpts()).entries().forEach(entry -> entries.putIfAbsent(entry.fingerprint(), entry));
        if (other != null) {
            other.entries().forEach(entry -> entries.putIfAbsent(entry.fingerprint(), entry));
        }
        return new Baseline(List.copyOf(entries.values()));
    }

    /** Each finding that no comment accepts, by itself. */
    private static List<Result> results(Analysis analysis) {
        return Triage.of(analysis, null, Confidence.LOW).results().stream()
                .flatMap(Result::ungrouped)
                .map(result -> Records.with(Result.class, result, "members", List.of()))
                .toList();
    }

    /** By the old fingerprint. */
    private Map<String, Result> successors(List<Result> old) {
        Map<List<String>, List<Result>> byLook =
                results(now).stream().collect(Collectors.groupingBy(result -> look(result.finding(), now)));
        List<Pair> pairs = new ArrayList<>();
        for (Result result : old) {
            for (Result next : byLook.getOrDefault(look(result.finding(), then), List.of())) {
                if (isInFile(result, next) || isInFunction(result, next)) {
                    int context =
                            context(result.finding().location(), next.finding().location());
                    pairs.add(new Pair(result, next, context + (isInPlace(result, next) ? 2 * CONTEXT + 1 : 0)));
                }
            }
        }
        pairs.sort(Comparator.comparingInt(pair -> -pair.closeness));
        Map<String, Result> successors = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Pair pair : pairs) {
            if (!successors.containsKey(pair.then.fingerprint()) && taken.add(pair.now.fingerprint())) {
                successors.put(pair.then.fingerprint(), pair.now);
            }
        }
        return successors;
    }

    private static List<String> look(Finding finding, Analysis analysis) {
        return List.of(
                finding.check(),
                analysis.excerpts().line(finding.location()).replaceAll("\\s", ""),
                analysis.excerpts().line(finding.origin()).replaceAll("\\s", ""));
    }

    private static boolean isInPlace(Result then, Result now) {
        return isInFile(then, now)
                && isInFunction(then, now)
                && then.finding().origin().file().equals(now.finding().origin().file());
    }

    private static boolean isInFile(Result then, Result now) {
        return then.finding().location().file().equals(now.finding().location().file());
    }

    private static boolean isInFunction(Result then, Result now) {
        return then.finding().function().equals(now.finding().function());
    }

    /** How many lines right above and below are the same. */
    private int context(Location was, Location is) {
        List<String> before = linesThen.apply(was.file());
        List<String> after = linesNow.apply(is.file());
        int same = 0;
        for (int step : new int[] {-1, 1}) {
            int away = step;
            for (; Math.abs(away) <= CONTEXT && line(before, was, away).equals(line(after, is, away)); away += step) {
                same++;
            }
        }
        return same;
    }

    private static String line(List<String> lines, Location from, int away) {
        int index = from.line() - 1 + away;
        return index >= 0 && index < lines.size() ? lines.get(index).strip() : "";
    }
}
