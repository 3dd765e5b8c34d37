package dev.proviso.frontend.clang.symbol;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.clang.llvm.LlvmModule;
import dev.proviso.frontend.clang.text.Sources;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the functions of one unit share: its module and text, and the declarations that they use. */
public final class Symbols {
    public final String file;
    public final LlvmModule module;
    public final Sources sources;
    public final Types types;
    public final Routines routines;
    public final Virtuals virtuals;
    public final Variables variables;
    public final TypeKeys typeKeys;
    final Aliases aliases;
    final Annotations annotations;
    private final Map<String, Declaration> declarations = new LinkedHashMap<>();

    public Symbols(String file, LlvmModule module, Sources sources) {
        this.file = file;
        this.module = module;
        this.sources = sources;
        types = new Types(module, sources, file);
        annotations = new Annotations(sources);
        aliases = new Aliases(this);
        routines = new Routines(this);
        virtuals = new Virtuals(this);
        variables = new Variables(this);
        typeKeys = new TypeKeys(this);
    }

    @Nullable
    Mangled demangle(String symbol) {
        return Demangler.symbol(symbol, types.debug.basics, file);
    }

    /** Lists a function among the unit's, once for each {@code variant}. */
    public Declaration use(Declaration function, String variant) {
        declarations.putIfAbsent(variant, function);
        return function;
    }

    public List<Declaration> declarations() {
        return List.copyOf(declarations.values());
    }

    public List<Unit.FieldAttribute> fieldAttributes() {
        return annotations.onFields();
    }

    public void define(Declaration function) {
        declarations.put(function.key(), function);
    }

    /** See {@link Unit#aliases}. */
    public Map<String, Set<String>> aliasesByRecord() {
        Map<String, Set<String>> found = new TreeMap<>();
        for (ClassInfo info : types.classes()) {
            aliases.of(info).stream()
                    .map(name -> String.join("::", name))
                    .filter(name -> !name.equals(info.record.name()))
                    .forEach(name -> found.computeIfAbsent(info.record.name(), unused -> new TreeSet<>())
                            .add(name));
        }
        return found;
    }
}
