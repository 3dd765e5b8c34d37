package dev.proviso.frontend.cxx.lifetime;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.c.Declarations;
import dev.proviso.frontend.c.StaticData;
import dev.proviso.frontend.c.Symbol;
import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.code.Cleanups;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.overload.Shape;
import dev.proviso.frontend.cxx.template.ClassArguments;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.cxx.type.Special;
import dev.proviso.frontend.type.CType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IVariable;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeclSpecifier;
import org.jspecify.annotations.Nullable;

/** Defines the variables whose type or storage depends on their initializer. */
public final class LocalVariables {
    /** Lowers an initializer, in place if it can. */
    @FunctionalInterface
    public interface Source {
        Value lower(Destination destination);
    }

    private static final long CXX20 = 202002;

    private final CxxBody body;

    /** While set, the variable that lives in the result's place is not destroyed. */
    public boolean returning;

    public LocalVariables(CxxBody body) {
        this.body = body;
    }

    public static IASTInitializerClause onlyClause(@Nullable IASTInitializer initializer) {
        IASTInitializerClause[] clauses = new IASTInitializerClause[0];
        if (initializer instanceof IASTEqualsInitializer equals) {
            return equals.getInitializerClause();
        } else if (initializer instanceof ICPPASTConstructorInitializer arguments) {
            clauses = arguments.getArguments();
        } else if (initializer instanceof IASTInitializerList list) {
            return list.getClauses().length == 1 ? list.getClauses()[0] : list;
        }
        if (clauses.length != 1) {
            throw new Unsupported("a declaration that needs one initializer");
        }
        return clauses[0];
    }

    /** The declared type, with what {@code constexpr} implies and the arguments that a class template deduces. */
    CType adjusted(IASTDeclSpecifier specifier, CType declared, IASTDeclarator declarator) {
        CType type = declared;
        if (type.bare().equals(body.cxx.types.unknown)
                && TypeReader.name(declarator).resolveBinding() instanceof IVariable variable) {
            type = body.cxx.types.of(body.around.instantiate(variable.getType()));
        }
        if (type.bare().equals(body.cxx.types.unknown) && specifier instanceof IASTNamedTypeSpecifier named) {
            type = new ClassArguments(body).deduce(named.getName(), declarator.getInitializer());
        }
        return type.qualified(specifier instanceof ICPPASTDeclSpecifier flags && flags.isConstexpr(), false);
    }

    public CType staticType(IASTDeclSpecifier specifier, CType declared, IASTDeclarator declarator) {
        CType type = adjusted(specifier, declared, declarator);
        if (CxxTypes.isPlaceholder(type)) {
            return CxxTypes.deduce(
                    type,
                    body.apart(() -> body.operands.value(onlyClause(declarator.getInitializer()), Destination.NONE)));
        }
        return body.initializers.completed(type, Declarations.clause(declarator.getInitializer()));
    }

    /** A block's static variable whose initializer needs code runs it when control first comes by. */
    void defineLocalStatic(Value object, IASTDeclarator declarator) {
        // The temporary that a static reference is bound to must not end with the statement.
        if (defineStatic(object, declarator) && !(object.type() instanceof CType.Reference)) {
            Location location = body.at(declarator);
            String text = "'" + TypeReader.name(declarator) + "' is not yet initialized";
            Runnable initialization = () -> body.initializers.variable(object, declarator.getInitializer(), location);
            body.when(new Expr.Opaque(List.of(), Type.BOOL), text, location, initialization);
        }
    }

    public boolean defineStatic(Value object, IASTDeclarator declarator) {
        return StaticData.define(body, object, () -> {
            IASTInitializer initializer = declarator.getInitializer();
            Optional<Value> constant = object.type().isConst()
                            && object.type().bare() instanceof CType.Int
                            && Declarations.clause(initializer) instanceof IASTExpression value
                    ? body.constant(value)
                    : Optional.empty();
            if (constant.isPresent()) {
                body.initializers.assign(object, constant.get(), object.location());
            } else {
                body.initializers.variable(object, initializer, object.location());
            }
        });
    }

    /** Defines a variable of a type that may be a reference or hold {@code auto}, and gives what its name stands for. */
    public Value define(String name, CType pattern, Source source, Location location) {
        Cleanups.Level level = body.cleanups.top();
        List<Value> made = new ArrayList<>();
        Destination destination = type -> {
            CType own = pattern.bare().equals(CxxTypes.AUTO) ? type.qualified(pattern.isConst(), false) : pattern;
            if (!made.isEmpty() || !own.bare().equals(type.bare())) {
                return null;
            }
            made.add(declare(name, own, location));
            return made.get(0).expr();
        };
        Value value = source.lower(destination);
        boolean listed = body.operands.list(value) != null && CxxTypes.isPlaceholder(pattern);
        if (listed) {
            value = asArray(value);
        }
        CType type = CxxTypes.isPlaceholder(pattern) ? CxxTypes.deduce(pattern, value) : pattern;
        boolean inPlace = !made.isEmpty() && made.get(0).expr().equals(value.expr());
        Value object = inPlace ? made.get(0) : declare(name, type, location);
        if (!inPlace) {
            body.initializers.assign(object, value, location);
        }
        // Since C++23 the temporaries of a range last as long as its loop.
        if (!listed && !(name.isEmpty() && type instanceof CType.Reference && body.unit.standard() > CXX20)) {
            body.extension.end(type, level, location);
        }
        body.lives(object);
        constructed(object);
        if (!name.isEmpty()) {
            body.scope.put(name, new Symbol.Denoted(object));
        }
        return body.storage.referent(object);
    }

    /** A braced list with nothing to say its type is an array of its first element's. */
    private Value asArray(Value list) {
        List<Shape> parts = body.operands.shape(list).parts();
        if (parts.isEmpty()) {
            throw new Unsupported("'auto' deduced from an empty list");
        }
        return body.construction.materialize(
                list, new CType.Array(parts.get(0).type().decayed(), parts.size(), null));
    }

    private Value declare(String name, CType type, Location location) {
        return body.storage.declare(name, type, name.isEmpty() ? Local.Kind.TEMPORARY : Local.Kind.VARIABLE, location);
    }

    void constructed(Value object) {
        if (!ClassInfo.isTrivial(object.type(), Special.DESTRUCTOR)) {
            body.cleanups.push(location -> body.construction.destroy(object, location));
        }
    }

    /** Defines the variable that every return statement names, in the result's place. */
    void inResult(String name, CType type, IASTDeclarator declarator) {
        Location location = body.at(declarator);
        Value object = Value.object(type, new Expr.ResultAddress(body.ir.pointerTo(body.resultType)), location);
        body.scope.put(name, new Symbol.Denoted(object));
        body.recovery.attempt(declarator, () -> {
            Cleanups.Level level = body.cleanups.top();
            body.initializers.variable(object, declarator.getInitializer(), location);
            body.cleanups.leave(level, location);
        });
        body.cleanups.push(place -> {
            if (!returning) {
                body.construction.destroy(object, place);
            }
        });
    }
}
