package dev.proviso.checkers.match;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Type;
import java.util.List;

/** The compiler's and the C library's spellings of a function: {@code __builtin_NAME} and {@code __NAME_chk}. */
final class HardenedCall {
    private static final String BUILTIN = "__builtin_";
    private static final String CHECKED = "_chk";

    private HardenedCall() {}

    static String plainName(String name) {
        String bare = name.startsWith(BUILTIN) ? name.substring(BUILTIN.length()) : name;
        return isChecked(bare) ? bare.substring(2, bare.length() - CHECKED.length()) : bare;
    }

    private static boolean isChecked(String name) {
        return name.startsWith("__") && name.endsWith(CHECKED) && name.length() > 2 + CHECKED.length();
    }

    /**
     * The positions of the arguments that the plain function lacks. They follow from the types: a function with a format
     * has a flag and perhaps an object size right before it, and any other has one object size.
     *
     * @param argumentTypes stand in where the declaration has no parameters
     */
    static List<Integer> extraArguments(Declaration function, List<Type> argumentTypes) {
        if (!isChecked(function.simpleName())) {
            return List.of();
        }
        List<Type> types = function.parameters().isEmpty()
                ? argumentTypes
                : function.parameters().stream()
                        .map(Declaration.Parameter::type)
                        .toList();
        for (int i = 1; i < types.size(); i++) {
            boolean text = types.get(i) instanceof Type.Ptr pointer && pointer.target() instanceof Type.Int;
            boolean format = function.variadic() || (i == types.size() - 2 && types.get(i + 1) instanceof Type.Ptr);
            if (text && format && isFlag(types.get(i - 1))) {
                return List.of(i - 1);
            }
            if (text && format && i > 1 && isSize(types.get(i - 1)) && isFlag(types.get(i - 2))) {
                return List.of(i - 2, i - 1);
            }
        }
        // A function that reads from a stream, its last argument, has the size right after its buffer.
        if (types.size() > 2 && isSize(types.get(1)) && types.get(types.size() - 1) instanceof Type.Ptr) {
            return List.of(1);
        }
        for (int i = types.size() - 1; i >= 0; i--) {
            if (isSize(types.get(i))) {
                return List.of(i);
            }
        }
        return types.isEmpty() ? List.of() : List.of(types.size() - 1);
    }

    private static boolean isFlag(Type type) {
        return type.equals(Type.INT);
    }

    private static boolean isSize(Type type) {
        return type instanceof Type.Int integer && !integer.signed() && integer.bits() >= 32;
    }
}
