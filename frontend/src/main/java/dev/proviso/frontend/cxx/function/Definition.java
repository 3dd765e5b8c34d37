package dev.proviso.frontend.cxx.function;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.frontend.c.Scope;
import dev.proviso.frontend.c.Symbol;
import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.cxx.expression.Operands;
import dev.proviso.frontend.cxx.lifetime.Exceptions;
import dev.proviso.frontend.cxx.lifetime.ReturnedVariable;
import dev.proviso.frontend.cxx.lifetime.Subobjects;
import dev.proviso.frontend.cxx.template.Surroundings;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.cxx.type.Special;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStandardFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionWithTryBlock;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;
import org.jspecify.annotations.Nullable;

/** Lowers the body of one function, written or implicit. */
public final class Definition {
    private final CxxContext cxx;
    private final Routine routine;
    private final Surroundings around;
    private final List<Value> parameters = new ArrayList<>();

    Definition(CxxContext cxx, Routine routine, Surroundings around) {
        this.cxx = cxx;
        this.routine = routine;
        this.around = around;
    }

    public void lower(ICPPASTFunctionDefinition definition) {
        IASTFunctionDeclarator declarator = definition.getDeclarator();
        ClassInfo owner = routine.owner();
        if (definition.isDefaulted()) {
            Special member = owner == null ? null : Special.of(declarator, owner.binding.getName());
            if (member == null) {
                throw new Unsupported("a defaulted comparison");
            }
            synthesize(member);
            return;
        }
        lower(definition, routine, true, null);
        if (routine.hasBaseForm()) {
            lower(definition, routine.baseForm(), false, null);
        }
    }

    /** Lowers a function that is declared to return {@code pattern}, and gives it with the type that it does return. */
    public Routine deduce(ICPPASTFunctionDefinition definition, CType pattern) {
        return lower(definition, routine, true, pattern);
    }

    private Routine lower(
            ICPPASTFunctionDefinition definition, Routine form, boolean complete, @Nullable CType pattern) {
        CxxBody body = start(definition.getDeclarator());
        body.undeduced = pattern;
        Location end = body.endOf(definition.getBody());
        Runnable content = () -> {
            if (form.declaration().kind() == Declaration.Kind.CONSTRUCTOR) {
                new Subobjects(body, body.self(), form.declaration().location())
                        .initialize(List.of(definition.getMemberInitializers()), complete);
            } else if (form.declaration().kind() == Declaration.Kind.DESTRUCTOR) {
                new Subobjects(body, body.self(), form.declaration().location()).destroyAtExit(complete);
            }
            statements(body, definition.getBody());
        };
        if (definition instanceof ICPPASTFunctionWithTryBlock guarded) {
            new Exceptions(body)
                    .guard(
                            content,
                            guarded.getCatchHandlers(),
                            form.declaration().kind() == Declaration.Kind.CONSTRUCTOR,
                            end);
        } else {
            content.run();
        }
        return finish(body, form, pattern != null, end);
    }

    public static void statements(CxxBody body, IASTStatement block) {
        body.returned = ReturnedVariable.in(block);
        body.statements.lower(block);
    }

    /** A body with {@code this} and the parameters in scope. */
    public CxxBody start(@Nullable IASTFunctionDeclarator declarator) {
        Declaration declaration = routine.declaration();
        CxxBody body = new CxxBody(cxx, declaration.displayName(), around);
        parameters.clear();
        body.key = declaration.key();
        body.resultType = routine.type().result().bare();
        body.scope = new Scope(cxx.unit.fileScope);
        ClassInfo owner = routine.owner();
        if (owner != null && declaration.hasThis()) {
            CType pointer = new CType.Pointer(owner.struct.qualified(declaration.constThis(), false));
            body.self = body.storage.target(
                    body.storage.local("this", pointer, Local.Kind.PARAMETER, declaration.location()),
                    declaration.location());
        }
        IASTParameterDeclaration[] written = declarator instanceof IASTStandardFunctionDeclarator standard
                ? standard.getParameters()
                : new IASTParameterDeclaration[0];
        List<CType> types = routine.type().parameters();
        int pack = -1;
        for (int i = 0; i < written.length; i++) {
            if (written[i].getDeclarator() instanceof ICPPASTDeclarator own
                    && (own.declaresParameterPack() || isPack(own))) {
                pack = i;
                body.scope.put(
                        Operands.element(TypeReader.name(own).toString(), -1),
                        new Symbol.Denoted(body.literals.size(types.size() - written.length + 1L, Location.NONE)));
            }
        }
        for (int i = 0; i < types.size(); i++) {
            int index = pack < 0 || i < pack ? i : Math.max(pack, i - (types.size() - written.length));
            IASTName name = index < written.length ? TypeReader.name(written[index].getDeclarator()) : null;
            String text = name == null ? "" : name.toString();
            Location location = name == null || text.isEmpty() ? declaration.location() : body.at(name);
            Value parameter = body.storage.local(text, CxxTypes.passed(types.get(i)), Local.Kind.PARAMETER, location);
            parameters.add(parameter);
            if (!parameter.type().equals(types.get(i))) {
                body.byValue.add(parameter.expr());
            }
            body.scope.put(index == pack ? Operands.element(text, i - pack) : text, new Symbol.Denoted(parameter));
        }
        return body;
    }

    /** The parameters of the body that was started last, each as an lvalue or an rvalue as its caller passed it. */
    List<Operands.Operand> forwarded(CxxBody body) {
        List<Operands.Operand> operands = new ArrayList<>();
        for (Value parameter : parameters) {
            Value value = body.storage.referent(parameter);
            boolean moved = parameter.type() instanceof CType.Reference reference && reference.rvalue();
            operands.add(body.operands.of(moved ? value.as(Value.Category.XVALUE) : value));
        }
        return operands;
    }

    private static boolean isPack(IASTDeclarator declarator) {
        return ASTQueries.findInnermostDeclarator(declarator) instanceof ICPPASTDeclarator inner
                && inner.declaresParameterPack();
    }

    public Routine finish(CxxBody body, Routine form, boolean deduced, Location end) {
        if (body.undeduced != null) {
            body.resultType = Types.VOID;
        }
        body.statements.fallOff(end);
        body.labels.resolve();
        Routine done = deduced ? form.returning(body.resultType, body.ir) : form;
        cxx.unit.add(body.code.finish(done.declaration(), done.declaration().location()));
        return done;
    }

    void synthesize(Special member) {
        synthesize(member, routine, true);
        if (routine.hasBaseForm()) {
            synthesize(member, routine.baseForm(), false);
        }
    }

    private void synthesize(Special member, Routine form, boolean complete) {
        CxxBody body = start(null);
        Location location = form.declaration().location();
        Subobjects parts = new Subobjects(body, body.self(), location);
        Supplier<Value> source = () ->
                body.expressions.named("", location).as(member.moves() ? Value.Category.XVALUE : Value.Category.LVALUE);
        switch (member) {
            case DEFAULT -> parts.initialize(List.of(), complete);
            case COPY, MOVE -> parts.copy(source.get(), complete);
            case DESTRUCTOR -> parts.destroyAtExit(complete);
            case COPY_ASSIGN, MOVE_ASSIGN -> {
                parts.assign(source.get());
                body.code.end(new Terminator.Return(body.conversions.to(body.self(), body.resultType), location));
            }
        }
        finish(body, form, false, location);
    }
}
