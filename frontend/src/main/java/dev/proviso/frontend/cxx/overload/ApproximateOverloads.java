package dev.proviso.frontend.cxx.overload;

import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.cxx.expression.UserConversions;
import dev.proviso.frontend.cxx.function.Routine;
import dev.proviso.frontend.cxx.template.Deduction;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Struct;
import dev.proviso.frontend.type.Types;
import java.util.List;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunctionTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPReferenceType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateInstance;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateParameter;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPDeferredClassInstance;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.SemanticUtil;
import org.jspecify.annotations.Nullable;

/**
 * A rough overload resolution, for the calls that the parser gives up on: mostly library templates whose conditions it
 * can't evaluate. It keeps the call's name, and as much of its types as the arguments tell.
 */
public final class ApproximateOverloads {
    private static final int NONE = -1;
    private static final int CONVERTED = 1;
    private static final int LOOSE = 2;
    private static final int RELATED = 4;
    private static final int SAME = 5;
    public static final int BARE = SemanticUtil.TDEF | SemanticUtil.REF | SemanticUtil.CVTYPE;
    private static final Set<String> TESTS = Set.of("==", "!=", "<", "<=", ">", ">=", "!");

    private final CxxContext cxx;
    private final Overloads.Question question;

    ApproximateOverloads(CxxContext cxx, Overloads.Question question) {
        this.cxx = cxx;
        this.question = question;
    }

    /** Whether a parameter must be deduced as an instance of a template that the argument is no instance of. */
    boolean isForAnotherTemplate(ICPPFunction candidate) {
        if (!(candidate instanceof ICPPFunctionTemplate)) {
            return false;
        }
        IType[] parameters = candidate.getDeclaredType().getParameterTypes();
        List<Shape> arguments = question.passedTo(candidate);
        for (int i = 0; i < Math.min(parameters.length, arguments.size()); i++) {
            if (SemanticUtil.getNestedType(parameters[i], BARE) instanceof ICPPDeferredClassInstance wanted
                    && !(wanted.getClassTemplate() instanceof ICPPTemplateParameter)
                    && !(arguments.get(i).type() instanceof CType.Nothing)
                    && instanceOf(wanted, arguments.get(i).type()) == null) {
                return true;
            }
        }
        return false;
    }

    public static @Nullable ICPPTemplateInstance instanceOf(ICPPDeferredClassInstance wanted, CType type) {
        ClassInfo info = CxxTypes.info(type);
        for (ClassInfo ancestor : info == null ? Set.<ClassInfo>of() : info.lineage()) {
            if (ancestor.binding instanceof ICPPTemplateInstance instance
                    && instance.getName().equals(wanted.getName())) {
                return instance;
            }
        }
        return null;
    }

