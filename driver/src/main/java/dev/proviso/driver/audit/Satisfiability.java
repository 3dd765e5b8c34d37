package dev.proviso.driver.audit;

import dev.proviso.engine.ir.Type;
import dev.proviso.rules.grammar.Spelled;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Term;
import dev.proviso.rules.model.Term.BinaryOperator;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Proves that conditions cannot hold together. It takes one quantity at a time, leaves all others open, and tries it at
 * each number that it is compared with and beside it: between those, no comparison changes. It never errs towards
 * "impossible".
 */
final class Satisfiability {
    private static final int MOST_COMPARISONS = 500;

    /** A condition whose comparisons have been brought to the form {@code quantity operator bound}. */
    private sealed interface Formula {}

    private record Compare(String quantity, BinaryOperator operator, BigInteger bound) implements Formula {}

    private record Fixed(boolean value) implements Formula {}

    private record Not(Formula operand) implements Formula {}

    private record All(List<Formula> parts) implements Formula {}

    private final Map<String, BigInteger> constants;
    private final Function<Term, @Nullable Type> types;
    private final Map<String, TreeSet<BigInteger>> samples = new LinkedHashMap<>();
    private final Map<String, Term> quantities = new HashMap<>();
    private int comparisons;

    private Satisfiability(Map<String, BigInteger> constants, Function<Term, @Nullable Type> types) {
        this.constants = constants;
        this.types = types;
    }

    /** Why the conditions never hold together, or null if they may. */
    static @Nullable String impossible(
            List<Term> conditions, Map<String, BigInteger> constants, Function<Term, @Nullable Type> types) {
        Satisfiability proof = new Satisfiability(constants, types);
        Formula whole = new All(conditions.stream().map(proof::formula).toList());
        if (proof.comparisons > MOST_COMPARISONS) {
            return null;
        }
        if (!may(whole, true, "", BigInteger.ZERO)) {
            return "it is always false";
        }
        for (Map.Entry<String, TreeSet<BigInteger>> entry : proof.samples.entrySet()) {
            String why = proof.impossibleFor(whole, entry.getKey(), entry.getValue());
            if (why != null) {
                return why;
            }
        }
        return null;
    }

    private @Nullable String impossibleFor(Formula whole, String quantity, NavigableSet<BigInteger> tried) {
        if (tried.stream().noneMatch(value -> may(whole, true, quantity, value))) {
            return "no value of '" + quantity + "' fits";
        }
        Term term = quantities.get(quantity);
        if (term == null || !(types.apply(term) instanceof Type.Int type)) {
            return null;
        }
        BigInteger high =
                BigInteger.ONE.shiftLeft(type.bits() - (type.signed() ? 1 : 0)).subtract(BigInteger.ONE);
        BigInteger low = type.signed() ? high.not() : BigInteger.ZERO;
        tried.addAll(List.of(low, high));
        return tried.subSet(low, true, high, true).stream().anyMatch(value -> may(whole, true, quantity, value))
                ? null
                : "the type of '" + quantity + "' holds only " + low + ".." + high;
    }

    private Formula formula(Term term) {
        if (term instanceof Term.Unary unary && unary.operator() == Term.UnaryOperator.NOT) {
            return new Not(formula(unary.operand()));
        } else if (term instanceof Term.InRange range) {
            return new All(List.of(
                    compare(range.value(), BinaryOperator.GREATER_EQUAL, range.low()),
                    compare(range.value(), BinaryOperator.LESS_EQUAL, range.high())));
        } else if (term instanceof Term.Binary binary && binary.operator() == BinaryOperator.AND) {
            return new All(List.of(formula(binary.left()), formula(binary.right())));
        } else if (term instanceof Term.Binary binary && binary.operator() == BinaryOperator.OR) {
            return new Not(new All(List.of(new Not(formula(binary.left())), new Not(formula(binary.right())))));
        } else if (term instanceof Term.Binary binary && mirrored(binary.operator()) != null) {
            return compare(binary.left(), binary.operator(), binary.right());
        }
        return compare(term, BinaryOperator.NOT_EQUAL, new Term.Literal(BigInteger.ZERO));
    }

    private Formula compare(Term left, BinaryOperator operator, Term right) {
        BigInteger first = Terms.constant(left, constants);
        BigInteger second = Terms.constant(right, constants);
        if (first != null && second != null) {
            return new Fixed(holds(first, operator, second));
        }
        if (first != null || (second == null && Spelled.term(left).compareTo(Spelled.term(right)) > 0)) {
            return compare(right, Objects.requireNonNull(mirrored(operator)), left);
        }
        Term quantity = second != null ? left : new Term.Binary(BinaryOperator.SUBTRACT, left, right);
        BigInteger bound = second != null ? second : BigInteger.ZERO;
        String name = Spelled.term(quantity);
        comparisons++;
        // Each unknown() is another value.
        name = name.contains("unknown()") ? name + comparisons : name;
        quantities.put(name, quantity);
        samples.computeIfAbsent(name, unused -> new TreeSet<>())
                .addAll(List.of(bound.subtract(BigInteger.ONE), bound, bound.add(BigInteger.ONE)));
        return new Compare(name, operator, bound);
    }

    /** Whether the formula may come out as {@code wanted} when the quantity has this value. */
    private static boolean may(Formula formula, boolean wanted, String quantity, BigInteger value) {
        if (formula instanceof Compare compare) {
            return !compare.quantity().equals(quantity) || holds(value, compare.operator(), compare.bound()) == wanted;
        } else if (formula instanceof Not not) {
            return may(not.operand(), !wanted, quantity, value);
        } else if (formula instanceof All all) {
            Predicate<Formula> part = one -> may(one, wanted, quantity, value);
            return wanted
                    ? all.parts().stream().allMatch(part)
                    : all.parts().stream().anyMatch(part);
        }
        return ((Fixed) formula).value() == wanted;
    }

    private static boolean holds(BigInteger left, BinaryOperator operator, BigInteger right) {
        Term comparison = new Term.Binary(operator, new Term.Literal(left), new Term.Literal(right));
        return BigInteger.ONE.equals(Terms.constant(comparison, Map.of()));
    }

    /** The comparison with its sides swapped; null for other operators. */
    static @Nullable BinaryOperator mirrored(BinaryOperator operator) {
        return switch (operator) {
            case LESS -> BinaryOperator.GREATER;
            case LESS_EQUAL -> BinaryOperator.GREATER_EQUAL;
            case GREATER -> BinaryOperator.LESS;
            case GREATER_EQUAL -> BinaryOperator.LESS_EQUAL;
            case EQUAL, NOT_EQUAL -> operator;
            default -> null;
        };
    }
}
