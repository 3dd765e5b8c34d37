package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import java.util.List;
import java.util.Objects;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.jspecify.annotations.Nullable;

/** A C variable with linkage. A later declaration may complete its type. */
final class GlobalSymbol implements Symbol {
    private final UnitContext unit;
    private final boolean internal;
    private IASTName name;
    private CType type;
    private @Nullable Global global;
    private @Nullable IASTDeclarator definition;
    private boolean defined;

    GlobalSymbol(UnitContext unit, IASTName name, CType type, boolean internal) {
        this.unit = unit;
        this.name = name;
        this.type = type;
        this.internal = internal;
    }

    void declare(IASTDeclarator declarator, CType declared, boolean defines) {
        boolean completes = type.bare() instanceof CType.Array known
                && known.count() < 0
                && declared.bare() instanceof CType.Array array
                && array.count() >= 0;
        if (completes) {
            type = declared;
            global = null;
        }
        if (defines && (definition == null || declarator.getInitializer() != null)) {
            definition = declarator;
            name = TypeReader.name(declarator);
        }
    }

    Value use(Location location) {
        if (global == null) {
            String text = name.toString();
            global =
                    unit.global(internal ? unit.privateKey(text) : text, List.of(text), type, !internal, unit.at(name));
            unit.variables.remove(global.key());
        }
        Value object = unit.use(global, type, location);
        IASTDeclarator declarator = definition;
        if (declarator != null && !defined && type.isConst() && type.isArithmetic()) {
            // Other initializers and array bounds may need the value at once.
            define(declarator, object);
        } else if (declarator != null && !defined) {
            defined = true;
            unit.later(() -> define(Objects.requireNonNull(definition), use(location)));
        }
        return object;
    }

    private void define(IASTDeclarator declarator, Value object) {
        defined = true;
        unit.isolate(declarator, "", () -> StaticData.define(new Body(unit, ""), object, declarator.getInitializer()));
    }

    /** Whether the analysed code itself defines it, and not a library's header. */
    boolean isOwn() {
        return definition != null
                && !unit.inSystemHeader(definition)
                && !(internal && unit.locations().isDistant(definition));
    }
}
