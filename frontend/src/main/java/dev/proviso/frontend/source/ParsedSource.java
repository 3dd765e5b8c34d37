package dev.proviso.frontend.source;

import dev.proviso.engine.ir.Location;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.jspecify.annotations.Nullable;

/**
 * A parsed unit. The tree is not thread-safe and holds no preprocessor nodes: positions come from {@code locations}.
 *
 * @param ast null when the file could not be parsed at all; {@code problems} then says why
 * @param problems of reading and preprocessing; syntax errors are problem nodes in the tree
 * @param isSystemHeader takes a {@link Location#file}
 * @param comments those outside system headers; of a C unit's distant headers, only those that name Proviso
 * @param macros with all declarations, those at the end of the unit; see {@link Unit#macroDefinitions}
 * @param headers the names that its {@code #include} lines spell, sorted
 */
public record ParsedSource(
        @Nullable IASTTranslationUnit ast,
        boolean cxx,
        Target target,
        List<Problem> problems,
        Predicate<String> isSystemHeader,
        List<Comment> comments,
        Locations locations,
        Map<String, String> macros,
        Set<String> headers) {}
