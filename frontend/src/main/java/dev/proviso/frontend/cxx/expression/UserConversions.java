package dev.proviso.frontend.cxx.expression;

import dev.proviso.frontend.c.Calls;
import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.function.Routine;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.cxx.type.Virtuals;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Struct;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.DOMException;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConversionName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPConstructor;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPEvaluation;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.Conversions;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.Cost;
import org.jspecify.annotations.Nullable;

/** Calls conversion functions. */
public final class UserConversions {
    private final CxxBody body;

    public UserConversions(CxxBody body) {
        this.body = body;
    }

    /** Those that are no templates, the class's own first. */
    public static List<ICPPFunction> operators(ClassInfo owner) {
        List<ICPPFunction> found = new ArrayList<>();
        for (ClassInfo ancestor : owner.lineage()) {
            for (IASTDeclarator declarator : ancestor.syntax().methods) {
                if (TypeReader.name(declarator).getLastName() instanceof ICPPASTConversionName) {
                    Optional.ofNullable(Virtuals.method(ancestor, declarator)).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    /** Whether a function's result can become {@code wanted} without another user's conversion. */
    public static boolean gives(CType result, CType wanted) {
        return closeness(result, wanted) > 0;
    }

    private static int closeness(CType result, CType wanted) {
        CType given = result.referent().decayed();
        CType goal = wanted.referent().bare();
        ClassInfo info = CxxTypes.info(given);
        if (given.equals(goal)) {
            return 3;
        } else if (info != null || goal instanceof Struct) {
            return info != null && info.derivesFrom(CxxTypes.info(goal)) ? 2 : 0;
        }
        return given.isArithmetic() == goal.isArithmetic() ? 2 : goal.equals(Types.BOOL) ? 1 : 0;
    }

    public List<ICPPFunction> named(Value object, CType type) {
        return operators(CxxTypes.requireClass(object.type())).stream()
                .filter(function -> result(function).equals(type))
                .toList();
    }

    private CType result(ICPPFunction function) {
        return body.cxx.types.of(function.getType().getReturnType());
    }

    /** Converts an object to {@code wanted}, or with none to any scalar. Null if its class can't. */
    public @Nullable Value convert(Value object, @Nullable CType wanted, Destination destination) {
        ClassInfo info = CxxTypes.info(object.type());
        if (info == null) {
            return null;
        } else if (info.closure != null) {
            return wanted == null || wanted.isScalar()
                    ? body.operands.address(info.closure.asFunction(), object.location())
                    : null;
        }
        ICPPFunction best = null;
        int bestScore = 0;
        for (ICPPFunction function : operators(info)) {
            CType result = result(function);
            boolean explicit = function instanceof ICPPMethod method && method.isExplicit();
            int closeness =
                    wanted == null ? (result.referent().isScalar() && !explicit ? 1 : 0) : closeness(result, wanted);
            int score = closeness == 0 || (explicit && closeness < 3)
                    ? 0
                    : 2 * closeness
                            + (function.getType().isConst() == object.type().isConst() ? 1 : 0);
            if (score > bestScore) {
                best = function;
                bestScore = score;
            }
        }
        Routine routine =
                best != null ? body.cxx.routines.of(best) : wanted == null ? null : fromTemplate(info, object, wanted);
        return routine == null
                ? null
                : body.invocations.invoke(
                        routine,
                        body.operands.of(object),
                        List.of(),
                        true,
                        new Calls.Site(destination, true, object.location()));
    }

    private @Nullable Routine fromTemplate(ClassInfo info, Value object, CType wanted) {
        if (info.lineage().stream().noneMatch(ancestor -> ancestor.syntax().convertsByTemplate)) {
            return null;
        }
        try {
            ICPPEvaluation source = body.operands.shape(object).evaluation(body.cxx.types);
            Cost cost = Conversions.checkImplicitConversionSequence(
                    body.cxx.types.back(wanted),
                    source.getType(),
                    source.getValueCategory(),
                    Conversions.UDCMode.ALLOWED,
                    Conversions.Context.ORDINARY,
                    false);
            ICPPFunction function = cost.converts() ? cost.getUserDefinedConversion() : null;
            return function == null || function instanceof ICPPConstructor ? null : body.cxx.routines.of(function);
        } catch (DOMException unresolved) {
            return null;
        }
    }
}
