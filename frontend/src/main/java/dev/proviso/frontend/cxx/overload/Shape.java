package dev.proviso.frontend.cxx.overload;

import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.type.CType;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.internal.core.dom.parser.IntegralValue;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPBasicType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPEvaluation;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPFunctionSet;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPSemantics;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.EvalFixed;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.EvalFunctionSet;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.EvalInitList;

/** What overload resolution needs to know of an argument. {@code parts} are those of a braced list. */
public record Shape(
        CType type, Value.Category category, boolean zero, List<Shape> parts, List<ICPPFunction> functions) {
    public static Shape of(CType type, Value.Category category) {
        return new Shape(type, category, false, List.of(), List.of());
    }

    public ICPPEvaluation evaluation(CxxTypes types) {
        IASTNode point = CPPSemantics.getCurrentLookupPoint();
        if (type.equals(CxxTypes.BRACES)) {
            return new EvalInitList(
                    parts.stream().map(part -> part.evaluation(types)).toArray(ICPPEvaluation[]::new), point);
        } else if (type.equals(CxxTypes.OVERLOADS)) {
            return new EvalFunctionSet(
                    new CPPFunctionSet(functions.toArray(ICPPFunction[]::new), null, null), false, false, null, point);
        }
        IType parsed = types.back(type);
        if (zero && parsed instanceof CPPBasicType basic) {
            CPPBasicType literal = basic.clone(CPPBasicType.FROM_LITERAL | basic.getModifiers());
            literal.setAssociatedNumericalValue(0L);
            parsed = literal;
        }
        IASTExpression.ValueCategory kind =
                switch (category) {
                    case LVALUE -> IASTExpression.ValueCategory.LVALUE;
                    case XVALUE -> IASTExpression.ValueCategory.XVALUE;
                    case PRVALUE -> IASTExpression.ValueCategory.PRVALUE;
                };
        return new EvalFixed(parsed, kind, IntegralValue.UNKNOWN);
    }
}
