package dev.proviso.frontend.cxx.function;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.VirtualTable;
import dev.proviso.frontend.c.Calls;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.cxx.lifetime.Heap;
import dev.proviso.frontend.cxx.name.Lookup;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.type.CType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunctionTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPSpecialization;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateArgument;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateParameter;
import org.jspecify.annotations.Nullable;

/**
 * A library's bodies are not lowered, so this prepares what they would run of the program: the call operator of a function
 * object, and the constructor of an object that a template creates. Rules decide whether either is used. It also reads the
 * getters that are constants.
 */
public final class LibraryHooks {
    private final CxxBody body;

    public LibraryHooks(CxxBody body) {
        this.body = body;
    }

    /** Lets a function object that goes to the library tell its call operator. {@code first} is the call's first argument. */
    public List<VirtualTable.Slot> announce(CType type, Expr address, Value first, Location location) {
        ClassInfo info = CxxTypes.info(type);
        try {
            List<VirtualTable.Slot> operators = info == null ? List.of() : callOperators(info, 0, first);
            if (!operators.isEmpty()) {
                body.code.emit(new Instruction.SetClass(address, VirtualTable.ofCallOperators(operators), location));
            }
            return operators;
        } catch (Unsupported generic) {
            // The library's arguments decide which instance it calls, so it stays unknown.
            return List.of();
        }
    }

    /** Says what is lost of a function object that a library's function takes first, as one that runs it does. */
    public void doubtVisit(Routine callee, CType type, List<VirtualTable.Slot> operators, Location location) {
        ClassInfo info = CxxTypes.info(type);
        String name = callee.declaration().simpleName();
        if (info == null || callee.declaration().parameters().size() < 2) {
            return;
        } else if (operators.isEmpty() && info.lineage().stream().anyMatch(part -> part.closure != null)) {
            body.doubt("the generic lambda that '%s' is given is not analysed".formatted(name), location);
        } else if (body.cxx.types.isUnknown(callee.type().result())
                && operators.stream().anyMatch(slot -> !(slot.method().returnType() instanceof Type.None))) {
            body.doubt("the result of the function that '%s' is given is not followed".formatted(name), location);
        }
    }

    /** A visitor has several, as overloads or in the lambdas that are its bases. */
    private List<VirtualTable.Slot> callOperators(ClassInfo info, long offset, Value first) {
        if (info.closure != null) {
            return List.of(
                    slot(info.closure.callOperator(info.closure.takesAnyOne() ? element(first) : List.of()), offset));
        } else if (info.isLibrary() || info.struct.layout() == null || info.isPolymorphic()) {
            return List.of();
        }
        List<VirtualTable.Slot> slots = new ArrayList<>();
        for (ICPPFunction found : Lookup.functions(body.cxx.lookup.member(info, "operator ()"))) {
            Routine operator = found instanceof ICPPFunctionTemplate ? null : body.cxx.routines.of(found);
            if (operator != null && info.equals(operator.owner())) {
                slots.add(slot(operator, offset));
            }
        }
        for (ClassInfo.Base base : slots.isEmpty() ? info.bases() : List.<ClassInfo.Base>of()) {
            if (!base.shared()) {
                slots.addAll(callOperators(base.info(), offset + info.parts().offset(base.info()), first));
            }
        }
        return slots;
    }

    private VirtualTable.Slot slot(Routine operator, long offset) {
        return new VirtualTable.Slot(body.unit.use(operator.declaration()), offset);
    }

    /** A generic lambda that comes after an iterator is called with its elements. Empty if the value is no iterator. */
    private List<Value> element(Value iterator) {
        return body.apart(() -> {
            if (iterator.type().decayed().bare() instanceof CType.Pointer) {
                return List.of(body.storage.target(iterator, iterator.location()));
            }
            Calls.Site site = new Calls.Site(Destination.NONE, true, iterator.location());
            return Stream.ofNullable(body.cxxOperators.overloaded("*", List.of(body.operands.of(iterator)), null, site))
                    .toList();
        });
    }

    /** The value of a library's getter that only returns a template argument, as the size of a fixed array; else null. */
    public @Nullable Value templateArgument(Routine method, Location location) {
        ICPPFunction function = method.binding();
        if (function == null
                || !method.declaration().systemHeader()
                || !(method.type().result().bare() instanceof CType.Int type)
                || !(function instanceof ICPPSpecialization instance)) {
            return null;
        }
        for (IASTDeclarator site : CxxContext.declarators(function)) {
            if (site.getParent() instanceof IASTFunctionDefinition definition
                    && definition.getBody() instanceof IASTCompoundStatement block
                    && block.getStatements().length == 1
                    && block.getStatements()[0] instanceof IASTReturnStatement exit
                    && exit.getReturnValue() instanceof IASTIdExpression id
                    && id.getName().resolveBinding() instanceof ICPPTemplateParameter parameter) {
                ICPPTemplateArgument argument =
                        instance.getTemplateParameterMap().getArgument(parameter);
                Number number = argument == null || !argument.isNonTypeValue()
                        ? null
                        : argument.getNonTypeValue().numberValue();
                return number == null ? null : body.literals.of(number.longValue(), type, location);
            }
        }
        return null;
    }

    /** For {@code f<T>(arguments)} that returns a library object, a function that does {@code new T(arguments)}. */
    public void addCreator(Routine callee, ICPPTemplateArgument @Nullable [] explicit, Location location) {
        ClassInfo result = CxxTypes.info(callee.type().result());
        if (explicit == null
                || explicit.length != 1
                || !explicit[0].isTypeValue()
                || result == null
                || !result.isLibrary()) {
            return;
        }
        CType type = body.cxx.types.of(explicit[0].getTypeValue());
        if (body.cxx.types.isUnknown(type) || type.bare().equals(result.struct)) {
            return;
        }
        CType.Signature signature =
                new CType.Signature(new CType.Pointer(type), callee.type().parameters(), false, true);
        Declaration declaration = body.cxx.routines.made(
                callee.declaration().creatorKey(location),
                callee.declaration().name(),
                Declaration.Kind.FUNCTION,
                signature,
                List.of(),
                true,
                location);
        Routine creator = new Routine(declaration, signature, null, null, false);
        Definition definition = new Definition(body.cxx, creator, body.around);
        try {
            CxxBody inner = definition.start(null);
            Value address = inner.storage.temporary(signature.result(), location);
            inner.scoped(
                    location,
                    () -> inner.storage.store(
                            address, new Heap(inner, location).create(type, definition.forwarded(inner)), location));
            inner.code.end(
                    new Terminator.Return(inner.conversions.rvalue(address).expr(), location));
            definition.finish(inner, creator, false, location);
        } catch (Unsupported unknown) {
            // Without a creator, the constructor counts as unknown.
            return;
        }
    }
}
