package dev.proviso.driver.pipeline;

import dev.proviso.driver.input.Inputs;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.triage.IgnoreComments;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.program.Program;
import dev.proviso.frontend.Frontend;
import dev.proviso.frontend.source.Comment;
import dev.proviso.frontend.source.CompileJob;
import dev.proviso.frontend.source.Problem;
import dev.proviso.frontend.source.Toolchain;
import dev.proviso.rules.model.RuleSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;

/**
 * The inputs as IR. Paths are absolute.
 *
 * @param gaps those of the inputs too
 * @param comments the ones that may suppress a finding
 * @param failedFiles how many gave no unit
 */
public record Parsed(List<Unit> units, List<Gap> gaps, List<Comment> comments, int failedFiles) {
    static final String OUT_OF_MEMORY =
            "out of memory; try a lower -j, or a larger heap as in PROVISO_JAVA_OPTS=-Xmx16g";

    /** With {@code allDeclarations}, units also list the functions that they only declare. */
    public static Parsed of(Inputs inputs, RuleSet rules, boolean allDeclarations, Workers workers) {
        Toolchain toolchain = new Toolchain(inputs.compiler(), inputs.trees());
        Frontend frontend = new Frontend(toolchain, rules.constantNames(), allDeclarations);
        SortedSet<String> read = new ConcurrentSkipListSet<>();
        List<Parsed> files = workers.map(
                "Parsing", inputs.jobs(), job -> job.file().toFile().length(), job -> of(frontend, job, read));
        List<Unit> units = new ArrayList<>();
        SortedSet<Gap> gaps = new TreeSet<>(inputs.gaps());
        Set<Comment> comments = new LinkedHashSet<>();
        for (Parsed file : files) {
            units.addAll(file.units);
            gaps.addAll(file.gaps);
            comments.addAll(file.comments);
        }
        gaps.addAll(Encodings.notices(read));
        toolchain.notices().forEach(notice -> gaps.add(Gap.notice(notice)));
        return new Parsed(units, List.copyOf(gaps), List.copyOf(comments), files.size() - units.size());
    }

    public Program link(Workers workers) {
        return workers.call("Linking", () -> Program.link(units));
    }

    /** Adds to {@code read} the source, and those of its headers that gave a comment or a function. */
    private static Parsed of(Frontend frontend, CompileJob job, Set<String> read) {
        try {
            var lowered = frontend.lower(job);
            Unit unit = lowered.unit();
            if (unit != null) {
                Set<String> names = new HashSet<>(List.of(unit.file()));
                lowered.comments()
                        .forEach(comment -> names.add(comment.location().file()));
                unit.functions()
                        .forEach(function -> names.add(function.location().file()));
                read.addAll(names);
            }
            return new Parsed(
                    unit == null ? List.of() : List.of(unit),
                    lowered.problems().stream().map(Parsed::gap).toList(),
                    lowered.comments().stream()
                            .filter(comment -> comment.text().contains(IgnoreComments.WORD))
                            .toList(),
                    unit == null ? 1 : 0);
        } catch (OutOfMemoryError e) {
            Gap gap = Gap.ofFile(Gap.Kind.INTERNAL, job.file().toString(), OUT_OF_MEMORY);
            return new Parsed(List.of(), List.of(gap), List.of(), 1);
        }
    }

    private static Gap gap(Problem problem) {
        Gap.Kind kind =
                switch (problem.kind()) {
                    case UNREADABLE -> Gap.Kind.UNREADABLE;
                    case MISSING_HEADER -> Gap.Kind.MISSING_HEADER;
                    case PREPROCESSOR -> Gap.Kind.PREPROCESSOR;
                    case SYNTAX -> Gap.Kind.SYNTAX;
                    case UNSUPPORTED -> Gap.Kind.UNSUPPORTED;
                    case LIMIT -> Gap.Kind.LIMIT;
                    case INTERNAL -> Gap.Kind.INTERNAL;
                };
        return new Gap(kind, problem.location(), problem.function(), problem.message());
    }
}
