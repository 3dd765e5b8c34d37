package dev.proviso.frontend.cxx.expression;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.c.Recovery;
import dev.proviso.frontend.c.Symbol;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.function.Routine;
import dev.proviso.frontend.cxx.overload.Instances;
import dev.proviso.frontend.cxx.overload.Shape;
import dev.proviso.frontend.cxx.template.Surroundings;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDesignatedInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTPackExpansionExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunctionTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateArgument;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateParameter;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPPointerToMemberType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.InstantiationContext;
import org.jspecify.annotations.Nullable;

/** Lowers arguments before the parameters that they go to are known, and expands packs. */
public final class Operands {
    /** A value, and the place in the code where it was lowered. */
    public record Operand(Value value, Code.Mark mark) {}

    /** The functions of one name, of which the context picks one. */
    public record Overloaded(List<ICPPFunction> functions, List<ICPPTemplateArgument> explicit) {}

    private final CxxBody body;
    private final IdentityHashMap<Expr, IASTInitializerList> lists = new IdentityHashMap<>();
    private final IdentityHashMap<Expr, Overloaded> sets = new IdentityHashMap<>();

    public Operands(CxxBody body) {
        this.body = body;
    }

    /** The name that one element of a parameter pack has in its scope. */
    public static String element(String pack, int index) {
        return pack + "#" + index;
    }

    public Operand of(Value value) {
        return new Operand(value, body.code.mark());
    }

    /** A braced list waits, unlowered, for its type. */
    public Value value(IASTInitializerClause clause, Destination destination) {
        if (clause instanceof IASTInitializerList list) {
            Value placeholder = placeholder(CxxTypes.BRACES, body.at(list));
            lists.put(placeholder.expr(), list);
            return placeholder;
        } else if (clause instanceof IASTExpression expression) {
            return body.expressions.lower(expression, destination);
        }
        throw new Unsupported("a designator in a list that is no aggregate's");
    }

    private static Value placeholder(CType type, Location location) {
        return Value.of(type, new Expr.Opaque(List.of(), Type.INT), location);
    }

    public @Nullable IASTInitializerList list(Value value) {
        return lists.get(value.expr());
    }

    public @Nullable Overloaded functions(Value value) {
        return sets.get(value.expr());
    }

    public Value overloaded(
            List<ICPPFunction> functions, ICPPTemplateArgument @Nullable [] explicit, Location location) {
        if (functions.size() == 1) {
            ICPPFunction only = functions.get(0);
            if (only instanceof ICPPFunctionTemplate template && explicit != null) {
                only = Instances.withArguments(body.cxx, template, explicit);
            }
            if (!(only instanceof ICPPFunctionTemplate)) {
                return address(body.cxx.routines.of(only), location);
            }
        }
        Value placeholder = placeholder(CxxTypes.OVERLOADS, location);
        sets.put(placeholder.expr(), new Overloaded(functions, explicit == null ? List.of() : List.of(explicit)));
        return placeholder;
    }

    /** A function as a value. */
    Value address(Routine routine, Location location) {
        Expr address =
                new Expr.FunctionAddress(body.unit.use(routine.declaration()), body.ir.pointerTo(routine.type()));
        ClassInfo owner = routine.owner();
        if (owner == null || !routine.declaration().hasThis()) {
            return Value.object(routine.type(), address, location);
        }
        ICPPFunction binding = routine.binding();
        CType type = binding == null
                ? body.cxx.types.pointerToMember(owner.struct, routine.type())
                : body.cxx.types.of(new CPPPointerToMemberType(binding.getType(), owner.binding, false, false, false));
        Declaration called = routine.isVirtual()
                ? new MemberPointers(body).thunk(routine.declaration(), 0, true)
                : routine.declaration();
        return Value.of(type, new Expr.FunctionAddress(called, body.ir.pointerTo(routine.type())), location);
    }

    public List<Operand> lower(IASTInitializerClause[] clauses) {
        List<Operand> operands = new ArrayList<>();
        each(clauses, clause -> operands.add(of(value(clause, Destination.NONE))));
        return operands;
    }

    /** Visits the clauses, and the pattern of a pack expansion once for each element. */
    public void each(IASTInitializerClause[] clauses, Consumer<IASTInitializerClause> visitor) {
        for (IASTInitializerClause clause : clauses) {
            if (clause instanceof ICPPASTPackExpansionExpression expansion) {
                int size = packSize(expansion.getPattern());
                for (int i = 0; i < size; i++) {
                    atPack(i, () -> visitor.accept(expansion.getPattern()));
                }
            } else {
                visitor.accept(clause);
            }
        }
    }

    public static boolean expands(IASTInitializerClause[] clauses) {
        return Arrays.stream(clauses).anyMatch(ICPPASTPackExpansionExpression.class::isInstance);
    }

    public void atPack(int index, Runnable task) {
        Surroundings outer = body.around;
        int outerIndex = body.packIndex;
        body.around = outer.atPack(index);
        body.packIndex = index;
        try {
            task.run();
        } finally {
            body.around = outer;
            body.packIndex = outerIndex;
        }
    }

    public int packSize(IASTNode pattern) {
        return findPack(pattern).orElseThrow(() -> new Unsupported("a pack of unknown size"));
    }

    /** The size of the packs that a pattern mentions. */
    public Optional<Integer> findPack(IASTNode pattern) {
        InstantiationContext instance = body.around.instance();
        for (IASTName name : Recovery.names(pattern)) {
            if (name instanceof ICPPASTTemplateId || name instanceof ICPPASTQualifiedName) {
                continue;
            }
            if (body.scope.find(element(name.toString(), -1)) instanceof Symbol.Denoted size
                    && size.value().expr() instanceof Expr.Constant count) {
                return Optional.of(count.value().intValue());
            }
            if (instance != null
                    && body.scope.find(name.toString()) == null
                    && name.resolvePreBinding() instanceof ICPPTemplateParameter parameter
                    && parameter.isParameterPack()) {
                ICPPTemplateArgument[] elements = instance.getPackExpansion(parameter);
                return Optional.of(elements == null ? 0 : elements.length);
            }
        }
        return Optional.empty();
    }

    public List<Shape> shapes(List<Operand> operands) {
        return operands.stream().map(operand -> shape(operand.value())).toList();
    }

    public Shape shape(Value value) {
        IASTInitializerList list = list(value);
        Overloaded set = functions(value);
        List<Shape> parts = list == null
                        || Arrays.stream(list.getClauses()).anyMatch(ICPPASTDesignatedInitializer.class::isInstance)
                ? List.of()
                : body.apart(() -> shapes(lower(list.getClauses())));
        boolean zero = value.type() instanceof CType.Int integer
                && integer.enumeration() == null
                && integer.rank() >= Types.INT_RANK
                && body.conversions.isNull(value);
        return new Shape(value.type(), value.category(), zero, parts, set == null ? List.of() : set.functions());
    }
}
