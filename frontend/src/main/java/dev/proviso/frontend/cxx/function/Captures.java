package dev.proviso.frontend.cxx.function;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.c.Calls;
import dev.proviso.frontend.c.Recovery;
import dev.proviso.frontend.c.Symbol;
import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.expression.Operands;
import dev.proviso.frontend.cxx.lifetime.LocalVariables;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Member;
import dev.proviso.frontend.type.Struct;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCapture;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTInitCapture;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;
import org.jspecify.annotations.Nullable;

/** Works out what a lambda captures, and makes its closure object. */
public final class Captures {
    private final CxxBody body;
    private final ICPPASTLambdaExpression lambda;
    private final Map<String, CType> members = new LinkedHashMap<>();

    /** The names that the lambda also has as other than a value: those that it declares itself, or only measures. */
    private final Set<String> shadowed = new HashSet<>();

    private final Map<String, LocalVariables.Source> sources = new HashMap<>();

    /** What the lambda's body sees without capturing it: constants, static variables and aliases. */
    private final Map<String, Symbol> visible = new LinkedHashMap<>();

    public Captures(CxxBody body, ICPPASTLambdaExpression lambda) {
        this.body = body;
        this.lambda = lambda;
    }

    public Value make(Calls.Site site) {
        Location location = site.location();
        for (ICPPASTCapture capture : lambda.getCaptures()) {
            explicit(capture);
        }
        implicit();
        String key = body.key + "::lambda#" + ((ASTNode) lambda).getOffset()
                + (body.packIndex < 0 ? "" : "." + body.packIndex);
        Closure closure = body.cxx.closures.get(key);
        if (closure == null) {
            closure = new Closure(body, lambda, body.unit.privateKey(key), members, visible);
            body.cxx.closures.put(key, closure);
            closure.lowerLater();
        }
        Struct type = closure.struct();
        return body.storage.make(type, site.destination(), location, object -> {
            for (Member member : body.storage.layout(type).members()) {
                Value field = body.storage.member(object, member, location);
                Value value = Objects.requireNonNull(sources.get(member.name())).lower(Destination.of(field));
                if (!value.expr().equals(field.expr())) {
                    capture(field, value, shadowed.contains(member.name()), location);
                }
            }
        });
    }

    private void capture(Value field, Value value, boolean perhapsUnused, Location location) {
        if (perhapsUnused
                && field.type().isScalar()
                && !value.isPrvalue()
                && field.type().bare().equals(value.type().bare())
                && value.bitWidth() == 0) {
            // As bytes, since a variable that is not really used need not be set.
            body.code.emit(new Instruction.Copy(
                    field.expr(), value.expr(), body.ir.of(field.type()).size(), location));
        } else {
            body.initializers.assign(field, value, location);
        }
    }

    private void explicit(ICPPASTCapture capture) {
        if (capture instanceof ICPPASTInitCapture named) {
            IASTInitializerClause clause =
                    LocalVariables.onlyClause(named.getDeclarator().getInitializer());
            boolean reference = capture.isByReference() || named.getDeclarator().getPointerOperators().length > 0;
            CType pattern = reference ? new CType.Reference(CxxTypes.AUTO, false) : CxxTypes.AUTO;
            String name = TypeReader.name(named.getDeclarator()).toString();
            members.put(
                    name, CxxTypes.deduce(pattern, body.apart(() -> body.operands.value(clause, Destination.NONE))));
            sources.put(name, destination -> body.operands.value(clause, destination));
        } else if (capture.capturesThisPointer()) {
            self(capture.isByReference() || !body.unit.text(capture).startsWith("*"));
        } else {
            variable(capture.getIdentifier().toString(), capture.isByReference());
        }
    }

    private void implicit() {
        ICPPASTLambdaExpression.CaptureDefault mode = lambda.getCaptureDefault();
        boolean captures = mode != ICPPASTLambdaExpression.CaptureDefault.UNSPECIFIED;
        if (captures && body.self != null && !members.containsKey(Closure.SELF)) {
            self(true);
        }
        for (IASTName used : Recovery.names(lambda)) {
            String name = used.toString();
            Symbol symbol = body.scope.find(name);
            if (!(used.getParent() instanceof IASTIdExpression || used.getParent() instanceof ICPPASTCapture)
                    || ASTQueries.findAncestorWithType(used, IASTDeclSpecifier.class) != null
                    || isMeasured(used)) {
                shadowed.add(name);
            }
            if (members.containsKey(name)
                    || used.getPropertyInParent() == IASTFieldReference.FIELD_NAME
                    || used.getParent() instanceof IASTDeclarator) {
                continue;
            }
            Symbol shared = symbol == null ? null : withoutCapture(symbol);
            if (shared != null) {
                visible.put(name, shared);
            } else if (captures) {
                variable(name, mode == ICPPASTLambdaExpression.CaptureDefault.BY_REFERENCE);
            }
        }
    }

    private static boolean isMeasured(IASTNode node) {
        IASTUnaryExpression unary = ASTQueries.findAncestorWithType(node.getParent(), IASTUnaryExpression.class);
        return unary != null && (unary.getOperator() == IASTUnaryExpression.op_sizeof || isMeasured(unary));
    }

    private @Nullable Symbol withoutCapture(Symbol symbol) {
        if (!(symbol instanceof Symbol.Denoted variable)
                || variable.value().isPrvalue()
                || variable.value().expr() instanceof Expr.GlobalAddress) {
            return symbol;
        }
        Value value = variable.value();
        Expr fixed = body.unit.fixed(value.expr());
        return fixed == null ? null : new Symbol.Denoted(Value.of(value.type().bare(), fixed, value.location()));
    }

    private void self(boolean byReference) {
        Value self = body.self();
        members.put(
                Closure.SELF,
                byReference
                        ? new CType.Reference(self.type(), false)
                        : self.type().bare());
        sources.put(Closure.SELF, destination -> self);
    }

    private void variable(String name, boolean byReference) {
        if (body.scope.find(Operands.element(name, -1)) instanceof Symbol.Denoted size
                && size.value().expr() instanceof Expr.Constant count) {
            visible.put(Operands.element(name, -1), size);
            for (int i = 0; i < count.value().intValue(); i++) {
                variable(Operands.element(name, i), byReference);
            }
        } else if (body.scope.find(name) != null) {
            Value value = body.expressions.named(name, body.at(lambda));
            members.put(
                    name,
                    byReference || value.type() instanceof CType.Signature
                            ? new CType.Reference(value.type(), false)
                            : value.type());
            sources.put(name, destination -> value);
        }
    }
}
