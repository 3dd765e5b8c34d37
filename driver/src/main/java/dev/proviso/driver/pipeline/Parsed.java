package dev.proviso.driver.pipeline;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.input.Inputs;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Shard;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.program.Program;
import dev.proviso.frontend.source.Comment;
import dev.proviso.rules.model.RuleSet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The inputs as IR. Paths are absolute.
 *
 * @param gaps those of the inputs too
 * @param comments the ones that may suppress a finding
 * @param failedFiles how many gave no unit
 * @param readers the front end that read each C++ file
 */
public record Parsed(
        List<Unit> units, List<Gap> gaps, List<Comment> comments, int failedFiles, SortedMap<String, String> readers) {
    static final String OUT_OF_MEMORY =
            "out of memory; try a lower -j, or a larger heap as in PROVISO_JAVA_OPTS=-Xmx16g";

    /** With {@code allDeclarations}, units also list the functions that they only declare. */
    public static Parsed of(Inputs inputs, RuleSet rules, boolean allDeclarations, Workers workers) {
        Reading reading = new Reading(inputs, rules, job -> allDeclarations, null, Checkout.NONE);
        return new Parsing(inputs, reading, workers).all(Shard.WHOLE);
    }

    Parsed with(List<Gap> more) {
        return new Parsed(units, Stream.concat(gaps.stream(), more.stream()).toList(), comments, failedFiles, readers);
    }

    static Parsed of(List<ParsedFile> files, List<Gap> more) {
        List<Unit> units = new ArrayList<>();
        SortedSet<Gap> gaps = new TreeSet<>(more);
        Set<Comment> comments = new LinkedHashSet<>();
        SortedSet<String> guessed = new TreeSet<>();
        SortedMap<String, String> readers = new TreeMap<>();
        for (ParsedFile file : files) {
            Unit unit = file.unit();
            if (unit != null) {
                units.add(unit);
                if (!file.reader().isEmpty()) {
                    readers.put(unit.file(), file.reader());
                }
            }
            gaps.addAll(file.gaps());
            comments.addAll(file.comments());
            guessed.addAll(file.guessed());
        }
        gaps.addAll(Encodings.notices(guessed));
        return new Parsed(units, List.copyOf(gaps), List.copyOf(comments), files.size() - units.size(), readers);
    }

    public Program link(Workers workers) {
        return workers.call("Linking", () -> Program.link(units));
    }
}
