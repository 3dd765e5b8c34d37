package dev.proviso.checkers.term;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Term;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** A {@code when} of which the parts that don't need the call's result are about the moment before the call. */
public final class Timing {
    private final @Nullable Term when;
    private final IdentityHashMap<Term, Condition> early = new IdentityHashMap<>(2);

    /** To be made before the call. */
    public Timing(TermEvaluator before, @Nullable Term when) {
        this.when = when;
        if (when != null) {
            evaluate(before, when);
        }
    }

    private void evaluate(TermEvaluator terms, Term term) {
        if (!Terms.contains(term, Timing::isLate)) {
            early.put(term, terms.when(term));
        } else if (isLogical(term)) {
            Terms.children(term).forEach(part -> evaluate(terms, part));
        }
    }

    private static boolean isLate(Term term) {
        return term instanceof Term.Return || term instanceof Term.Errno;
    }

    private static boolean isLogical(Term term) {
        return term instanceof Term.Binary binary && binary.operator().compareTo(Term.BinaryOperator.AND) >= 0;
    }

    /** The whole condition, once the call has returned. */
    public Condition after(TermEvaluator terms) {
        return when == null ? Condition.TRUE : after(terms, when);
    }

    private Condition after(TermEvaluator terms, Term term) {
        Condition known = early.get(term);
        if (known != null || !isLogical(term)) {
            return known != null ? known : terms.when(term);
        }
        Term.Binary binary = (Term.Binary) term;
        Condition left = after(terms, binary.left());
        Condition right = after(terms, binary.right());
        return binary.operator() == Term.BinaryOperator.AND ? Condition.and(left, right) : Condition.or(left, right);
    }
}
