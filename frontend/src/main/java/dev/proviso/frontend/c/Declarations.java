package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.code.Cleanups;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Struct;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.jspecify.annotations.Nullable;

/** Enters declared names into their scope, and lowers the start of a variable's life. */
public class Declarations {
    private static final long C17 = 201710;

    private final Body body;

    protected Declarations(Body body) {
        this.body = body;
    }

    public void declare(IASTSimpleDeclaration declaration) {
        IASTDeclSpecifier specifier = declaration.getDeclSpecifier();
        IASTDeclarator[] declarators = declaration.getDeclarators();
        int done = 0;
        try {
            for (CType base = base(declaration); done < declarators.length; done++) {
                declare(specifier, body.typeReader.declared(base, specifier, declarators[done]), declarators[done]);
            }
        } finally {
            for (; done < declarators.length; done++) {
                body.scope.put(TypeReader.name(declarators[done]).toString(), new Symbol.Broken());
            }
        }
    }

    private CType base(IASTSimpleDeclaration declaration) {
        IASTDeclSpecifier specifier = declaration.getDeclSpecifier();
        if (isInferred(specifier)
                && declaration.getDeclarators().length == 1
                && clause(declaration.getDeclarators()[0].getInitializer()) instanceof IASTExpression value) {
            return body.typeReader.typeOf(value).decayed().qualified(specifier.isConst(), specifier.isVolatile());
        }
        return body.typeReader.specified(specifier);
    }

    /** GNU's {@code __auto_type}, or since C23 {@code auto} with no type. */
    private boolean isInferred(IASTDeclSpecifier specifier) {
        return (specifier instanceof IASTNamedTypeSpecifier named
                        && named.getName().toString().equals("__auto_type"))
                || (!body.unit.cxx
                        && body.unit.standard() > C17
                        && specifier.getStorageClass() == IASTDeclSpecifier.sc_auto
                        && specifier.getRawSignature().matches("(const |volatile )*auto( const| volatile)*"));
    }

    public static @Nullable IASTInitializerClause clause(@Nullable IASTInitializer initializer) {
        if (initializer instanceof IASTEqualsInitializer equals) {
            return equals.getInitializerClause();
        }
        return initializer instanceof IASTInitializerList list ? list : null;
    }

    private void declare(IASTDeclSpecifier specifier, CType declared, IASTDeclarator declarator) {
        int storage = specifier.getStorageClass();
        if (storage == IASTDeclSpecifier.sc_typedef) {
            alias(specifier, declared, declarator);
        } else if (declared instanceof CType.Signature
                || body.scope.isFile()
                || storage == IASTDeclSpecifier.sc_extern) {
            linked(specifier, declared, declarator);
        } else {
            variable(specifier, declared, declarator);
        }
    }

    /** Declares a function, or a variable with linkage. */
    protected void linked(IASTDeclSpecifier specifier, CType type, IASTDeclarator declarator) {
        if (type instanceof CType.Signature signature) {
            function(specifier, declarator, signature);
        } else {
            global(specifier.getStorageClass(), completed(type, declarator), declarator);
        }
    }

    private void alias(IASTDeclSpecifier specifier, CType type, IASTDeclarator declarator) {
        Attributes attributes =
                Attributes.of(specifier instanceof IASTCompositeTypeSpecifier ? null : specifier, declarator);
        if (type instanceof Struct union && attributes.has("transparent_union")) {
            union.makeTransparent();
        }
        if (type.bare() instanceof Struct struct && body.scope.isFile()) {
            struct.aliases().add(TypeReader.name(declarator).toString());
        }
        long alignment = body.typeReader.alignment(attributes, specifier.getAlignmentSpecifiers());
        CType aliased = alignment > 0 && !(type instanceof CType.Signature) ? type.aligned(alignment) : type;
        body.scope.put(TypeReader.name(declarator).toString(), new Symbol.Alias(aliased));
    }

    FunctionSymbol function(IASTDeclSpecifier specifier, IASTDeclarator declarator, CType.Signature type) {
        String name = TypeReader.name(declarator).toString();
        FunctionSymbol symbol = body.unit.linked.get(name) instanceof FunctionSymbol known
                ? known
                : new FunctionSymbol(body.unit, name, type);
        symbol.declare(specifier, declarator, type);
        body.unit.linked.put(name, symbol);
        body.scope.put(name, symbol);
        return symbol;
    }

    private void global(int storage, CType type, IASTDeclarator declarator) {
        IASTName name = TypeReader.name(declarator);
        GlobalSymbol symbol = body.unit.linked.get(name.toString()) instanceof GlobalSymbol known
                ? known
                : new GlobalSymbol(body.unit, name, type, storage == IASTDeclSpecifier.sc_static);
        symbol.declare(declarator, type, storage != IASTDeclSpecifier.sc_extern || declarator.getInitializer() != null);
        body.unit.linked.put(name.toString(), symbol);
        body.scope.put(name.toString(), symbol);
    }

    private CType completed(CType type, IASTDeclarator declarator) {
        return body.initializers.completed(type, clause(declarator.getInitializer()));
    }

    /** Declares a block-scope variable. */
    protected void variable(IASTDeclSpecifier specifier, CType declared, IASTDeclarator declarator) {
        CType type = completed(declared, declarator);
        String name = TypeReader.name(declarator).toString();
        Location location = body.at(TypeReader.name(declarator));
        if (specifier.getStorageClass() == IASTDeclSpecifier.sc_static) {
            Value object = staticLocal(name, type, location);
            bind(name, object);
            StaticData.define(body, object, declarator.getInitializer());
            return;
        }
        Value object = automatic(name, type, location);
        bind(name, object);
        body.lives(object);
        Location whole = body.at(declarator);
        body.recovery.attempt(declarator, () -> {
            Cleanups.Level level = body.cleanups.top();
            body.initializers.variable(object, declarator.getInitializer(), whole);
            endInitializer(type, level, whole);
        });
        constructed(object, Attributes.of(specifier, declarator));
    }

    /** Ends the full expression, begun at {@code level}, that has initialized a variable of this type. */
    protected void endInitializer(CType type, Cleanups.Level level, Location location) {
        body.cleanups.leave(level, location);
    }

    protected Value staticLocal(String name, CType type, Location location) {
        Global global =
                body.unit.global(body.unit.freshKey(body.name + "::" + name), List.of(name), type, false, location);
        return body.unit.use(global, type, location);
    }

    protected void bind(String name, Value object) {
        body.scope.put(name, new Symbol.Denoted(object));
    }

    private Value automatic(String name, CType type, Location location) {
        if (body.types.size(type) >= 0) {
            return body.storage.declare(name, type, Local.Kind.VARIABLE, location);
        }
        Expr bytes = body.storage.sizeOf(type, location);
        return Value.object(type, body.storage.allocate(bytes, name, type, location), location);
    }

    /** Arranges what must happen when the variable goes out of scope. */
    protected void constructed(Value object, Attributes attributes) {
        List<String> cleanup = attributes.find("cleanup");
        if (cleanup != null && !cleanup.isEmpty()) {
            Value function = body.expressions.named(cleanup.get(0), object.location());
            Value address = body.storage.addressOf(object);
            body.cleanups.push(location -> body.calls.call(function, List.of(address), location));
        }
    }
}
