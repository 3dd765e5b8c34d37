package dev.proviso.frontend.clang.text;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Location;
import java.util.List;

/**
 * A name that a file declares, as far as tokens tell without knowing types.
 *
 * @param scope the namespaces and classes around it, with those that qualify the name
 * @param name {@code operator} for every operator
 * @param firstLine where its declaration starts
 * @param parameters their names, or empty where there is none
 * @param shape the parameters' tokens without names and defaults, which tell overloads apart
 */
public record Declarator(
        Kind kind,
        List<String> scope,
        String name,
        int firstLine,
        Location location,
        List<String> parameters,
        String shape,
        List<Declaration.Attribute> attributes) {

    public enum Kind {
        FUNCTION,
        FUNCTION_POINTER,
        EXTERN_VARIABLE
    }

    /** The name of the class or namespace that it is in; empty for the global one. */
    public String owner() {
        return scope.isEmpty() ? "" : scope.get(scope.size() - 1);
    }
}
