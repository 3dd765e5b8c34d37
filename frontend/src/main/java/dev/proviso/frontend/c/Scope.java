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
    /** The nearest scope around that declares anything. A scope gains no names while one within it is open. */
    private final @Nullable Scope declaring;

    private final int depth;
    private final Map<String, Symbol> names = new LinkedHashMap<>();
    private final Map<String, CType> tags = new HashMap<>();

    public Scope(@Nullable Scope parent) {
        this.parent = parent;
        boolean idle = parent != null && !parent.isFile() && parent.names.isEmpty() && parent.tags.isEmpty();
        declaring = parent != null && idle ? parent.declaring : parent;
        depth = parent == null ? 0 : parent.depth + 1;
    }

    /** Whether it is a function's outermost block, or the scope of its parameters. */
    boolean endsWithFunction() {
        return depth <= 2;
    }

    /** The depth of the innermost scope that holds both. */
    int sharedDepth(Scope other) {
        Scope a = this;
        Scope b = other;
        while (a != null && b != null && !a.equals(b)) {
            if (a.depth >= b.depth) {
                a = a.parent;
            } else {
                b = b.parent;
            }
        }
        return a == null || b == null ? 0 : a.depth;
    }

    boolean holds(Scope inner) {
        return sharedDepth(inner) == depth;
    }

    public boolean isFile() {
        return parent == null;
    }

    public void put(String name, Symbol symbol) {
        names.put(name, symbol);
    }

    public @Nullable Symbol find(String name) {
        Symbol symbol = null;
        for (Scope scope = this; scope != null && symbol == null; scope = scope.declaring) {
            symbol = scope.names.get(name);
        }
        return symbol;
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
        CType type = null;
        for (Scope scope = this; scope != null && type == null; scope = scope.declaring) {
            type = scope.tags.get(name);
        }
        return type;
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
