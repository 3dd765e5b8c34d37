package dev.proviso.frontend.clang.symbol;

import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.llvm.Variable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The types behind the symbols that exceptions and {@code dynamic_cast} use, spelled as the built-in front end does. */
public final class TypeKeys {
    private static final String PREFIX = "_ZTI";

    private final Symbols symbols;

    TypeKeys(Symbols symbols) {
        this.symbols = symbols;
    }

    /** Takes a symbol that starts with {@code _ZTI} or {@code _ZTS}. */
    public @Nullable SourceType type(String symbol) {
        return symbol.length() <= PREFIX.length()
                ? null
                : Demangler.type(symbol.substring(PREFIX.length()), symbols.types.debug.basics, symbols.file);
    }

    public String key(String symbol) {
        SourceType type = type(symbol);
        if (type instanceof SourceType.Pointer pointer) {
            return pointer.target().bare().key() + "*";
        }
        return type == null ? symbol : type.key();
    }

    /** The types that can catch a thrown one; empty if they are not all known. */
    public List<String> catchers(String symbol) {
        Set<String> keys = new LinkedHashSet<>();
        return collect(symbol, "", keys) ? List.copyOf(keys) : List.of();
    }

    private boolean collect(String symbol, String suffix, Set<String> keys) {
        SourceType type = type(symbol);
        ClassInfo info = symbols.types.classOf(type instanceof SourceType.Pointer pointer ? pointer.target() : type);
        String star = type instanceof SourceType.Pointer ? "*" : suffix;
        keys.add(key(symbol) + suffix);
        if (type instanceof SourceType.Pointer) {
            keys.add("void*");
        }
        if (info != null && info.record.size() >= 0) {
            info.lineage().forEach(base -> keys.add(base.key() + star));
            return true;
        }
        Variable description = symbols.module.variable(symbol);
        if (description != null && description.initializer() instanceof Operand.Aggregate parts) {
            return parts.elements().stream()
                    .filter(part -> part.symbol().startsWith(PREFIX))
                    .allMatch(base -> collect(base.symbol(), star, keys));
        }
        return type != null && !(type instanceof SourceType.Named);
    }
}
