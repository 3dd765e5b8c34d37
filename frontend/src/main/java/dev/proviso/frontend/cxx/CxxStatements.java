package dev.proviso.frontend.cxx;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.c.Calls;
import dev.proviso.frontend.c.ControlFlow;
import dev.proviso.frontend.c.Expressions;
import dev.proviso.frontend.c.Statements;
import dev.proviso.frontend.c.Symbol;
import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.code.Cleanups;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.lifetime.Exceptions;
import dev.proviso.frontend.cxx.lifetime.LocalVariables;
import dev.proviso.frontend.cxx.lifetime.StructuredBindings;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Struct;
import java.util.Arrays;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTAliasDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNamespaceAlias;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTRangeBasedForStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTStaticAssertDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTStructuredBindingDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTryBlockStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTUsingDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTUsingDirective;
import org.jspecify.annotations.Nullable;

/** Adds range-for, try blocks, and the returns that deduce a type or move from a variable. */
public final class CxxStatements extends Statements {
    private final CxxBody body;

    CxxStatements(CxxBody body) {
        super(body);
        this.body = body;
    }

    @Override
    protected void other(IASTStatement statement) {
        if (statement instanceof ICPPASTRangeBasedForStatement loop) {
            if (!body.recovery.attempt(
                    loop.getInitializerClause(), () -> body.scoped(body.endOf(loop), () -> range(loop)))) {
                overUnknownRange(loop);
            }
        } else if (statement instanceof ICPPASTTryBlockStatement block) {
            new Exceptions(body)
                    .guard(() -> lower(block.getTryBody()), block.getCatchHandlers(), false, body.endOf(block));
        } else {
            super.other(statement);
        }
    }

    @Override
    protected void declaration(IASTDeclaration declaration) {
        if (declaration instanceof ICPPASTAliasDeclaration alias) {
            body.scope.put(alias.getAlias().toString(), new Symbol.Alias(body.typeReader.of(alias.getMappingTypeId())));
        } else if (!(declaration instanceof ICPPASTUsingDeclaration
                || declaration instanceof ICPPASTUsingDirective
                || declaration instanceof ICPPASTNamespaceAlias
                || declaration instanceof ICPPASTStaticAssertDeclaration)) {
            super.declaration(declaration);
        }
    }

    @Override
    protected void exit(IASTReturnStatement statement) {
        try {
            super.exit(statement);
        } finally {
            body.variables.returning = false;
        }
    }

    @Override
    protected @Nullable Expr result(IASTInitializerClause argument, Location location) {
        CType pattern = body.undeduced;
        if (pattern == null && body.resultType.isVoid()) {
            return super.result(argument, location);
        }
        if (pattern != null) {
            // Until a return succeeds, callers get a type that they can do nothing with.
            body.resultType = body.cxx.types.unknown;
        }
        Destination destination = type -> {
            if (pattern != null && pattern.bare().equals(CxxTypes.AUTO)) {
                body.resultType = type.bare();
            }
            return type.bare().equals(body.resultType) ? resultObject(location).expr() : null;
        };
        body.undeduced = null;
        Value value = body.operands.value(argument, destination);
        boolean own = isOwnVariable(argument);
        if (pattern != null) {
            body.resultType = CxxTypes.deduce(
                            own && pattern.equals(CxxTypes.DECLTYPE_AUTO) ? CxxTypes.AUTO : pattern, value)
                    .bare();
        }
        if (!body.resultType.isAggregate()) {
            return body.resultType.isVoid() ? null : body.conversions.to(value, body.resultType);
        } else if (value.expr() instanceof Expr.ResultAddress && value.type().isAggregate()) {
            body.variables.returning = own;
        } else {
            body.initializers.assign(
                    resultObject(location),
                    own && value.type().bare() instanceof Struct ? value.as(Value.Category.XVALUE) : value,
                    location);
        }
        return null;
    }

    /** Whether it names a variable or a by-value parameter, which ends with the function and so may be moved from. */
    private boolean isOwnVariable(IASTInitializerClause argument) {
        if (!(argument instanceof IASTExpression expression
                && Expressions.unwrapped(expression) instanceof IASTIdExpression id
                && body.scope.find(id.getName().toString()) instanceof Symbol.Denoted variable)) {
            return false;
        }
        Expr address = variable.value().expr();
        return variable.value().type() instanceof CType.Reference
                ? body.byValue.contains(address)
                : address instanceof Expr.LocalAddress || address instanceof Expr.ResultAddress;
    }

