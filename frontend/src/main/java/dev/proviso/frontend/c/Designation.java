package dev.proviso.frontend.c;

import dev.proviso.frontend.code.Unsupported;
import java.util.Arrays;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.c.ICASTArrayDesignator;
import org.eclipse.cdt.core.dom.ast.c.ICASTDesignatedInitializer;
import org.eclipse.cdt.core.dom.ast.c.ICASTFieldDesignator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTArrayDesignator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDesignatedInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFieldDesignator;
import org.eclipse.cdt.core.dom.ast.gnu.c.IGCCASTArrayRangeDesignator;
import org.eclipse.cdt.core.dom.ast.gnu.cpp.IGPPASTArrayRangeDesignator;
import org.jspecify.annotations.Nullable;

/** A designated initializer, which the parser spells one way for C and another for C++. */
record Designation(List<Step> steps, IASTInitializerClause value) {
    /** {@code .field}, {@code [low]} or {@code [low ... high]}. */
    record Step(
            String field,
            @Nullable IASTExpression low,
            @Nullable IASTExpression high) {}

    static @Nullable Designation of(IASTInitializerClause clause) {
        if (clause instanceof ICASTDesignatedInitializer c) {
            return new Designation(
                    Arrays.stream(c.getDesignators()).map(Designation::step).toList(), c.getOperand());
        } else if (clause instanceof ICPPASTDesignatedInitializer cxx) {
            return new Designation(
                    Arrays.stream(cxx.getDesignators()).map(Designation::step).toList(), cxx.getOperand());
        }
        return null;
    }

    private static Step step(IASTNode designator) {
        if (designator instanceof ICASTFieldDesignator field) {
            return new Step(field.getName().toString(), null, null);
        } else if (designator instanceof ICPPASTFieldDesignator field) {
            return new Step(field.getName().toString(), null, null);
        } else if (designator instanceof ICASTArrayDesignator element) {
            return new Step("", element.getSubscriptExpression(), null);
        } else if (designator instanceof ICPPASTArrayDesignator element) {
            return new Step("", element.getSubscriptExpression(), null);
        } else if (designator instanceof IGCCASTArrayRangeDesignator range) {
            return new Step("", range.getRangeFloor(), range.getRangeCeiling());
        } else if (designator instanceof IGPPASTArrayRangeDesignator range) {
            return new Step("", range.getRangeFloor(), range.getRangeCeiling());
        }
        throw Unsupported.syntax();
    }
}
