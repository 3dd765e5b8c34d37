package dev.proviso.driver.premise;

import dev.proviso.driver.codec.Hash;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.program.Routine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Digests all that stands at or above the lines that findings name, in their files. While that stays the same those lines
 * have not moved, whatever else has. Thread-safe.
 */
public final class Positions {
    private static final Pattern RULE = Pattern.compile("(.+):(\\d{1,9}):\\d+");
    private static final Pattern LINE_IN_WORDS = Pattern.compile("\\bline (\\d{1,9})");
    private static final Pattern LINE_IN_CAUSE = Pattern.compile("(?:\\bline |^(?=\\d+:)|\\D:)(\\d{1,9})");

    private record Item(int line, LongSupplier digest) {}

    private final Subject subject;
    private final Map<String, List<Item>> byFile = new HashMap<>();

    public Positions(Subject subject) {
        this.subject = subject;
    }

    /** Empty if their words name a line that is none of their places, and so may be of any file. */
    public OptionalLong of(List<Finding> findings) {
        Map<String, Integer> lastLines = new HashMap<>();
        for (Finding finding : findings) {
            List<Location> places = new ArrayList<>(List.of(finding.location(), finding.origin()));
            List<String> words = new ArrayList<>(finding.doubts());
            words.add(finding.message());
            Stream.concat(finding.steps().stream(), finding.others().stream()).forEach(step -> {
                places.add(step.location());
                words.add(step.message());
            });
            if (namesAnother(LINE_IN_CAUSE, finding.cause(), places)
                    || namesAnother(LINE_IN_WORDS, String.join("\n", words), places)) {
                return OptionalLong.empty();
            }
            places.forEach(at -> lastLines.merge(at.file(), Math.max(at.line(), at.endLine()), Math::max));
            // An attribute is a rule, and so is what is inferred of a function.
            Matcher rule = RULE.matcher(finding.rule());
            if (rule.matches()) {
                lastLines.merge(rule.group(1), Integer.parseInt(rule.group(2)), Math::max);
            }
        }
        long digest = 0;
        for (Map.Entry<String, Integer> last : lastLines.entrySet()) {
            for (Item item : items(last.getKey())) {
                digest += item.line <= last.getValue() ? Hash.mix(item.line, item.digest.getAsLong()) : 0;
            }
        }
        return OptionalLong.of(digest);
    }

    private static boolean namesAnother(Pattern mention, String text, List<Location> places) {
        return mention.matcher(text)
                .results()
                .map(found -> Integer.parseInt(found.group(1)))
                .anyMatch(line -> places.stream().noneMatch(at -> at.line() == line));
    }

    private synchronized List<Item> items(String file) {
        if (byFile.isEmpty()) {
            index();
        }
        return byFile.getOrDefault(file, List.of());
    }

    private void index() {
        for (Routine routine : subject.program.routines()) {
            add(routine.function().location(), () -> subject.loose.of(routine));
        }
        Set<Location> seen = new HashSet<>();
        for (Unit unit : subject.program.units()) {
            unit.definitions()
                    .forEach(variable -> add(variable.variable().location(), () -> subject.exact.plain(variable)));
            unit.variables().forEach(variable -> name(variable.displayName(), variable.location(), seen));
            unit.fieldAttributes()
                    .forEach(field -> name(field.field(), field.attribute().location(), seen));
            for (Declaration function : unit.declarations()) {
                name(function.simpleName(), function.location(), seen);
                function.attributes().forEach(attribute -> name(attribute.name(), attribute.location(), seen));
            }
        }
    }

    private void name(String name, Location at, Set<Location> seen) {
        if (seen.add(at)) {
            add(at, () -> subject.exact.plain(name, at));
        }
    }

    private void add(Location at, LongSupplier digest) {
        byFile.computeIfAbsent(at.file(), file -> new ArrayList<>()).add(new Item(at.line(), digest));
    }
}
