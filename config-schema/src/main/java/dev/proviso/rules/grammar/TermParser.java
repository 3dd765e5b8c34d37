package dev.proviso.rules.grammar;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Limits;
import dev.proviso.rules.document.Spelling;
import dev.proviso.rules.grammar.Lexer.Kind;
import dev.proviso.rules.grammar.Lexer.Token;
import dev.proviso.rules.model.Term;
import dev.proviso.rules.model.Term.BinaryOperator;
import dev.proviso.rules.model.Term.Builtin;
import dev.proviso.rules.model.Term.UnaryOperator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads values and conditions by precedence climbing, and resolves their names as it goes. */
public final class TermParser {
    private static final int WIDEST_SHIFT = 128;

    private final List<Token> tokens;
    private final Scope scope;
    private final Set<Term> bracketed = Collections.newSetFromMap(new IdentityHashMap<>(4));
    private boolean valuesOnly;
    private boolean typeOnly;
    private int at;
    private int depth;

    private TermParser(String text, Scope scope, boolean valuesOnly) throws SyntaxException {
        SyntaxException.checkLength(text);
        this.tokens = Lexer.tokens(text);
        this.scope = scope;
        this.valuesOnly = valuesOnly;
    }

    /** Any expression. */
    public static Term expression(String text, Scope scope) throws SyntaxException {
        return new TermParser(text, scope, false).whole();
    }

    /** An expression that starts with one of the call's values, such as {@code dst + strlen(dst)}. */
    public static Term pointer(String text, Scope scope) throws SyntaxException {
        Term term = new TermParser(text, scope, !text.contains("::")).whole();
        if (term instanceof Term.Literal || term instanceof Term.Null) {
            throw notAValue(text, term);
        }
        return term;
    }

    /** One of the call's values, with an optional path of fields and elements. */
    public static Term value(String text, Scope scope) throws SyntaxException {
        Term term = new TermParser(text, scope, true).whole();
        Term root = Terms.root(term);
        if (root instanceof Term.Argument
                || root instanceof Term.Return
                || root instanceof Term.This
                || root instanceof Term.Varargs
                || root instanceof Term.Converted) {
            return term;
        }
        throw notAValue(text, term);
    }

    private static SyntaxException notAValue(String text, Term term) {
        String mend = "write a parameter's name, 'return', 'this' or 'varargs', with any fields after it";
        if (term instanceof Term.Literal literal && Lexer.integer(text) != null) {
            mend = "did you mean '" + (literal.value().signum() < 0 ? "return" : "arg" + literal.value()) + "'?";
        }
        return new SyntaxException(0, Diagnostics.quote(text) + " is not a value of the call; " + mend);
    }

    private Term whole() throws SyntaxException {
        Term term = conditional();
        if (peek().kind() != Kind.END) {
            throw unexpected("an operator");
        }
        return term;
    }

    private Term conditional() throws SyntaxException {
        descend();
        Term term = binary(1);
        if (take("?")) {
            Term then = conditional();
            expect(":");
            term = new Term.Conditional(term, then, conditional());
        }
        depth--;
        return term;
    }

    private Term binary(int least) throws SyntaxException {
        Term left = unary();
        while (true) {
            Token token = peek();
            BinaryOperator operator = Operators.of(token.text());
            int level = token.is("in") ? Operators.RELATION : operator == null ? 0 : Operators.level(operator);
            if (level < least) {
                return left;
            }
            if ((level == Operators.RELATION || level == Operators.EQUALITY) && comparisonLevel(left) == level) {
                throw new SyntaxException(
                        token.offset(), "comparisons do not chain; write 'x in low..high', or join two with '&&'");
            }
            at++;
            left = operator == null ? range(left) : combine(operator, left, binary(level + 1), token);
        }
    }

