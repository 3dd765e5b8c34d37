package dev.proviso.frontend.cxx.lifetime;

import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.c.Attributes;
import dev.proviso.frontend.c.Calls;
import dev.proviso.frontend.c.Declarations;
import dev.proviso.frontend.c.Symbol;
import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.code.Cleanups;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.function.Routine;
import dev.proviso.frontend.cxx.name.Lookup;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Member;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTStructuredBindingDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;

/** Leaves block-scope functions, classes and externs to the parser's lookup, and the variables to {@link LocalVariables}. */
public final class CxxDeclarations extends Declarations {
    private final CxxBody body;

    public CxxDeclarations(CxxBody body) {
        super(body);
        this.body = body;
    }

    @Override
    public void declare(IASTSimpleDeclaration declaration) {
        if (declaration instanceof ICPPASTStructuredBindingDeclaration binding) {
            IASTInitializerClause clause = LocalVariables.onlyClause(binding.getInitializer());
            new StructuredBindings(body, binding).declare(destination -> body.operands.value(clause, destination));
            return;
        }
        if (declaration.getDeclSpecifier() instanceof IASTCompositeTypeSpecifier composite) {
            localClass(composite, declaration.getDeclarators().length == 0);
        }
        super.declare(declaration);
    }

    private void localClass(IASTCompositeTypeSpecifier composite, boolean alone) {
        ClassInfo info = CxxTypes.requireClass(body.typeReader.specified(composite));
        if (composite.getName().getSimpleID().length > 0) {
            body.scope.put(composite.getName().toString(), new Symbol.Alias(info.struct));
        }
        if (alone && composite.getName().getSimpleID().length == 0) {
            Value union = body.storage.declare("", info.struct, Local.Kind.VARIABLE, body.at(composite));
            for (Member member : body.storage.layout(info.struct).namedMembers()) {
                bind(member.name(), body.storage.member(union, member, union.location()));
            }
        }
    }

    @Override
    protected void linked(IASTDeclSpecifier specifier, CType type, IASTDeclarator declarator) {
        TypeReader.name(declarator).resolveBinding();
    }

    @Override
    protected void variable(IASTDeclSpecifier specifier, CType declared, IASTDeclarator declarator) {
        CType type = body.variables.adjusted(specifier, declared, declarator);
        String name = TypeReader.name(declarator).toString();
        Location location = body.at(TypeReader.name(declarator));
        if (specifier.getStorageClass() == IASTDeclSpecifier.sc_static) {
            Value object = staticLocal(name, body.variables.staticType(specifier, type, declarator), location);
            bind(name, object);
            body.variables.defineLocalStatic(object, declarator);
        } else if (CxxTypes.isPlaceholder(type) || type instanceof CType.Reference) {
            IASTInitializerClause clause = LocalVariables.onlyClause(declarator.getInitializer());
            body.variables.define(name, type, destination -> body.operands.value(clause, destination), location);
        } else if (declarator.equals(body.returned)
                && type.bare().equals(body.resultType)
                && CxxTypes.passed(type) instanceof CType.Reference) {
            body.variables.inResult(name, type, declarator);
        } else {
            super.variable(specifier, type, declarator);
        }
    }

    @Override
    protected void endInitializer(CType type, Cleanups.Level level, Location location) {
        body.extension.end(type, level, location);
    }

    @Override
    protected void constructed(Value object, Attributes attributes) {
        body.variables.constructed(object);
        List<String> cleanup = attributes.find("cleanup");
        List<ICPPFunction> functions = cleanup == null || cleanup.isEmpty()
                ? List.of()
                : Lookup.functions(body.cxx.lookup.global(cleanup.get(0)));
        if (!functions.isEmpty()) {
            Routine routine = body.cxx.routines.of(functions.get(0));
            body.cleanups.push(location -> body.invocations.invoke(
                    routine,
                    null,
                    List.of(body.operands.of(body.storage.addressOf(object))),
                    false,
                    new Calls.Site(Destination.NONE, true, location)));
        }
    }
}
