package dev.proviso.frontend.cxx.lifetime;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.cxx.type.Special;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCatchHandler;
import org.jspecify.annotations.Nullable;

/** Lowers {@code throw} and try blocks. */
public final class Exceptions {
    private final CxxBody body;

    public Exceptions(CxxBody body) {
        this.body = body;
    }

    public Value raise(@Nullable IASTExpression operand, Location location) {
        Expr address = null;
        List<String> keys = List.of();
        if (operand != null) {
            List<Value> made = new ArrayList<>();
            Value value = body.expressions.lower(operand, type -> {
                made.add(body.storage.temporary(type, location));
                return made.get(made.size() - 1).expr();
            });
            Value object = value;
            if (made.isEmpty() || !made.get(0).expr().equals(value.expr())) {
                object = body.storage.declare("", value.type().decayed(), Local.Kind.TEMPORARY, location);
                body.initializers.assign(object, value, location);
            }
            address = object.expr();
            keys = keys(object.type().bare());
        }
        body.code.end(new Terminator.Throw(address, keys, body.cleanups.landing(location), location));
        return Value.none(location);
    }

    /** What the language throws when a {@code dynamic_cast} of a reference fails. */
    public void badCast(Location location) {
        Value object = body.storage.temporary(body.cxx.types.unknown, location);
        body.storage.clear(object, location);
        body.code.end(new Terminator.Throw(
                object.expr(), List.of("std::bad_cast", "std::exception"), body.cleanups.landing(location), location));
    }

    /** The types that can catch it. */
    private List<String> keys(CType type) {
        ClassInfo info = CxxTypes.info(type instanceof CType.Pointer pointer ? pointer.target() : type);
        List<String> keys = new ArrayList<>();
        if (info == null) {
            keys.add(key(type));
        } else {
            info.lineage()
                    .forEach(base -> keys.add(
                            key(type instanceof CType.Pointer ? new CType.Pointer(base.struct) : base.struct)));
        }
        if (type instanceof CType.Pointer) {
            keys.add(key(Types.VOID_POINTER));
        }
        return keys;
    }

    private String key(CType type) {
        CType bare = type.referent().decayed();
        return body.cxx.naming.spell(
                bare instanceof CType.Pointer pointer
                        ? new CType.Pointer(pointer.target().bare())
                        : bare);
    }

    /** The handlers of a constructor's own try block throw again when they end. */
    public void guard(Runnable content, ICPPASTCatchHandler[] handlers, boolean rethrows, Location end) {
        int dispatch = body.code.newBlock();
        int after = body.code.newBlock();
        body.scoped(end, () -> {
            body.cleanups.pushHandler(dispatch);
            content.run();
        });
        body.code.jump(after, end);
        body.code.start(dispatch, end);
        for (ICPPASTCatchHandler handler : handlers) {
            int next = body.code.newBlock();
            body.scoped(body.endOf(handler), () -> {
                if (!handler.isCatchAll()) {
                    body.recovery.attempt(
                            handler.getDeclaration(),
                            () -> select((IASTSimpleDeclaration) handler.getDeclaration(), next));
                }
                body.statements.lower(handler.getCatchBody());
            });
            if (rethrows) {
                raise(null, end);
            }
            body.code.jump(after, end);
            body.code.start(next, end);
        }
        raise(null, end);
        body.code.start(after, end);
    }

    private void select(IASTSimpleDeclaration declaration, int otherwise) {
        Location location = body.at(declaration);
        IASTDeclSpecifier specifier = declaration.getDeclSpecifier();
        IASTDeclarator declarator =
                declaration.getDeclarators().length == 0 ? null : declaration.getDeclarators()[0];
        CType type = body.typeReader.declared(body.typeReader.specified(specifier), specifier, declarator);
        int caught = body.code.newBlock();
        body.code.end(new Terminator.Branch(
                new Expr.Catches(key(type), Type.BOOL),
                caught,
                otherwise,
                "catch (" + body.conditions.text(declaration) + ")",
                location));
        body.code.start(caught, location);
        String name = declarator == null ? "" : TypeReader.name(declarator).toString();
        ClassInfo info = CxxTypes.info(type.referent());
        if (info != null && !info.isLibrary() && !info.isTrivial(Special.DESTRUCTOR)) {
            // A handler that is left by an exception may be throwing this one again.
            Expr address = body.code.spill(new Expr.Thrown(body.ir.pointerTo(info.struct)), location);
            Value object = Value.object(info.struct, address, location);
            body.cleanups.pushNormal(place -> body.construction.destroy(object, true, place));
        }
        if (!name.isEmpty()) {
            Value thrown = Value.object(type.referent(), new Expr.Thrown(body.ir.pointerTo(type.referent())), location);
            body.variables.define(name, type, destination -> thrown, location);
        }
    }
}