    private Term combine(BinaryOperator operator, Term left, Term right, Token token) throws SyntaxException {
        boolean bitwise = operator == BinaryOperator.BIT_AND
                || operator == BinaryOperator.BIT_OR
                || operator == BinaryOperator.BIT_XOR;
        if (bitwise && (comparisonLevel(left) == 0) != (comparisonLevel(right) == 0)) {
            throw new SyntaxException(
                    token.offset(),
                    "as in C, a comparison binds tighter than '" + token.text() + "'; add brackets, as in '(a "
                            + token.text() + " b) != 0'");
        }
        if (right instanceof Term.Literal literal) {
            BigInteger value = literal.value();
            if ((token.is("/") || token.is("%")) && value.signum() == 0) {
                throw new SyntaxException(token.offset(), "this divides by zero");
            }
            if ((token.is("<<") || token.is(">>"))
                    && (value.signum() < 0 || value.compareTo(BigInteger.valueOf(WIDEST_SHIFT)) > 0)) {
                throw new SyntaxException(token.offset(), "a shift must be by 0 to " + WIDEST_SHIFT + " bits");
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

    private Term range(Term value) throws SyntaxException {
        int start = peek().offset();
        String form = "write a range as 'low..high', as in 'c in 0..255'";
        if (peek().is("[")) {
            throw new SyntaxException(start, form);
        }
        Term low = binary(Operators.RELATION + 1);
        if (!take("..")) {
            throw new SyntaxException(start, form);
        }
        Term high = binary(Operators.RELATION + 1);
        if (low instanceof Term.Literal a
                && high instanceof Term.Literal b
                && a.value().compareTo(b.value()) > 0) {
            throw new SyntaxException(
                    start, "this range is empty; did you mean '" + b.value() + ".." + a.value() + "'?");
        }
        return new Term.InRange(value, low, high);
    }

    private Term unary() throws SyntaxException {
        Token token = peek();
        if (token.kind() != Kind.SYMBOL || token.text().length() > 1 || !"!-+~&*".contains(token.text())) {
            return postfix(primary());
        }
        at++;
        descend();
        Term operand = unary();
        depth--;
        return switch (token.text()) {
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

    private Term postfix(Term start) throws SyntaxException {
        Term term = start;
        while (peek().is(".") || peek().is("->") || peek().is("[")) {
            checkAddressable(term, peek());
            if (take("[")) {
                term = new Term.Index(term, conditional());
                expect("]");
                continue;
            }
            at++;
            if (peek().kind() != Kind.NAME) {
                throw unexpected("a field's name");
            }
            term = new Term.Member(term, tokens.get(at++).text());
            if (peek().is("(")) {
                throw new SyntaxException(peek().offset(), "a rule cannot call a method; it can name a field");
            }
        }
        return term;
    }

    private static void checkAddressable(Term term, Token operator) throws SyntaxException {
        if (term instanceof Term.Literal || term instanceof Term.Null) {
            throw new SyntaxException(operator.offset(), "a number has no fields or elements");
        }
    }

    private Term primary() throws SyntaxException {
        Token token = peek();
        if (take("(")) {
            Term term = conditional();
            expect(")");
            if (term instanceof Term.Name
                    && (peek().kind() == Kind.NUMBER || (peek().kind() == Kind.NAME && !peek().is("in")))) {
                throw new SyntaxException(
                        token.offset(), "conditions need no casts: they are evaluated without wrap-around");
            }
            bracketed.add(term);
            return term;
        }
        if (token.kind() == Kind.NUMBER) {
            at++;
            return new Term.Literal(token.number());
        }
        if (token.kind() == Kind.STRING) {
            throw new SyntaxException(
                    token.offset(), "a string stands only in 'matches', as in: matches(mode, \"^r\")");
        }
        if (token.kind() != Kind.NAME) {
            throw unexpected("a value");
        }
        at++;
        if (token.is("not") && (peek().kind() == Kind.NAME || peek().is("("))) {
            throw new SyntaxException(token.offset(), "write '!' for 'not', and put the condition in quotes");
        }
        if (take("(")) {
            if (List.of("printed", "not_printed", "scanned").contains(token.text())) {
                Term.Matches parts = (Term.Matches) matches();
                return new Term.Converted(
                        Term.Selection.valueOf(token.text().toUpperCase(Locale.ROOT)), parts.string(), parts.pattern());
            }
            return token.is("matches") ? matches() : application(token);
        }
        Term term = typeOnly && token.text().equals("return")
                ? new Term.Return()
                : scope.resolve(token.text(), token.offset(), valuesOnly);
        // Only the first name is the value itself: an index or an offset after it may be a constant.
        valuesOnly = false;
        return term;
    }

    private Term matches() throws SyntaxException {
        valuesOnly = true;
        Term string = conditional();
        expect(",");
        Token pattern = peek();
        if (pattern.kind() != Kind.STRING) {
            throw unexpected("a regular expression in double quotes");
        }
        at++;
        expect(")");
        return new Term.Matches(
                string,
                Patterns.compile(pattern.text().substring(1, pattern.text().length() - 1), pattern.offset()));
    }

    private Term application(Token name) throws SyntaxException {
        List<String> names = new ArrayList<>();
        for (Builtin builtin : Builtin.values()) {
            names.add(builtin.name().toLowerCase(Locale.ROOT));
        }
        if (!names.contains(name.text())) {
            names.add("matches");
            throw new SyntaxException(
                    name.offset(),
                    "unknown function " + Diagnostics.quote(name.text())
                            + Spelling.hint(name.text(), names, "a condition can use"));
        }
        Builtin function = Builtin.valueOf(name.text().toUpperCase(Locale.ROOT));
        List<Term> arguments = new ArrayList<>();
        valuesOnly = false;
        if (!take(")")) {
            do {
                // These measure a buffer, which a constant never is: an unknown name is a slip.
                valuesOnly = (function == Builtin.BYTES || function == Builtin.STRLEN || function == Builtin.DISJOINT)
                        && !peek().text().contains("::");
                // The result's type is known before the call.
                typeOnly = function == Builtin.SIZEOF || function == Builtin.USED;
                arguments.add(conditional());
                typeOnly = false;
            } while (take(","));
            expect(")");
        }
        if (arguments.size() != function.arity()) {
            throw new SyntaxException(
                    name.offset(),
                    "'" + name.text() + "' takes " + function.arity()
                            + (function.arity() == 1 ? " argument" : " arguments") + ", not " + arguments.size());
        }
        return new Term.Apply(function, List.copyOf(arguments));
    }

    private void descend() throws SyntaxException {
        if (++depth > Limits.EXPRESSION_NESTING) {
            throw new SyntaxException(
                    peek().offset(),
                    "this is nested deeper than the limit of " + Limits.EXPRESSION_NESTING + " levels");
        }
    }

    private SyntaxException unexpected(String wanted) {
        Token token = peek();
        String mend =
                switch (token.text()) {
                    case "and" -> "; write '&&'";
                    case "or" -> "; write '||'";
                    case "is" -> "; write '==' or '!='";
                    case "not" -> "; write '!(x in low..high)'";
                    case "," -> "; write several as a list, such as [a, b]";
                    case ".." -> "; a range follows 'in', as in 'c in 0..255'";
                    default -> "";
                };
        String found = token.kind() == Kind.END ? " at the end" : ", not " + Diagnostics.quote(token.text());
        return new SyntaxException(token.offset(), "expected " + wanted + found + mend);
    }

    private void expect(String symbol) throws SyntaxException {
        if (!take(symbol)) {
            throw unexpected("'" + symbol + "'");
        }
    }

    private boolean take(String symbol) {
        boolean found = peek().is(symbol);
        at += found ? 1 : 0;
        return found;
    }

    private Token peek() {
        return tokens.get(at);
    }
}
