package dev.proviso.checkers.summary;

import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Recognizes the forms of condition that a summary's checks treat specially. */
final class Shapes {
    private Shapes() {}

    static boolean is(Term term, Term.Builtin function) {
        return term instanceof Term.Apply apply && apply.function() == function;
    }

    /** Whether a term reads what its first operand leads to. */
    static boolean isContent(Term term) {
        return term instanceof Term.Member || term instanceof Term.Index || is(term, Term.Builtin.STRLEN);
    }

    /** The operands of a chain of one operator; any other term stands alone. */
    static List<Term> chain(Term term, Term.BinaryOperator operator) {
        if (term instanceof Term.Binary binary && binary.operator() == operator) {
            List<Term> parts = new ArrayList<>(chain(binary.left(), operator));
            parts.addAll(chain(binary.right(), operator));
            return parts;
        }
        return List.of(term);
    }

    /** The conditions that must all hold. {@code failed || (a && b)} gives {@code failed || a} and {@code failed || b}. */
    static List<Term> conjuncts(Term term) {
        List<Term> all = new ArrayList<>();
        for (Term part : chain(term, Term.BinaryOperator.AND)) {
            if (part instanceof Term.Binary or
                    && or.operator() == Term.BinaryOperator.OR
                    && chain(or.left(), Term.BinaryOperator.AND).size() == 1) {
                chain(or.right(), Term.BinaryOperator.AND)
                        .forEach(each -> all.add(new Term.Binary(or.operator(), or.left(), each)));
            } else {
                all.add(part);
            }
        }
        return all;
    }

    /** Of {@code subject == value}: the value. One that is a plain argument or a constant may also stand first. */
    static @Nullable Term equalTo(Term term, Predicate<Term> subject) {
        if (!(term instanceof Term.Binary binary) || binary.operator() != Term.BinaryOperator.EQUAL) {
            return null;
        }
        if (subject.test(binary.left())) {
            return binary.right();
        }
        Term left = binary.left();
        boolean plain = left instanceof Term.Argument || left instanceof Term.Literal || left instanceof Term.Null;
        return plain && subject.test(binary.right()) ? left : null;
    }

    /** Of {@code p != null}: {@code p}. */
    static @Nullable Term nonNull(Term term) {
        if (!(term instanceof Term.Binary binary) || binary.operator() != Term.BinaryOperator.NOT_EQUAL) {
            return null;
        }
        return binary.right() instanceof Term.Null
                ? binary.left()
                : binary.left() instanceof Term.Null ? binary.right() : null;
    }
}
