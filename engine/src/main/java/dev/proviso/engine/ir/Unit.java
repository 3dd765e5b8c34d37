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
 *
 * @param macroDefinitions on request, what follows each macro's name where it is defined: {@code (v) put(v)}, or for an
 *     object-like one a space and the body
 * @param aliases by the name of each record type that has any, its typedef names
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
        Map<String, String> macroDefinitions,
        Map<String, Set<String>> aliases) {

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
                Map.of(),
                Map.of());
    }
    /** An attribute on a field of the record type with this name. */
    public record FieldAttribute(String record, String field, Declaration.Attribute attribute) {}
}
