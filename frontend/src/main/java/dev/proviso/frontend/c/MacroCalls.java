package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.source.preprocessor.MacroPart;
import dev.proviso.frontend.source.syntax.MacroRanges;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.IFunctionType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTReferenceOperator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPReferenceType;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;
import org.jspecify.annotations.Nullable;

/** Marks the uses of the macros that rules name with calls; see {@link Declaration#isMacro}. */
public final class MacroCalls {
    private final Body body;
    private final MacroRanges ranges;
    private final Set<IASTExpression> open = new HashSet<>();

    MacroCalls(Body body) {
        this.body = body;
        this.ranges = body.unit.locations().macroRanges();
    }

    /** Whether the expression has a part in such a use, and so must be lowered through {@link #lower}. */
    boolean wants(IASTExpression expression) {
        return !ranges.isEmpty()
                && !body.isApart()
                && !open.contains(Expressions.unwrapped(expression))
                && !(rangesOf(expression).isEmpty() && assignedTo(expression).isEmpty());
    }

    /** Those of the expression within any of its parentheses, the inner first. */
    private List<MacroRanges.Range> rangesOf(IASTExpression expression) {
        List<MacroRanges.Range> found = new ArrayList<>();
        IASTNode node = Expressions.unwrapped(expression);
        for (IASTNode user = user(expression); !node.equals(user); node = node.getParent()) {
            found.addAll(ranges.of(node));
        }
        return found;
    }

    /** The expansions that the expression is assigned to. */
    private List<MacroRanges.Range> assignedTo(IASTExpression expression) {
        return user(expression) instanceof IASTBinaryExpression binary
                        && Operators.isAssignment(binary.getOperator())
                        && !isLeft(expression, binary)
                ? expansions(rangesOf(binary.getOperand1()))
                : List.of();
    }

    private static List<MacroRanges.Range> expansions(List<MacroRanges.Range> all) {
        return all.stream().filter(range -> range.argument() == MacroPart.WHOLE).toList();
    }

    private static boolean isLeft(IASTExpression operand, IASTBinaryExpression binary) {
        return Expressions.unwrapped(binary.getOperand1()).equals(Expressions.unwrapped(operand));
    }

    /** What has the expression, or parentheses around it, as an operand. */
    private static IASTNode user(IASTExpression expression) {
        IASTNode parent = expression.getParent();
        return parent instanceof IASTUnaryExpression unary
                        && unary.getOperator() == IASTUnaryExpression.op_bracketedPrimary
                ? user(unary)
                : parent;
    }

    Value lower(IASTExpression expression, boolean used, Supplier<Value> lowering) {
        List<MacroRanges.Range> own = rangesOf(expression);
        expansions(own).forEach(range -> mark(range, "use", null));
        IASTExpression inner = Expressions.unwrapped(expression);
        Value value;
        open.add(inner);
        try {
            value = lowering.get();
        } finally {
            open.remove(inner);
        }
        if (!used || !value.type().decayed().isScalar()) {
            return value;
        }
        if (value.type().isScalar() && (value.isPrvalue() || isRead(expression))) {
            Value read = body.conversions.rvalue(value);
            value = read.with(body.code.spill(read.expr(), value.location()));
        } else if (value.type().isScalar()) {
            return value;
        }
        for (MacroRanges.Range range : own) {
            if (range.argument() != MacroPart.WHOLE) {
                mark(range, "argument", body.conversions.rvalue(value));
            } else if (value.type().isScalar()) {
                value = mark(range, "result", value);
            }
        }
        for (MacroRanges.Range range : assignedTo(expression)) {
            mark(range, "stored", body.conversions.rvalue(value));
        }
        return value;
    }

    /** False where the operand may be written, or only have its address taken. */
    private boolean isRead(IASTExpression operand) {
        IASTNode user = user(operand);
        if (user instanceof IASTBinaryExpression binary) {
            return isLeft(operand, binary)
                    ? !Operators.isAssignment(binary.getOperator())
                    : !body.unit.cxx || binary.getOperator() != IASTBinaryExpression.op_shiftRight;
        } else if (user instanceof IASTUnaryExpression unary) {
            return unary.getOperator() != IASTUnaryExpression.op_amper && !Operators.isStep(unary.getOperator());
        }
        return !body.unit.cxx || !mayBindReference(operand, user);
    }

    private boolean mayBindReference(IASTExpression operand, IASTNode user) {
        if (user instanceof IASTCastExpression cast) {
            return isReference(cast.getTypeId().getAbstractDeclarator());
        } else if (user instanceof IASTEqualsInitializer && user.getParent() instanceof IASTDeclarator declarator) {
            return isReference(declarator);
        } else if (user instanceof IASTFunctionCallExpression call
                && call.getFunctionNameExpression().getExpressionType() instanceof IFunctionType function) {
            int index = 0;
            while (index < call.getArguments().length && !call.getArguments()[index].contains(operand)) {
                index++;
            }
            return index < function.getParameterTypes().length
                    && function.getParameterTypes()[index] instanceof ICPPReferenceType;
        } else if (user instanceof IASTStatement) {
            return user instanceof IASTReturnStatement && body.resultType instanceof CType.Reference;
        }
        return !(user instanceof IASTFieldReference || user instanceof IASTArraySubscriptExpression);
    }

    private static boolean isReference(IASTDeclarator declarator) {
        return Arrays.stream(declarator.getPointerOperators()).anyMatch(ICPPASTReferenceOperator.class::isInstance);
    }

    /** An expansion that is no expression starts with the innermost statement that holds its first token. */
    void before(IASTStatement statement) {
        if (!ranges.isEmpty() && !body.isApart()) {
            for (MacroRanges.Range range : ranges.within(statement)) {
                if (!isMarkedInside(range, statement)) {
                    mark(range, "use", null);
                }
            }
        }
    }

    private boolean isMarkedInside(MacroRanges.Range range, IASTNode holder) {
        for (IASTNode child : holder.getChildren()) {
            ASTNode placed = (ASTNode) child;
            if (placed.getOffset() <= range.offset() && range.offset() < placed.getOffset() + placed.getLength()) {
                return child instanceof IASTStatement
                        || (child instanceof IASTExpression && ranges.of(child).contains(range))
                        || isMarkedInside(range, child);
            }
        }
        return false;
    }

    private Value mark(MacroRanges.Range range, String moment, @Nullable Value value) {
        MacroPart.Use use = range.use();
        Location location = body.unit.locations().of(range);
        List<String> words = new ArrayList<>(List.of(moment, Integer.toString(use.arguments())));
        if (range.argument() != MacroPart.WHOLE) {
            words.add(Integer.toString(range.argument()));
        }
        List<Calls.Argument> arguments = value == null ? List.of() : List.of(new Calls.Argument(value.expr()));
        CType result = value != null && moment.equals("result") ? value.type() : Types.VOID;
        Declaration declaration = new Declaration(
                Declaration.MACRO + use.name(),
                List.of(use.name()),
                List.of(),
                List.of(),
                Declaration.Kind.FUNCTION,
                body.ir.of(result),
                arguments.stream()
                        .map(argument -> new Declaration.Parameter("", argument.type()))
                        .toList(),
                false,
                false,
                true,
                false,
                false,
                false,
                List.of(new Declaration.Attribute("macro", List.copyOf(words), location)),
                location);
        return body.calls.emit(
                new Callee.Direct(declaration), result, arguments, new Calls.Site(Destination.NONE, true, location));
    }
}
