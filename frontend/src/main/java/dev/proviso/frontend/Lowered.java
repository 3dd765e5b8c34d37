package dev.proviso.frontend;

import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.source.Comment;
import dev.proviso.frontend.source.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What came of one source file.
 *
 * @param unit null where the file could not be parsed at all
 * @param reader the front end that read a C++ file, as {@link #BUILT_IN} or {@code Clang 22}; empty for C
 * @param notices where the file was not read as was meant
 */
public record Lowered(
        @Nullable Unit unit, List<Problem> problems, List<Comment> comments, String reader, List<String> notices) {
    public static final String BUILT_IN = "built-in";

    Lowered withNotice(String notice) {
        return new Lowered(
                unit,
                problems,
                comments,
                reader,
                Stream.concat(notices.stream(), Stream.of(notice)).toList());
    }
}
