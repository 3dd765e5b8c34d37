package dev.proviso.frontend.cxx.lifetime;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.c.Calls;
import dev.proviso.frontend.c.ControlFlow;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Fold;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.expression.CxxExpressions;
import dev.proviso.frontend.cxx.expression.Operands;
import dev.proviso.frontend.cxx.function.Routine;
import dev.proviso.frontend.cxx.overload.Overloads;
import dev.proviso.frontend.cxx.overload.Shape;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.cxx.type.Special;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Member;
import dev.proviso.frontend.type.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPConstructor;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunctionTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateInstance;
import org.jspecify.annotations.Nullable;

/** Constructs, copies and destroys objects. What is trivial gets no call. */
public final class Construction {
    /** Arrays up to this length are handled element by element, and longer ones in a loop. */
    private static final int MOST_UNROLLED = 4;

    private final CxxBody body;

    public Construction(CxxBody body) {
        this.body = body;
    }

    /** {@code T(arguments)}. */
    public Value expression(CType type, IASTInitializerClause[] arguments, Calls.Site site) {
        Location location = site.location();
        if (type.isAggregate()) {
            CxxTypes.requireClass(type.innermost());
            return body.storage.make(
                    type.bare(), site.destination(), location, object -> direct(object, arguments, location));
        }
        List<Operands.Operand> operands = body.operands.lower(arguments);
        if (operands.isEmpty()) {
            return type.isVoid()
                    ? Value.none(location)
                    : Value.of(type.bare(), body.fold.zero(body.ir.of(type), location), location);
        }
        return ((CxxExpressions) body.expressions)
                .converted(type, operands.get(0).value(), location);
    }

    /** A temporary of this type, made from a value. */
    public Value materialize(Value value, CType type) {
        Location location = value.location();
        if (type.isAggregate()) {
            CType complete = body.initializers.completed(type, body.operands.list(value));
            return body.storage.make(
                    complete, Destination.NONE, location, object -> body.initializers.assign(object, value, location));
        }
        Expr converted = body.conversions.to(value, type);
        Value object = body.storage.declare("", type, Local.Kind.TEMPORARY, location);
        body.storage.store(object, converted, location);
        body.temporaryMade(object);
        return object.as(Value.Category.XVALUE);
    }

    /** Initialization from arguments in parentheses. */
    void direct(Value object, IASTInitializerClause[] arguments, Location location) {
        boolean single =
                arguments.length == 1 && arguments[0] instanceof IASTExpression && !Operands.expands(arguments);
        if (single && !object.expr().equals(body.baseObject)) {
            body.initializers.initialize(object, arguments[0], location);
            return;
        }
        List<Operands.Operand> operands = body.operands.lower(arguments);
        if (operands.isEmpty()) {
            byDefault(object, true, location);
        } else if (object.type().bare() instanceof Struct) {
            construct(object, operands, location);
        } else {
            body.initializers.assign(object, operands.get(0).value(), location);
        }
    }

    /** Default initialization, or with {@code zeroed} value initialization. */
    void byDefault(Value object, boolean zeroed, Location location) {
        ClassInfo info = CxxTypes.info(object.type().innermost());
        if (zeroed && (info == null || !info.syntax().providesConstructor || info.isTrivial(Special.DEFAULT))) {
            clear(object, location);
        }
        if (object.type().innermost().bare().equals(body.cxx.types.unknown)) {
            throw new Unsupported("a type that could not be worked out");
        } else if (info != null && !info.isTrivial(Special.DEFAULT)) {
            each(object, false, location, element -> construct(element, List.of(), location));
        }
    }

    private void clear(Value object, Location location) {
        ClassInfo info = CxxTypes.info(object.type());
        if (info == null || !object.expr().equals(body.baseObject)) {
            body.storage.clear(object, location);
        } else if (info.parts().baseSize() > 0 && info.sharedBases().isEmpty()) {
            body.code.emit(new Instruction.Clear(object.expr(), info.parts().baseSize(), location));
        }
    }

    /** Leaves out the padding at the end, where a derived class may keep members of its own. */
    public void copyBytes(Value to, Value from, Location location) {
        ClassInfo info = CxxTypes.requireClass(to.type());
        long bytes = info.isLibrary() || info.closure != null
                ? body.storage.fixedSize(to.type(), location)
                : info.parts().baseSize();
        if (bytes > 0) {
            body.code.emit(new Instruction.Copy(to.expr(), from.expr(), bytes, location));
        }
    }

    /** A class without data members has nothing to copy, but rules may have put taint on its placeholder bytes. */
    public void copyStateless(Value to, Value from, Location location) {
        ClassInfo info = CxxTypes.requireClass(to.type());
        if (!info.isLibrary()
                && info.closure == null
                && info.sharedBases().isEmpty()
                && info.lineage().stream()
                        .allMatch(part -> part.parts().fields().isEmpty())) {
            body.storage.copy(to, from, location);
        }
    }

