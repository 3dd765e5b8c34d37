package dev.proviso.engine.ir;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One lowered translation unit.
 *
 * @param declarations every function that it calls, defines or takes the address of, and on request all that it declares
 * @param variables the global variables that it uses, and those declared under a name that was asked for
 * @param fieldAttributes those on fields that hold function pointers
 * @param constants the values of the macros and enumerators that were asked for
 * @param macros on request, the names of all its macros
 * @param headers the names that its {@code #include} lines spell, at any depth and found or not: {@code sys/stat.h}
 * @param startup the keys of the functions that run before {@code main}, in order
 * @param suppressed the ranges that {@code [[clang::suppress]]} covers
 */
public record Unit(
        String file,
        int pointerSize,
        List<Function> functions,
        List<Global.Definition> definitions,
        List<Declaration> declarations,
        List<Global> variables,
        List<FieldAttribute> fieldAttributes,
        Map<String, BigInteger> constants,
        Set<String> macros,
        Set<String> headers,
        Platform platform,
        List<String> startup,
        List<Location> suppressed) {

    public Unit(
            String file,
            int pointerSize,
            List<Function> functions,
            List<Global.Definition> definitions,
            List<Declaration> declarations,
            List<Global> variables,
            List<FieldAttribute> fieldAttributes,
            Map<String, BigInteger> constants,
            Set<String> macros) {
        this(
                file,
                pointerSize,
                functions,
                definitions,
                declarations,
                variables,
                fieldAttributes,
                constants,
                macros,
                Set.of(),
                Platform.HOSTED,
                List.of(),
                List.of());
    }
    /** An attribute on a field of the record type with this name. */
    public record FieldAttribute(String record, String field, Declaration.Attribute attribute) {}
}
