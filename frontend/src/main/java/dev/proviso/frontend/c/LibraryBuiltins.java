package dev.proviso.frontend.c;

import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The types of the builtins that stand for a library function, and of their forms that check a buffer's size. */
public final class LibraryBuiltins {
    public static final String PREFIX = "__builtin_";

    private static final Pattern CHECKED = Pattern.compile("__builtin___(\\w+)_chk");

    private LibraryBuiltins() {}

    /** The name of the library function; any other name is its own. */
    public static String plain(String name) {
        Matcher checked = CHECKED.matcher(name);
        if (checked.matches()) {
            return checked.group(1);
        }
        return name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : name;
    }

    /** A checking form takes the size last, or, where there is a format, a flag and the size before that. */
    public static CType.Signature type(String name, CType.Signature plain, Types types) {
        if (!CHECKED.matcher(name).matches()) {
            return plain;
        }
        List<CType> parameters = new ArrayList<>(plain.parameters());
        int format = parameters.size() - (plain.variadic() ? 1 : 2);
        if (format >= 0 && plain.result().equals(types.plainInt()) && isText(parameters.get(format), types)) {
            if (format > 0 && isText(parameters.get(0), types)) {
                parameters.add(format, types.sizeType());
            }
            parameters.add(format, types.plainInt());
        } else {
            parameters.add(types.sizeType());
        }
        return new CType.Signature(plain.result(), parameters, plain.variadic(), true);
    }

    private static boolean isText(CType type, Types types) {
        return type instanceof CType.Pointer pointer && pointer.target().bare().equals(types.plainChar());
    }
}