    void construct(Value object, List<Operands.Operand> operands, Location location) {
        ClassInfo info = CxxTypes.requireClass(object.type());
        body.storage.layout(info.struct);
        Value only = operands.size() == 1 ? operands.get(0).value() : null;
        ClassInfo from = only == null ? null : CxxTypes.info(only.type());
        Routine routine = null;
        if (only != null && from != null && from.derivesFrom(info)) {
            if (!object.expr().equals(body.baseObject)) {
                copyStateless(object, body.hierarchy.as(only, info.struct), location);
            }
            boolean rvalue =
                    only.category() != Value.Category.LVALUE && !only.type().isConst();
            if (info.isTrivial(rvalue ? Special.MOVE : Special.COPY)) {
                copyBytes(object, body.hierarchy.as(only, info.struct), location);
                return;
            } else if (!info.syntax().declaresAny(Special.COPY, Special.MOVE)) {
                boolean moves = rvalue
                        && !info.syntax().declaresAny(Special.COPY_ASSIGN, Special.MOVE_ASSIGN, Special.DESTRUCTOR);
                routine = body.cxx.routines.implicit(info, moves ? Special.MOVE : Special.COPY);
            }
        } else if (operands.isEmpty() && !info.syntax().declaresConstructor) {
            routine = body.cxx.routines.implicit(info, Special.DEFAULT);
        }
        routine = routine != null ? routine : constructor(info, body.operands.shapes(operands));
        boolean viaCopy = routine != null
                && from != null
                && !from.derivesFrom(info)
                && !routine.type().parameters().isEmpty()
                && routine.type().parameters().get(0).referent().bare().equals(info.struct);
        if (routine != null && !viaCopy) {
            body.invocations.invoke(routine, body.operands.of(object), operands, false, Calls.Site.unused(location));
        } else {
            withoutConstructor(object, operands, location);
        }
    }

    @Nullable
    Routine constructor(ClassInfo info, List<Shape> arguments) {
        List<ICPPFunction> candidates =
                new ArrayList<>(info.closure != null ? List.of() : List.of(info.binding.getConstructors()));
        if (info.syntax().inheritsConstructors && !info.isLibrary()) {
            candidates.removeIf(
                    inherited -> !info.struct.equals(body.cxx.types.of(((ICPPMethod) inherited).getClassOwner())));
        }
        return body.cxx.overloads.choose(new Overloads.Question(
                info.binding.getName(), candidates, List.of(), arguments, Overloads.Form.CONSTRUCTOR));
    }

    /** No constructor of the class's own fits: a conversion function, an inherited constructor or a list may. */
    private void withoutConstructor(Value object, List<Operands.Operand> operands, Location location) {
        ClassInfo info = CxxTypes.requireClass(object.type());
        Value only = operands.size() == 1 ? operands.get(0).value() : null;
        IASTInitializerList list = only == null ? null : body.operands.list(only);
        Value converted = only == null ? null : body.userConversions.convert(only, info.struct, Destination.of(object));
        if (list != null) {
            body.initializers.initialize(object, list, location);
        } else if (converted != null && !converted.expr().equals(object.expr())) {
            construct(object, List.of(body.operands.of(converted)), location);
        } else if (converted == null && info.isLibrary()) {
            List<CType> parameters = operands.stream()
                    .map(operand -> asParameter(operand.value()))
                    .toList();
            body.invocations.invoke(
                    body.cxx.routines.unlisted(info, parameters),
                    body.operands.of(object),
                    operands,
                    false,
                    Calls.Site.unused(location));
        } else if (converted == null && info.syntax().inheritsConstructors) {
            new Subobjects(body, object, location).inherit(operands);
        } else if (converted == null) {
            throw new Unsupported("no constructor of '" + info + "' was found");
        }
    }

    private CType asParameter(Value value) {
        if (value.type() instanceof CType.Nothing) {
            throw new Unsupported("a constructor that could not be chosen");
        }
        return value.type().bare() instanceof Struct
                ? new CType.Reference(value.type(), value.category() != Value.Category.LVALUE)
                : value.type().decayed();
    }

    /** List initialization of a class that is no aggregate. */
    public void list(Value object, IASTInitializerList list, Location location) {
        ClassInfo info = CxxTypes.requireClass(object.type());
        CType element = listElement(info.struct);
        if (element != null) {
            fillList(object, element, list, location);
            return;
        }
        if (list.getClauses().length > 0) {
            Value whole = body.operands.value(list, Destination.NONE);
            Routine routine = listConstructor(info, whole);
            if (routine != null) {
                body.invocations.invoke(
                        routine,
                        body.operands.of(object),
                        List.of(body.operands.of(whole)),
                        false,
                        Calls.Site.unused(location));
                return;
            }
        }
        direct(object, list.getClauses(), location);
    }

