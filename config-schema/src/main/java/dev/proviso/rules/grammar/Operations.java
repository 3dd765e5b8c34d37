package dev.proviso.rules.grammar;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Spelling;
import dev.proviso.rules.model.Term;
import dev.proviso.rules.model.Term.BinaryOperator;
import dev.proviso.rules.model.Term.UnaryOperator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Makes the terms of operators, and refuses those that are surely not what their author meant. */
final class Operations {
    private static final int WIDEST_SHIFT = 128;

    private final Source source;
    private final Set<Term> bracketed = Collections.newSetFromMap(new IdentityHashMap<>(4));

    Operations(Source source) {
        this.source = source;
    }

    void noteBrackets(Term term) {
        bracketed.add(term);
    }

    Term binary(Token token, Term left, Term right) throws SyntaxException {
        BinaryOperator operator = Objects.requireNonNull(Operators.of(token.getText()));
        boolean bitwise = operator == BinaryOperator.BIT_AND
                || operator == BinaryOperator.BIT_OR
                || operator == BinaryOperator.BIT_XOR;
        if (bitwise && (comparisonLevel(left) == 0) != (comparisonLevel(right) == 0)) {
            throw new SyntaxException(
                    source.offset(token),
                    "as in C, a comparison binds tighter than '" + token.getText() + "'; add brackets, as in '(a "
                            + token.getText() + " b) != 0'");
        }
        if (right instanceof Term.Literal literal) {
            BigInteger value = literal.value();
            if ((Source.is(token, "/") || Source.is(token, "%")) && value.signum() == 0) {
                throw new SyntaxException(source.offset(token), "this divides by zero");
            }
            if ((Source.is(token, "<<") || Source.is(token, ">>"))
                    && (value.signum() < 0 || value.compareTo(BigInteger.valueOf(WIDEST_SHIFT)) > 0)) {
                throw new SyntaxException(source.offset(token), "a shift must be by 0 to " + WIDEST_SHIFT + " bits");
            }
        }
        return new Term.Binary(operator, left, right);
    }

    /** The level of a comparison that stands without brackets, else 0. */
    private int comparisonLevel(Term term) {
        int level = term instanceof Term.Binary binary
                ? Operators.level(binary.operator())
                : term instanceof Term.InRange ? Operators.RELATION : 0;
        return (level == Operators.RELATION || level == Operators.EQUALITY) && !bracketed.contains(term) ? level : 0;
    }

    void checkAddressable(Term term, Token operator) throws SyntaxException {
        if (term instanceof Term.Literal || term instanceof Term.Null) {
            throw new SyntaxException(source.offset(operator), "a number has no fields or elements");
        }
    }

    Term unary(Token token, Term operand) throws SyntaxException {
        return switch (token.getText()) {
            case "!" -> new Term.Unary(UnaryOperator.NOT, operand);
            case "~" -> new Term.Unary(UnaryOperator.COMPLEMENT, operand);
            case "&" -> new Term.Unary(UnaryOperator.ADDRESS, operand);
            case "*" -> {
                checkAddressable(operand, token);
                yield new Term.Index(operand, new Term.Literal(BigInteger.ZERO));
            }
            case "-" ->
                operand instanceof Term.Literal literal
                        ? new Term.Literal(literal.value().negate())
                        : new Term.Unary(UnaryOperator.NEGATE, operand);
            default -> operand;
        };
    }

    /** {@code start} is the first token of its ends. */
    Term range(Term value, Term low, Term high, Token start) throws SyntaxException {
        if (low instanceof Term.Literal a
                && high instanceof Term.Literal b
                && a.value().compareTo(b.value()) > 0) {
            throw source.error(start, "this range is empty; did you mean '" + b.value() + ".." + a.value() + "'?");
        }
        return new Term.InRange(value, low, high);
    }

    Term.Builtin function(String name, Token start) throws SyntaxException {
        List<String> names = new ArrayList<>();
        for (Term.Builtin builtin : Term.Builtin.values()) {
            names.add(builtin.name().toLowerCase(Locale.ROOT));
        }
        if (!names.contains(name)) {
            names.addAll(List.of("matches", "printed", "not_printed", "scanned"));
            throw source.error(
                    start,
                    "unknown function " + Diagnostics.quote(name) + Spelling.hint(name, names, "a condition can use"));
        }
        return Term.Builtin.valueOf(name.toUpperCase(Locale.ROOT));
    }

    Term application(Term.Builtin function, List<Term> arguments, Token name) throws SyntaxException {
        if (arguments.size() != function.arity()) {
            throw source.error(
                    name,
                    "'" + name.getText() + "' takes " + function.arity()
                            + (function.arity() == 1 ? " argument" : " arguments") + ", not " + arguments.size());
        }
        if ((function == Term.Builtin.LAST || function == Term.Builtin.COUNT) && !Terms.isMany(arguments.get(0))) {
            throw source.error(
                    name,
                    "'" + name.getText() + "' is about the variadic arguments; write '" + name.getText()
                            + "(varargs)'");
        }
        return new Term.Apply(function, List.copyOf(arguments));
    }
}