    private void range(ICPPASTRangeBasedForStatement loop) {
        IASTInitializerClause clause = loop.getInitializerClause();
        Location location = body.at(clause);
        Calls.Site site = new Calls.Site(Destination.NONE, true, location);
        Value range = body.variables.define(
                "",
                new CType.Reference(CxxTypes.AUTO, true),
                destination -> body.operands.value(clause, destination),
                location);
        Value position = body.variables.define(
                "",
                CxxTypes.AUTO,
                destination -> bound(range, "begin", new Calls.Site(destination, true, location)),
                location);
        Value end = body.variables.define(
                "",
                CxxTypes.AUTO,
                destination -> bound(range, "end", new Calls.Site(destination, true, location)),
                location);
        ControlFlow.Test test = (more, done) -> {
            Cleanups.Level level = body.cleanups.top();
            Value differs = body.cxxOperators.binary(
                    IASTBinaryExpression.op_notequals, body.operands.of(position), body.operands.of(end), loop, site);
            Expr condition = body.finish(body.conversions.truth(differs), level, location);
            body.code.end(new Terminator.Branch(
                    condition, more, done, "'" + body.conditions.text(clause) + "' has another element", location));
        };
        Runnable content = () -> body.scoped(body.endOf(loop), () -> {
            if (!(loop.getDeclaration() instanceof IASTSimpleDeclaration declaration)) {
                throw Unsupported.syntax();
            }
            element(
                    declaration,
                    destination -> body.cxxOperators.unary(
                            IASTUnaryExpression.op_star, position, loop, new Calls.Site(destination, true, location)));
            flow.nested(loop.getBody());
        });
        Runnable step = () -> body.scoped(
                location,
                () -> body.cxxOperators.unary(
                        IASTUnaryExpression.op_prefixIncr, position, loop, Calls.Site.unused(location)));
        flow.loop(test, content, step, body.at(loop));
    }

    /** The body still runs, any number of times, with an element of which nothing is known. */
    private void overUnknownRange(ICPPASTRangeBasedForStatement loop) {
        Location location = body.at(loop.getInitializerClause());
        String text = "'" + body.conditions.text(loop.getInitializerClause()) + "' has another element";
        ControlFlow.Test test = (more, done) ->
                body.code.end(new Terminator.Branch(new Expr.Opaque(List.of(), Type.BOOL), more, done, text, location));
        Runnable content = () -> body.scoped(body.endOf(loop), () -> {
            body.recovery.attempt(loop.getDeclaration(), () -> unknownElement(loop.getDeclaration(), location));
            flow.nested(loop.getBody());
        });
        flow.loop(test, content, () -> {}, body.at(loop));
    }

    private void unknownElement(IASTDeclaration declaration, Location location) {
        if (declaration instanceof ICPPASTStructuredBindingDeclaration binding) {
            Arrays.stream(binding.getNames()).forEach(name -> body.scope.put(name.toString(), new Symbol.Broken()));
        } else if (declaration instanceof IASTSimpleDeclaration simple && simple.getDeclarators().length == 1) {
            IASTDeclSpecifier specifier = simple.getDeclSpecifier();
            IASTDeclarator declarator = simple.getDeclarators()[0];
            String name = TypeReader.name(declarator).toString();
            CType declared = body.typeReader.declared(body.typeReader.specified(specifier), specifier, declarator);
            CType type = CxxTypes.isPlaceholder(declared) ? body.cxx.types.unknown : declared.referent();
            Expr address = body.code.spill(new Expr.Opaque(List.of(), body.ir.pointerTo(type)), location);
            body.scope.put(name, new Symbol.Denoted(Value.object(type, address, location)));
        } else {
            throw Unsupported.syntax();
        }
    }

    /** {@code begin} and {@code end} are the language's own names for the bounds of a range. */
    private Value bound(Value range, String name, Calls.Site site) {
        Location location = site.location();
        if (range.type().bare() instanceof CType.Array array) {
            Value first = body.conversions.rvalue(range);
            Expr count = array.length() != null
                    ? array.length()
                    : body.literals.size(array.count(), location).expr();
            return name.equals("begin") ? first : body.storage.advanced(first, count, 1, location);
        }
        Value result = body.cxxCalls.method(range, name, site);
        return result != null ? result : body.cxxCalls.associated(name, List.of(), range, site);
    }

    private void element(IASTSimpleDeclaration declaration, LocalVariables.Source source) {
        if (declaration instanceof ICPPASTStructuredBindingDeclaration binding) {
            new StructuredBindings(body, binding).declare(source);
            return;
        }
        IASTDeclSpecifier specifier = declaration.getDeclSpecifier();
        IASTDeclarator declarator = declaration.getDeclarators()[0];
        CType type = body.typeReader.declared(body.typeReader.specified(specifier), specifier, declarator);
        body.variables.define(
                TypeReader.name(declarator).toString(), type, source, body.at(TypeReader.name(declarator)));
    }
}
