package dev.proviso.engine.ir;

import java.util.List;

/**
 * A function as a unit declares it.
 *
 * @param key the same in every unit that names the same function: the name for C linkage, the qualified name with
 *     parameter types and template arguments for C++, and unique in the program for internal linkage
 * @param name the qualified name without template arguments; {@code operator+=}, {@code operator new[]}, {@code operator
 *     bool}, {@code ~File}, and the class's name for a constructor
 * @param otherNames further names that rules may use: those of overridden methods, and the name through each alias of
 *     the class and through each class from the receiver's static one up to the declaring one
 * @param overrides the keys of all methods that this one overrides
 * @param parameters without {@code this}
 * @param variadic also true of a C declaration without a prototype
 * @param constThis a const method
 */
public record Declaration(
        String key,
        List<String> name,
        List<List<String>> otherNames,
        List<String> overrides,
        Kind kind,
        Type returnType,
        List<Parameter> parameters,
        boolean variadic,
        boolean constThis,
        boolean external,
        boolean inline,
        boolean systemHeader,
        boolean noreturn,
        List<Attribute> attributes,
        Location location) {

    /** What sort of function it is. */
    public enum Kind {
        FUNCTION,
        STATIC_METHOD,
        METHOD,
        CONSTRUCTOR,
        DESTRUCTOR
    }

    /** {@code name} is empty where the declaration gives none. {@code rvalue} marks a {@code T &&}. */
    public record Parameter(String name, Type type, boolean rvalue) {
        public Parameter(String name, Type type) {
            this(name, type, false);
        }
    }

    /**
     * An attribute from any declaration of the function, without surrounding underscores or a {@code gnu::} prefix:
     * {@code format} with {@code [printf, 2, 3]}, {@code taint::src} with {@code [0]}, {@code annotate} with its text.
     */
    public record Attribute(String name, List<String> arguments, Location location) {}

    /** Starts the key of a macro's declaration. */
    public static final String MACRO = "macro ";

    /**
     * Whether a call of it only marks a moment in the use of a macro that rules name. Its one attribute, {@code macro},
     * has the moment and the number of the macro's arguments (-1 for an object-like one):
     *
     * <ul>
     *   <li>{@code use}: the expansion starts
     *   <li>{@code argument}, with a position as the third: the expansion has read this value of that argument
     *   <li>{@code result}: this is the value of the expansion, which the call must give back
     *   <li>{@code stored}: this value is assigned to the expansion
     * </ul>
     */
    public boolean isMacro() {
        return key.startsWith(MACRO);
    }

    public boolean hasThis() {
        return kind != Kind.FUNCTION && kind != Kind.STATIC_METHOD;
    }

    /**
     * For a library template that may create an object, the key of the function that does so as one call would: it takes the call's
     * arguments and returns the object's address.
     */
    public String creatorKey(Location call) {
        return key + "#creator@" + call.file() + ":" + call.line() + ":" + call.column();
    }

    public String simpleName() {
        return name.get(name.size() - 1);
    }

    public String displayName() {
        return String.join("::", name);
    }
}
