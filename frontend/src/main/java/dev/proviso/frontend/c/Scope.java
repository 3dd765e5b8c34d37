package dev.proviso.frontend.c;

import dev.proviso.frontend.type.CType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names and tags of one block, or of the file. */
public final class Scope {
    private final @Nullable Scope parent;
    private final Map<String, Symbol> names = new LinkedHashMap<>();
    private final Map<String, CType> tags = new HashMap<>();

    public Scope(@Nullable Scope parent) {
        this.parent = parent;
    }

    public boolean isFile() {
        return parent == null;
    }

    public void put(String name, Symbol symbol) {
        names.put(name, symbol);
    }

    public @Nullable Symbol find(String name) {
        Symbol symbol = names.get(name);
        return symbol != null || parent == null ? symbol : parent.find(name);
    }

    void putTag(String name, CType type) {
        tags.put(name, type);
    }

    @Nullable
    CType ownTag(String name) {
        return tags.get(name);
    }

    @Nullable
    CType findTag(String name) {
        CType type = tags.get(name);
        return type != null || parent == null ? type : parent.findTag(name);
    }

    /** The names that the open blocks declare. */
    List<String> blockNames() {
        List<String> found = new ArrayList<>();
        for (Scope scope = this; scope.parent != null; scope = scope.parent) {
            found.addAll(scope.names.keySet());
        }
        return found;
    }
}
