package dev.proviso.frontend.cxx.expression;

import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.VirtualTable;
import dev.proviso.frontend.c.Calls;
import dev.proviso.frontend.c.Declarations;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.cxx.function.LibraryHooks;
import dev.proviso.frontend.cxx.function.Routine;
import dev.proviso.frontend.cxx.template.Surroundings;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Struct;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPSpecialization;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;
import org.jspecify.annotations.Nullable;

/** Converts the arguments of a chosen function, adds its defaults, and emits the call. */
public final class Invocations {
    private final CxxBody body;

    public Invocations(CxxBody body) {
        this.body = body;
    }

    /** A virtual method is dispatched only where {@code dispatch} allows. */
    public Value invoke(
            Routine chosen,
            Operands.@Nullable Operand receiver,
            List<Operands.Operand> operands,
            boolean dispatch,
            Calls.Site site) {
        Routine routine = chosen;
        String doubt = body.cxx.overloads.doubt(chosen);
        if (doubt != null) {
            body.doubt(doubt, site.location());
        }
        List<Operands.Operand> all = new ArrayList<>(operands);
        List<CType> parameters = new ArrayList<>(routine.type().parameters());
        for (int i = operands.size(); i < parameters.size(); i++) {
            all.add(body.operands.of(defaultArgument(routine, i, site.location())));
        }
        ClassInfo owner = routine.owner();
        ClassInfo actual =
                receiver == null ? null : CxxTypes.info(receiver.value().type());
        if (actual != null) {
            routine = body.cxx.routines.through(routine, actual);
        }
        if (routine.declaration().hasThis()) {
            if (receiver == null || owner == null) {
                throw new Unsupported("a method called without an object");
            }
            routine = routine.hasBaseForm() && receiver.value().expr().equals(body.baseObject)
                    ? routine.baseForm()
                    : routine;
            CType self = owner.struct.qualified(routine.declaration().constThis(), false);
            Value object = body.hierarchy.as(receiver.value(), owner.struct);
            all.add(
                    0,
                    new Operands.Operand(
                            body.storage.addressOf(Value.object(self, object.expr(), object.location())),
                            receiver.mark()));
            parameters.add(0, new CType.Pointer(self));
        }
        List<Calls.Argument> arguments = convert(
                new CType.Signature(Types.VOID, parameters, routine.type().variadic(), true), all);
        Declaration declaration = body.unit.use(routine.declaration());
        for (int i = 0; declaration.systemHeader() && i < Math.min(parameters.size(), arguments.size()); i++) {
            CType type = all.get(i).value().type().bare();
            if (type.equals(parameters.get(i).referent().bare()) || body.cxx.types.isUnknown(parameters.get(i))) {
                LibraryHooks hooks = new LibraryHooks(body);
                List<VirtualTable.Slot> operators = hooks.announce(
                        type,
                        arguments.get(i).value(),
                        declaration.hasThis() ? all.get(i).value() : all.get(0).value(),
                        site.location());
                if (i == 0 && !declaration.hasThis()) {
                    hooks.doubtVisit(routine, type, operators, site.location());
                }
            }
        }
        boolean virtual = dispatch && routine.isVirtual() && receiver != null && !isComplete(receiver.value());
        return body.calls.emit(
                virtual ? new Callee.Virtual(declaration) : new Callee.Direct(declaration),
                routine.type().result(),
                arguments,
                site);
    }

    /** Whether the object's dynamic type is its declared one. */
    private static boolean isComplete(Value object) {
        Expr address = object.expr();
        return address instanceof Expr.LocalAddress
                || address instanceof Expr.GlobalAddress
                || address instanceof Expr.FieldAddress;
    }

    Value indirect(Value function, List<Operands.Operand> operands, Calls.Site site) {
        Value pointer = body.conversions.scalar(function);
        CType.Signature type = Calls.signature(pointer);
        return body.calls.emit(Calls.callee(pointer.expr()), type.result(), convert(type, operands), site);
    }

