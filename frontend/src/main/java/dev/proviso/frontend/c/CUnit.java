package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTProblemDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStandardFunctionDeclarator;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;

/** Lowers a C file: first all of its declarations, so that each use sees the last word on a name, then the bodies. */
public final class CUnit extends UnitLowering {
    public CUnit(UnitContext unit) {
        super(unit);
    }

    @Override
    protected void lowerDefinitions() {
        Body file = fileBody();
        for (IASTDeclaration declaration : declarations()) {
            if (declaration instanceof IASTSimpleDeclaration simple) {
                unit.isolate(simple, "", () -> file.declarations.declare(simple));
            } else if (declaration instanceof IASTFunctionDefinition function) {
                String name = TypeReader.name(function.getDeclarator()).toString();
                unit.isolate(function, name, () -> declare(file, function, name));
            } else if (declaration instanceof IASTProblemDeclaration) {
                syntaxError(declaration);
            }
        }
        for (Symbol symbol : List.copyOf(unit.linked.values())) {
            if (symbol instanceof GlobalSymbol variable && variable.isOwn()) {
                variable.use(Location.NONE);
            }
        }
    }

    private void declare(Body file, IASTFunctionDefinition definition, String name) {
        IASTDeclSpecifier specifier = definition.getDeclSpecifier();
        IASTDeclarator declarator = ASTQueries.findOutermostDeclarator(definition.getDeclarator());
        CType type = file.typeReader.declared(file.typeReader.specified(specifier), specifier, declarator);
        if (!(type instanceof CType.Signature signature)) {
            throw Unsupported.syntax();
        }
        FunctionSymbol symbol = file.declarations.function(specifier, declarator, signature);
        Runnable task = () -> unit.isolate(definition, name, () -> define(symbol, definition));
        IASTName place = TypeReader.name(declarator);
        if (specifier.getStorageClass() == IASTDeclSpecifier.sc_static
                && unit.locations().isDistant(place)
                && !Attributes.of(specifier, declarator).has("constructor")) {
            symbol.onFirstUse(task);
        } else if (!unit.inSystemHeader(place)) {
            unit.later(task);
        }
    }

    private void define(FunctionSymbol symbol, IASTFunctionDefinition definition) {
        Declaration declaration = symbol.declaration();
        Body body = new Body(unit, declaration.simpleName());
        body.resultType = symbol.type().result().bare();
        body.scope = new Scope(unit.fileScope);
        parameters(body, symbol.type().parameters(), definition.getDeclarator());
        Location end = body.endOf(definition.getBody());
        body.statements.lower(definition.getBody());
        body.statements.fallOff(end);
        body.labels.resolve();
        unit.add(body.code.finish(declaration, body.at(TypeReader.name(definition.getDeclarator()))));
    }

    private void parameters(Body body, List<CType> passed, IASTFunctionDeclarator declarator) {
        List<String> names = TypeReader.parameterNames(declarator);
        List<Value> parameters = new ArrayList<>();
        for (int i = 0; i < passed.size(); i++) {
            String name = i < names.size() ? names.get(i) : "";
            Location location = body.at(parameterNode(declarator, i));
            parameters.add(body.storage.local(name, passed.get(i), Local.Kind.PARAMETER, location));
        }
        for (int i = 0; i < Math.min(names.size(), passed.size()); i++) {
            Value parameter = parameters.get(i);
            // Read again, now that array bounds can name the earlier parameters.
            CType declared = body.typeReader.parameter(declarator, i);
            Value inside = Value.object(declared, parameter.expr(), parameter.location());
            if (declared.isArithmetic() && !body.ir.of(declared).equals(body.ir.of(passed.get(i)))) {
                // An old-style definition narrows what the caller promoted.
                inside = body.storage.local(names.get(i), declared, Local.Kind.VARIABLE, parameter.location());
                body.storage.store(inside, body.conversions.to(parameter, declared), parameter.location());
            }
            body.scope.put(names.get(i), new Symbol.Denoted(inside));
        }
    }

    private static IASTNode parameterNode(IASTFunctionDeclarator declarator, int index) {
        if (declarator instanceof IASTStandardFunctionDeclarator standard && index < standard.getParameters().length) {
            IASTName name = TypeReader.name(standard.getParameters()[index].getDeclarator());
            return name.toString().isEmpty() ? standard.getParameters()[index] : name;
        }
        return declarator;
    }

    @Override
    protected Body fileBody() {
        return new Body(unit, "");
    }

    @Override
    protected Optional<BigInteger> enumerator(String name) {
        return unit.fileScope.find(name) instanceof Symbol.Denoted denoted
                        && denoted.value().expr() instanceof Expr.Constant constant
                ? Optional.of(constant.value())
                : Optional.empty();
    }

    @Override
    protected void useVariable(String name) {
        if (unit.linked.get(name) instanceof GlobalSymbol variable) {
            variable.use(Location.NONE);
        }
    }

    @Override
    protected void useAllFunctions() {
        for (Symbol symbol : unit.linked.values()) {
            if (symbol instanceof FunctionSymbol function) {
                unit.use(function.declaration());
            }
        }
    }
}
