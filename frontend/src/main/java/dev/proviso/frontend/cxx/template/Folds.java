package dev.proviso.frontend.cxx.template;

import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.c.Calls;
import dev.proviso.frontend.c.Operators;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.expression.Operands;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFoldExpression;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTFoldExpression;
import org.jspecify.annotations.Nullable;

/** Lowers a fold expression over a pack. */
public final class Folds {
    private final CxxBody body;
    private final ICPPASTFoldExpression node;
    private final Calls.Site site;

    /** An operand: one element of the pack, or with index -1 the initial value. */
    private record Term(IASTExpression expression, int index) {}

    public Folds(CxxBody body, ICPPASTFoldExpression node, Calls.Site site) {
        this.body = body;
        this.node = node;
        this.site = site;
    }

    /** The parser's node has no getters. */
    private @Nullable Object part(String name) {
        try {
            java.lang.reflect.Field field = CPPASTFoldExpression.class.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(node);
        } catch (ReflectiveOperationException missing) {
            throw new Unsupported("a fold expression");
        }
    }

    public Value lower() {
        List<Term> terms = new ArrayList<>();
        boolean fromRight = add(part("fLhs"), terms);
        add(part("fRhs"), terms);
        int operator = part("fOperator") instanceof Integer number ? number : 0;
        if (Objects.equals(part("fIsComma"), true)) {
            terms.forEach(term -> body.operands.atPack(term.index(), () -> body.expressions.effect(term.expression())));
            return Value.none(site.location());
        } else if (Operators.isLogical(operator)) {
            return logical(terms, operator == IASTBinaryExpression.op_logicalAnd);
        } else if (terms.isEmpty()) {
            throw new Unsupported("a fold of an empty pack");
        }
        if (fromRight) {
            Collections.reverse(terms);
        }
        Value result = value(terms.get(0));
        for (Term term : terms.subList(1, terms.size())) {
            Operands.Operand earlier = body.operands.of(result);
            Operands.Operand next = body.operands.of(value(term));
            Calls.Site inner = new Calls.Site(Destination.NONE, true, site.location());
            result = body.cxxOperators.binary(
                    operator, fromRight ? next : earlier, fromRight ? earlier : next, node, inner);
        }
        return result;
    }

    /** Tells whether the side holds the pack. */
    private boolean add(@Nullable Object side, List<Term> terms) {
        if (!(side instanceof IASTExpression expression)) {
            return false;
        }
        Optional<Integer> size = body.operands.findPack(expression);
        for (int i = size.isPresent() ? 0 : -1; i < size.orElse(0); i++) {
            terms.add(new Term(expression, i));
        }
        return size.isPresent();
    }

    private Value value(Term term) {
        List<Value> result = new ArrayList<>();
        body.operands.atPack(term.index(), () -> result.add(body.lower(term.expression())));
        return result.get(0);
    }

    private Value logical(List<Term> terms, boolean and) {
        Location location = site.location();
        Value result = body.storage.temporary(Types.BOOL, location);
        int done = body.code.newBlock();
        body.storage.store(
                result, body.literals.of(and ? 0 : 1, Types.BOOL, location).expr(), location);
        for (Term term : terms) {
            int next = body.code.newBlock();
            body.operands.atPack(
                    term.index(),
                    () -> body.conditions.branch(term.expression(), and ? next : done, and ? done : next));
            body.code.start(next, location);
        }
        body.storage.store(
                result, body.literals.of(and ? 1 : 0, Types.BOOL, location).expr(), location);
        body.code.start(done, location);
        return body.conversions.rvalue(result);
    }
}