    public List<Calls.Argument> convert(CType.Signature type, List<Operands.Operand> operands) {
        List<Calls.Argument> arguments = new ArrayList<>();
        BitSet pure = new BitSet();
        for (Operands.Operand operand : operands) {
            int index = arguments.size();
            Code.Mark before = body.code.mark();
            Value value = operand.value();
            CType extra = value.type().bare() instanceof Struct
                    ? value.type().bare()
                    : body.conversions.promotedArgument(value.type());
            arguments.add(argument(
                    index < type.parameters().size() ? type.parameters().get(index) : extra, value));
            pure.set(index, !body.code.changedSince(before));
        }
        for (int i = pure.length() - 1; i >= 0; i = pure.previousSetBit(i - 1)) {
            Calls.Argument argument = arguments.get(i);
            Operands.Operand operand = operands.get(i);
            arguments.set(
                    i,
                    new Calls.Argument(
                            body.code.pin(
                                    argument.value(),
                                    operand.mark(),
                                    operand.value().location()),
                            argument.type()));
        }
        return arguments;
    }

    private Calls.Argument argument(CType declared, Value value) {
        CType parameter = declared;
        if (body.cxx.types.isUnknown(parameter)
                && !(value.type() instanceof CType.Nothing)
                && !(parameter.bare() instanceof CType.Pointer)) {
            parameter = parameter instanceof CType.Reference
                    ? new CType.Reference(value.type(), false)
                    : value.type().decayed();
        }
        if (!(parameter.bare() instanceof Struct struct)) {
            return new Calls.Argument(body.conversions.to(value, parameter));
        }
        CType passed = CxxTypes.passed(struct);
        boolean ready =
                value.type().bare().equals(struct) && (value.isPrvalue() || !(passed instanceof CType.Reference));
        Value object = ready ? value : body.construction.materialize(value, struct);
        return passed instanceof CType.Reference
                ? new Calls.Argument(body.fold.cast(object.expr(), body.ir.of(passed), value.location()))
                : new Calls.Argument(object.expr(), body.ir.of(struct));
    }

    private Value defaultArgument(Routine routine, int index, Location location) {
        CType type = routine.type().parameters().get(index);
        ICPPFunction function = routine.binding();
        IASTInitializerClause clause = function == null ? null : defaultClause(function, index);
        boolean library = routine.declaration().systemHeader();
        if (function == null || clause == null || (library && type.referent().isAggregate())) {
            // A library's default object, such as an allocator, is not worth a call.
            return unknown(type.referent(), location);
        }
        List<Value> result = new ArrayList<>();
        try {
            body.elsewhere(Surroundings.of(body.cxx, function), null, location, () -> {
                Value value = body.operands.value(clause, Destination.NONE);
                result.add(
                        value.type() instanceof CType.Nothing
                                ? body.construction.materialize(
                                        value, type.referent().bare())
                                : value);
            });
        } catch (Unsupported unsupported) {
            if (!library) {
                throw unsupported;
            }
            return unknown(type.referent(), location);
        }
        return result.get(0);
    }

    private Value unknown(CType type, Location location) {
        if (type.isScalar()) {
            return Value.of(type.bare(), new Expr.Opaque(List.of(), body.ir.of(type)), location);
        }
        Value object = body.storage.temporary(type.bare(), location);
        body.storage.clear(object, location);
        return object.as(Value.Category.PRVALUE);
    }

    private static @Nullable IASTInitializerClause defaultClause(ICPPFunction function, int index) {
        IBinding current = function;
        while (current != null) {
            for (IASTDeclarator site : CxxContext.declarators(current)) {
                if (ASTQueries.findTypeRelevantDeclarator(site) instanceof ICPPASTFunctionDeclarator declarator
                        && index < declarator.getParameters().length
                        && declarator.getParameters()[index].getDeclarator().getInitializer() != null) {
                    return Declarations.clause(
                            declarator.getParameters()[index].getDeclarator().getInitializer());
                }
            }
            current = current instanceof ICPPSpecialization instance ? instance.getSpecializedBinding() : null;
        }
        return null;
    }
}