    private @Nullable Routine listConstructor(ClassInfo info, Value whole) {
        if (!info.syntax().takesList) {
            return null;
        }
        List<Shape> parts = body.operands.shape(whole).parts();
        for (ICPPConstructor constructor : info.binding.getConstructors()) {
            IType[] parameters = constructor.getDeclaredType().getParameterTypes();
            CType element = parameters.length == 0
                            || constructor.getRequiredArgumentCount() > 1
                            || constructor instanceof ICPPFunctionTemplate
                    ? null
                    : listElement(body.cxx.types.of(parameters[0]).referent());
            if (element != null && parts.stream().allMatch(part -> fits(part, element))) {
                return body.cxx.routines.of(constructor);
            }
        }
        return null;
    }

    private boolean fits(Shape part, CType element) {
        ClassInfo wanted = CxxTypes.info(element);
        ClassInfo given = CxxTypes.info(part.type());
        if (part.type() instanceof CType.Nothing || (given != null && given.derivesFrom(wanted))) {
            return true;
        } else if (wanted != null) {
            return constructor(wanted, List.of(part)) != null;
        }
        return part.type().decayed().isScalar()
                && (part.zero() || part.type().isArithmetic() == element.isArithmetic());
    }

    /** The element type, if this is the class that the language makes of a braced list. */
    private @Nullable CType listElement(CType type) {
        ClassInfo info = CxxTypes.info(type);
        return info != null && info.isBracedList() && info.binding instanceof ICPPTemplateInstance instance
                ? body.cxx.types.of(instance.getTemplateArguments()[0].getTypeValue())
                : null;
    }

    private void fillList(Value object, CType element, IASTInitializerList list, Location location) {
        long count = count(list);
        Value array = body.storage.make(
                new CType.Array(element.bare(), count, null), Destination.NONE, location, made -> elements(made, list));
        body.extension.bind(array);
        for (Member member : body.storage.layout(object.type()).members()) {
            Value part = member.type().bare() instanceof CType.Pointer ? array : body.literals.size(count, location);
            body.initializers.assign(body.storage.member(object, member, location), part, location);
        }
    }

    private long count(IASTInitializerList list) {
        List<IASTInitializerClause> all = new ArrayList<>();
        body.operands.each(list.getClauses(), all::add);
        return all.size();
    }

    /** Initializes one element from each clause. */
    void elements(Value array, IASTInitializerList list) {
        long[] next = {0};
        body.operands.each(
                list.getClauses(),
                clause -> body.initializers.initialize(
                        body.storage.element(array, next[0]++, body.at(clause)), clause, body.at(clause)));
    }

    public void destroy(Value object, Location location) {
        destroy(object, false, location);
    }

    public void destroy(Value object, boolean dispatch, Location location) {
        ClassInfo info = CxxTypes.info(object.type().innermost());
        if (info != null && !info.isTrivial(Special.DESTRUCTOR)) {
            Routine destructor = body.cxx.routines.destructor(info);
            each(
                    object,
                    true,
                    location,
                    element -> body.invocations.invoke(
                            destructor, body.operands.of(element), List.of(), dispatch, Calls.Site.unused(location)));
        }
    }

    /** Runs {@code action} on an object, or on every innermost element of an array. */
    private void each(Value object, boolean backwards, Location location, Consumer<Value> action) {
        if (object.type().bare() instanceof CType.Array array) {
            Expr count = array.length() != null
                    ? array.length()
                    : body.literals.size(Math.max(0, array.count()), location).expr();
            Value first = body.conversions.rvalue(object);
            Type type = count.type();
            Expr last = body.fold.binary(Operator.SUBTRACT, count, Fold.constant(1, type, location), type, location);
            repeat(count, location, round -> {
                Expr index = backwards ? body.fold.binary(Operator.SUBTRACT, last, round, type, location) : round;
                Value element = body.storage.target(body.storage.advanced(first, index, 1, location), location);
                each(element, backwards, location, action);
            });
        } else {
            action.accept(object);
        }
    }

    void repeat(Expr count, Location location, Consumer<Expr> action) {
        if (count instanceof Expr.Constant constant && constant.value().longValue() <= MOST_UNROLLED) {
            for (long i = 0; i < constant.value().longValue(); i++) {
                action.accept(body.literals.size(i, location).expr());
            }
            return;
        }
        CType size = body.types.sizeType();
        Value index = body.storage.temporary(size, location);
        body.storage.clear(index, location);
        new ControlFlow(body)
                .loop(
                        (more, done) -> {
                            Value test = body.operators.arithmetic(
                                    Operator.LESS, index, Value.of(size, count, location), location);
                            body.code.end(new Terminator.Branch(
                                    test.expr(), more, done, "there is another element", location));
                        },
                        () -> body.scoped(
                                location,
                                () -> action.accept(
                                        body.conversions.rvalue(index).expr())),
                        () -> body.operators.unary(IASTUnaryExpression.op_prefixIncr, index, false, location),
                        location);
    }
}
