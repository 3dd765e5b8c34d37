package dev.proviso.frontend;

import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.source.Comment;
import dev.proviso.frontend.source.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What came of one source file. {@code unit} is null where the file could not be parsed at all. */
public record Lowered(@Nullable Unit unit, List<Problem> problems, List<Comment> comments) {}
