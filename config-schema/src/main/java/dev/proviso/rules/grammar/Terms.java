package dev.proviso.rules.grammar;

import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Questions about the shape of a term. */
public final class Terms {
    private static final int WIDEST_NUMBER = 4096;

    private Terms() {}

    /** What a path of fields and elements starts from. */
    public static Term root(Term term) {
        if (term instanceof Term.Member member) {
            return root(member.base());
        }
        return term instanceof Term.Index index ? root(index.base()) : term;
    }

    /** Visits a term and everything in it, outermost first. */
    public static void walk(Term term, Consumer<Term> visitor) {
        visitor.accept(term);
        for (Term child : children(term)) {
            walk(child, visitor);
        }
    }

    public static List<Term> children(Term term) {
        if (term instanceof Term.Member member) {
            return List.of(member.base());
        } else if (term instanceof Term.Index index) {
            return List.of(index.base(), index.index());
        } else if (term instanceof Term.Unary unary) {
            return List.of(unary.operand());
        } else if (term instanceof Term.Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (term instanceof Term.Conditional choice) {
            return List.of(choice.condition(), choice.then(), choice.otherwise());
        } else if (term instanceof Term.Matches matches) {
            return List.of(matches.string());
        } else if (term instanceof Term.Converted converted) {
            return List.of(converted.format());
        } else if (term instanceof Term.InRange range) {
            return List.of(range.value(), range.low(), range.high());
        }
        return term instanceof Term.Apply apply ? apply.arguments() : List.of();
    }

    /** The value of a term of numbers and arithmetic, with the names that {@code names} knows; else null. */
    public static @Nullable BigInteger constant(Term term, Map<String, BigInteger> names) {
        return constant(
                term,
                (Term leaf) ->
                        leaf instanceof Term.Name name ? names.getOrDefault(name.name(), name.fallback()) : null);
    }

    /** The same, where {@code leaves} gives the values of all that is neither a number nor an operation. */
    public static @Nullable BigInteger constant(Term term, Function<Term, @Nullable BigInteger> leaves) {
        if (term instanceof Term.Literal literal) {
            return literal.value();
        } else if (term instanceof Term.Null) {
            return BigInteger.ZERO;
        } else if (term instanceof Term.Unary unary) {
            BigInteger value = constant(unary.operand(), leaves);
            return value == null ? null : unary(unary.operator(), value);
        } else if (term instanceof Term.Binary binary) {
            BigInteger left = constant(binary.left(), leaves);
            BigInteger right = left == null ? null : constant(binary.right(), leaves);
            BigInteger value = left == null || right == null ? null : binary(binary.operator(), left, right);
            return value == null || value.bitLength() > WIDEST_NUMBER ? null : value;
        }
        return leaves.apply(term);
    }

    /** Whether the term or any part of it passes a test. */
    public static boolean contains(Term term, Predicate<Term> test) {
        return test.test(term) || children(term).stream().anyMatch(child -> contains(child, test));
    }

    /** Whether the term stands for any number of arguments. */
    static boolean isMany(Term term) {
        // Where the call's form is faulty, every name passes as an argument.
        return term instanceof Term.Varargs
                || term instanceof Term.Converted
                || term.equals(new Term.Argument(0, "varargs"));
    }

    /** Whether the term is a field that exists only in the analysis. */
    public static boolean isGhost(Term term) {
        return term instanceof Term.Member member && member.name().startsWith("$");
    }

    private static @Nullable BigInteger unary(Term.UnaryOperator operator, BigInteger value) {
        return switch (operator) {
            case NOT -> truth(value.signum() == 0);
            case NEGATE -> value.negate();
            case COMPLEMENT -> value.not();
            case ADDRESS -> null;
        };
    }

    private static @Nullable BigInteger binary(Term.BinaryOperator operator, BigInteger a, BigInteger b) {
        boolean shifts = b.signum() >= 0 && b.bitLength() <= 8;
        return switch (operator) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> b.signum() == 0 ? null : a.divide(b);
            case REMAINDER -> b.signum() == 0 ? null : a.remainder(b);
            case SHIFT_LEFT -> shifts ? a.shiftLeft(b.intValue()) : null;
            case SHIFT_RIGHT -> shifts ? a.shiftRight(b.intValue()) : null;
            case BIT_AND -> a.and(b);
            case BIT_OR -> a.or(b);
            case BIT_XOR -> a.xor(b);
            case EQUAL -> truth(a.equals(b));
            case NOT_EQUAL -> truth(!a.equals(b));
            case LESS -> truth(a.compareTo(b) < 0);
            case LESS_EQUAL -> truth(a.compareTo(b) <= 0);
            case GREATER -> truth(a.compareTo(b) > 0);
            case GREATER_EQUAL -> truth(a.compareTo(b) >= 0);
            case AND -> truth(a.signum() != 0 && b.signum() != 0);
            case OR -> truth(a.signum() != 0 || b.signum() != 0);
        };
    }

    private static BigInteger truth(boolean value) {
        return value ? BigInteger.ONE : BigInteger.ZERO;
    }
}
