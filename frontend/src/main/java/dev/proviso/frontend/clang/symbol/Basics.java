package dev.proviso.frontend.clang.symbol;

import dev.proviso.engine.ir.Type;
import java.util.Locale;
import java.util.Map;

/** The target's fundamental types, by the macros that Clang predefines. */
final class Basics {
    /** The result of a function whose mangled name leaves it out. */
    static final SourceType.Basic UNKNOWN = new SourceType.Basic("?", Type.VOID);

    private final Map<String, String> macros;
    private final int pointerSize;

    Basics(Map<String, String> macros, int pointerSize) {
        this.macros = macros;
        this.pointerSize = pointerSize;
    }

    SourceType named(String name) {
        if (name.equals("nullptr*")) {
            return new SourceType.Pointer(new SourceType.Basic("nullptr", Type.VOID));
        }
        String plain = name.replace("unsigned ", "").replace("signed ", "");
        boolean signed = !name.startsWith("unsigned");
        return new SourceType.Basic(
                name,
                switch (plain) {
                    case "bool" -> Type.BOOL;
                    case "char" ->
                        new Type.Int(8, name.equals("char") ? !macros.containsKey("__CHAR_UNSIGNED__") : signed);
                    case "char8_t", "char16_t", "char32_t" ->
                        new Type.Int(Integer.parseInt(name.replaceAll("\\D", "")), false);
                    case "wchar_t" -> new Type.Int(8 * size(plain), !macros.containsKey("__WCHAR_UNSIGNED__"));
                    case "short", "int", "long", "long long" -> new Type.Int(8 * size(plain), signed);
                    case "__int128" -> new Type.Int(128, signed);
                    case "float", "double", "long double", "__float128" -> new Type.Real(size(plain));
                    default -> Type.VOID;
                });
    }

    private int size(String name) {
        String size =
                macros.getOrDefault("__SIZEOF_" + name.toUpperCase(Locale.ROOT).replace(' ', '_') + "__", "");
        return size.strip().matches("\\d{1,2}") ? Integer.parseInt(size.strip()) : 16;
    }

    /** One to a method is the pair that the ABI makes of it, and one to data is an offset. */
    SourceType memberPointer(SourceType owner, SourceType member) {
        Type type = member.bare() instanceof SourceType.Code
                ? new Type.Array(new Type.Int(8 * pointerSize, true), 2)
                : new Type.Int(8 * pointerSize, true);
        return new SourceType.Basic(member.bare().key() + " " + owner.key() + "::*", type);
    }

    /** A type as a rule writes it in a conversion function's name: {@code const char *}, or a class's simple name. */
    static String plain(SourceType type) {
        if (type instanceof SourceType.Qualified qualified) {
            return (qualified.constant() ? "const " : "") + plain(qualified.base());
        } else if (type instanceof SourceType.Pointer pointer) {
            return plain(pointer.target()) + " *";
        } else if (type instanceof SourceType.Reference reference) {
            return plain(reference.target()) + (reference.rvalue() ? " &&" : " &");
        }
        return type instanceof SourceType.Named named && !named.name().isEmpty()
                ? named.name().get(named.name().size() - 1)
                : type.key();
    }
}