    /** Where the call {@code mustFit} one of the candidates, even a poor likeness counts. */
    @Nullable
    Routine closest(List<ICPPFunction> candidates, boolean mustFit) {
        ICPPFunction best = null;
        int bestScore = Integer.MIN_VALUE;
        boolean tied = false;
        for (ICPPFunction candidate : candidates) {
            int score = candidate.isDeleted() ? Integer.MIN_VALUE : score(candidate, mustFit);
            tied = score == bestScore || (tied && score < bestScore);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        if (best == null) {
            return null;
        }
        return mended(
                best instanceof ICPPFunctionTemplate template
                        ? new Deduction(cxx, template, question.explicit(), question.passedTo(template)).routine(!tied)
                        : cxx.routines.of(best));
    }

    private int score(ICPPFunction candidate, boolean mustFit) {
        IType[] parameters = candidate.getDeclaredType().getParameterTypes();
        List<Shape> arguments = question.passedTo(candidate);
        boolean related = question.form() != Overloads.Form.OPERATOR || candidate instanceof ICPPMethod;
        int total = 0;
        for (int i = 0; i < arguments.size(); i++) {
            boolean packed = candidate.hasParameterPack() && i >= parameters.length - 1;
            int fit = packed || i >= parameters.length ? LOOSE : fit(parameters[i], arguments.get(i));
            if (fit == NONE && !mustFit) {
                return Integer.MIN_VALUE;
            }
            related |= fit >= RELATED
                    && !arguments.get(i).type().bare().equals(cxx.unit.types.plainInt())
                    && isUserDefined(arguments.get(i).type());
            total += fit == NONE ? -SAME * arguments.size() : fit;
        }
        boolean hasObject = arguments.size() < question.arguments().size();
        boolean constness = hasObject
                && candidate.getDeclaredType().isConst()
                        == question.arguments().get(0).type().isConst();
        return related ? 2 * (total + (hasObject ? SAME : 0)) + (constness ? 1 : 0) : Integer.MIN_VALUE;
    }

    private static boolean isUserDefined(CType type) {
        return type.bare() instanceof Struct
                || (type.bare() instanceof CType.Int integer && integer.enumeration() != null);
    }

    private int fit(IType parameter, Shape argument) {
        CType given = argument.type().decayed();
        IType bare = SemanticUtil.getNestedType(parameter, BARE);
        boolean onlyRvalues =
                SemanticUtil.getNestedType(parameter, SemanticUtil.TDEF) instanceof ICPPReferenceType reference
                        && reference.isRValueReference()
                        && !(bare instanceof ICPPTemplateParameter);
        if (onlyRvalues && argument.category() == Value.Category.LVALUE && given instanceof Struct) {
            return NONE;
        } else if (bare instanceof ICPPDeferredClassInstance wanted) {
            return instanceOf(wanted, given) != null ? RELATED : given.equals(CxxTypes.BRACES) ? CONVERTED : NONE;
        }
        CType wanted = cxx.types.of(bare).decayed();
        if (cxx.types.isUnknown(given) || given instanceof CType.Nothing) {
            return wanted instanceof Struct ? LOOSE : CONVERTED;
        } else if (wanted.equals(cxx.types.unknown)) {
            return LOOSE + 1;
        } else if (wanted instanceof CType.Pointer pointer) {
            return pointerFit(pointer, given, argument.zero());
        } else if (wanted.equals(given)) {
            return SAME + (onlyRvalues ? 1 : 0);
        } else if (wanted instanceof Struct) {
            ClassInfo info = CxxTypes.info(given);
            return info != null && info.derivesFrom(CxxTypes.info(wanted))
                    ? RELATED
                    : converts(wanted, argument) ? CONVERTED : NONE;
        }
        boolean enumeration = wanted instanceof CType.Int integer && integer.enumeration() != null;
        return given.isArithmetic() && !enumeration ? LOOSE : converts(wanted, argument) ? CONVERTED : NONE;
    }

    private int pointerFit(CType.Pointer wanted, CType given, boolean zero) {
        if (!(given instanceof CType.Pointer pointer) || wanted.equals(Types.NULL_POINTER)) {
            return zero || given.equals(Types.NULL_POINTER) ? LOOSE : NONE;
        } else if (wanted.target().bare().equals(pointer.target().bare())) {
            return SAME;
        }
        ClassInfo info = CxxTypes.info(pointer.target());
        boolean loose = wanted.target().isVoid() || pointer.target().isVoid() || cxx.types.isUnknown(wanted);
        return loose || (info != null && info.derivesFrom(CxxTypes.info(wanted.target()))) ? LOOSE : NONE;
    }

    /** Whether a constructor or a conversion function might make the one from the other. */
    private boolean converts(CType wanted, Shape argument) {
        ClassInfo to = CxxTypes.info(wanted);
        ClassInfo from = CxxTypes.info(argument.type());
        if (from != null
                && UserConversions.operators(from).stream()
                        .anyMatch(function -> UserConversions.gives(
                                cxx.types.of(function.getType().getReturnType()), wanted))) {
            return true;
        }
        return to != null
                && !(question.form() == Overloads.Form.CONSTRUCTOR
                        && to.binding.getName().equals(question.name()))
                && to.syntax().declaresConstructor
                && (from == null
                        || from.closure != null
                        || from.binding.getName().equals(to.binding.getName()));
    }

    /** Gives an operator whose result type is not known the usual one. */
    Routine mended(Routine routine) {
        if (!cxx.types.isUnknown(routine.type().result()) || question.form() != Overloads.Form.OPERATOR) {
            return routine;
        }
        String sign = question.name().substring("operator ".length());
        CType first = question.arguments().get(0).type();
        if (TESTS.contains(sign)) {
            return routine.returning(Types.BOOL, cxx.unit.ir);
        } else if (sign.endsWith("=") || sign.equals("<<") || sign.equals(">>")) {
            return routine.returning(new CType.Reference(first, false), cxx.unit.ir);
        }
        return routine;
    }
}
