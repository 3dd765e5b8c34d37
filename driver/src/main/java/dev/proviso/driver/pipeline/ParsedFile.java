package dev.proviso.driver.pipeline;

import dev.proviso.driver.report.Gap;
import dev.proviso.driver.triage.IgnoreComments;
import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.Lowered;
import dev.proviso.frontend.source.Comment;
import dev.proviso.frontend.source.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of one source file.
 *
 * @param comments the ones that may suppress a finding
 * @param reader as {@link Lowered#reader}
 * @param guessed of the source and the headers that gave a comment or a function, those whose encoding was guessed
 */
record ParsedFile(@Nullable Unit unit, List<Gap> gaps, List<Comment> comments, String reader, List<String> guessed) {
    static ParsedFile of(Lowered lowered, Encodings encodings) {
        Unit unit = lowered.unit();
        Set<String> files = new HashSet<>();
        if (unit != null) {
            files.add(unit.file());
            lowered.comments().forEach(comment -> files.add(comment.location().file()));
            unit.functions().forEach(function -> files.add(function.location().file()));
        }
        List<Gap> gaps = new ArrayList<>();
        lowered.problems().forEach(problem -> gaps.add(gap(problem)));
        lowered.notices().forEach(notice -> gaps.add(Gap.notice(notice)));
        return new ParsedFile(
                unit,
                gaps,
                lowered.comments().stream()
                        .filter(comment -> IgnoreComments.matters(comment.text()))
                        .toList(),
                lowered.reader(),
                encodings.guessed(files));
    }

    static ParsedFile failed(String file, String reason) {
        return new ParsedFile(null, List.of(Gap.ofFile(Gap.Kind.INTERNAL, file, reason)), List.of(), "", List.of());
    }

    /** An internal error may come of too little memory or stack, which another run may have. */
    boolean isRepeatable() {
        return gaps.stream().noneMatch(gap -> gap.kind() == Gap.Kind.INTERNAL);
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
