package dev.proviso.rules.grammar;

import com.google.re2j.Pattern;
import dev.proviso.rules.document.Limits;
import dev.proviso.rules.grammar.RuleLanguageParser.ConditionalContext;
import dev.proviso.rules.grammar.RuleLanguageParser.EqualityContext;
import dev.proviso.rules.grammar.RuleLanguageParser.NameContext;
import dev.proviso.rules.grammar.RuleLanguageParser.PrimaryContext;
import dev.proviso.rules.grammar.RuleLanguageParser.RelationContext;
import dev.proviso.rules.grammar.RuleLanguageParser.SelectorContext;
import dev.proviso.rules.grammar.RuleLanguageParser.TermContext;
import dev.proviso.rules.grammar.RuleLanguageParser.UnaryContext;
import dev.proviso.rules.grammar.RuleLanguageParser.WordContext;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/**
 * Turns a parse tree into a term, and resolves its names. It goes from left to right, so the first mistake is the one that is said,
 * be it in a name or in the syntax: a part that the tree lacks is what the parser expected where it stopped.
 */
final class TermBuilder {
    private static final String RANGE = "write a range as 'low..high', as in 'c in 0..255'";

    private final Source source;
    private final Scope scope;
    private final Operations operations;
    private boolean valuesOnly;
    private boolean typeOnly;
    private int depth;

    TermBuilder(Source source, Scope scope, boolean valuesOnly) {
        this.source = source;
        this.scope = scope;
        this.valuesOnly = valuesOnly;
        this.operations = new Operations(source);
    }

    Term term(TermContext tree) throws SyntaxException {
        Term term = conditional(tree.conditional());
        if (tree.EOF() == null) {
            throw unexpected("an operator");
        }
        return term;
    }

    private SyntaxException unexpected(String wanted) {
        return TermTokens.unexpected(source, source.stop(), wanted);
    }

    private void expect(ParserRuleContext tree, String symbol) throws SyntaxException {
        if (!has(tree, symbol)) {
            throw unexpected("'" + symbol + "'");
        }
    }

    private static boolean has(ParserRuleContext tree, String symbol) {
        return tree.getChildCount() > 0
                && tree.children.stream()
                        .anyMatch(child ->
                                child instanceof TerminalNode && child.getText().equals(symbol));
    }

    private static Token token(ParserRuleContext tree, int child) {
        return ((TerminalNode) tree.getChild(child)).getSymbol();
    }

    private void descend(Token at) throws SyntaxException {
        if (++depth > Limits.EXPRESSION_NESTING) {
            throw source.error(at, "this is nested deeper than the limit of " + Limits.EXPRESSION_NESTING + " levels");
        }
    }

    private Term conditional(@Nullable ConditionalContext tree) throws SyntaxException {
        if (tree == null) {
            throw noValue();
        }
        descend(tree.getStart());
        Term term = binary(tree.disjunction());
        if (has(tree, "?")) {
            Term then = conditional(tree.conditional(0));
            expect(tree, ":");
            term = new Term.Conditional(term, then, conditional(tree.conditional(1)));
        }
        depth--;
        return term;
    }

    /** Of any rule from {@code disjunction} to {@code unary}: operands, with operators between them. */
    private Term binary(@Nullable ParseTree part) throws SyntaxException {
        if (part instanceof UnaryContext unary) {
            return unary(unary);
        }
        if (!(part instanceof ParserRuleContext tree)) {
            throw noValue();
        }
        Term term = binary(tree.getChild(0));
        if (tree instanceof RelationContext relation && relation.IN() != null) {
            term = range(term, relation);
        } else {
            for (int i = 1; i < tree.getChildCount(); i += 2) {
                term = operations.binary(token(tree, i), term, binary(tree.getChild(i + 1)));
            }
        }
        List<String> comparisons = tree instanceof RelationContext
                ? List.of("<", "<=", ">", ">=", "in")
                : tree instanceof EqualityContext ? List.of("==", "!=") : List.of();
        if (tree.getChildCount() > 1 && comparisons.contains(source.after(tree).getText())) {
            throw source.error(
                    source.after(tree), "comparisons do not chain; write 'x in low..high', or join two with '&&'");
        }
        return term;
    }

    private Term range(Term value, RelationContext tree) throws SyntaxException {
        Token start = source.after(tree.IN());
        Term low = Source.is(start, "[") ? null : binary(tree.shift(1));
        if (low == null || !has(tree, "..")) {
            throw source.error(start, RANGE);
        }
        return operations.range(value, low, binary(tree.shift(2)), start);
    }

    private SyntaxException noValue() {
        return source.stop().getType() == RuleLanguageLexer.STRING
                ? source.error(source.stop(), "a string stands only in 'matches', as in: matches(mode, \"^r\")")
                : unexpected("a value");
    }

    private Term unary(UnaryContext tree) throws SyntaxException {
        if (tree.getChild(0) instanceof TerminalNode operator) {
            descend(source.after(operator));
            Term operand = binary(tree.unary());
            depth--;
            return operations.unary(operator.getSymbol(), operand);
        }
        Term term = primary(tree.primary());
        for (SelectorContext selector : tree.selector()) {
            operations.checkAddressable(term, selector.getStart());
            term = select(term, selector);
        }
        return term;
    }

    private Term select(Term base, SelectorContext tree) throws SyntaxException {
        if (has(tree, "[")) {
            Term element = new Term.Index(base, conditional(tree.conditional()));
            expect(tree, "]");
            return element;
        }
        NameContext name = tree.name();
        if (name == null
                || name.word().isEmpty()
                || name.word(name.word().size() - 1).getChildCount() == 0) {
            throw unexpected("a field's name");
        }
        if (Source.is(source.after(tree), "(")) {
            throw source.error(source.after(tree), "a rule cannot call a method; it can name a field");
        }
        return new Term.Member(base, name.getText());
    }

    private Term primary(@Nullable PrimaryContext tree) throws SyntaxException {
        if (tree == null || tree.getChildCount() == 0) {
            throw noValue();
        }
        Token first = tree.getStart();
        if (Source.is(first, "(")) {
            return bracketed(tree);
        }
        if (tree.NUMBER() != null || tree.CHARACTER() != null) {
            return new Term.Literal(TermTokens.value(source, first));
        }
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < tree.getChildCount() && !tree.getChild(i).getText().equals("("); i++) {
            if (tree.getChild(i) instanceof WordContext word && word.getChildCount() == 0) {
                throw unexpected("a name after '::'");
            }
            name.append(tree.getChild(i).getText());
        }
        Token next = source.after(first, 1);
        if (name.toString().equals("not") && (Source.isWord(next) || Source.is(next, "("))) {
            throw source.error(first, "write '!' for 'not', and put the condition in quotes");
        }
        if (has(tree, "(")) {
            return tree.SEARCH() != null
                    ? search(tree)
                    : application(tree, operations.function(name.toString(), first));
        }
        Term term = typeOnly && name.toString().equals("return")
                ? new Term.Return()
                : scope.resolve(name.toString(), source.offset(first), valuesOnly);
        // Only the first name is the value itself: an index or an offset after it may be a constant.
        valuesOnly = false;
        return term;
    }

    private Term bracketed(PrimaryContext tree) throws SyntaxException {
        Term term = conditional(tree.conditional(0));
        expect(tree, ")");
        Token next = source.after(tree);
        boolean operand = next.getType() == RuleLanguageLexer.NUMBER
                || next.getType() == RuleLanguageLexer.CHARACTER
                || Source.is(next, "::")
                || Source.isWord(next);
        if (term instanceof Term.Name && operand && !Source.is(next, "in")) {
            throw source.error(tree.getStart(), "conditions need no casts: they are evaluated without wrap-around");
        }
        operations.noteBrackets(term);
        return term;
    }

    private Term search(PrimaryContext tree) throws SyntaxException {
        valuesOnly = true;
        Term string = conditional(tree.conditional(0));
        expect(tree, ",");
        if (tree.STRING() == null) {
            throw unexpected("a regular expression in double quotes");
        }
        expect(tree, ")");
        String quoted = tree.STRING().getText();
        Pattern pattern = Patterns.compile(
                quoted.substring(1, quoted.length() - 1),
                source.offset(tree.STRING().getSymbol()));
        String function = tree.SEARCH().getText();
        return function.equals("matches")
                ? new Term.Matches(string, pattern)
                : new Term.Converted(Term.Selection.valueOf(function.toUpperCase(Locale.ROOT)), string, pattern);
    }

    private Term application(PrimaryContext tree, Term.Builtin function) throws SyntaxException {
        List<Term> arguments = new ArrayList<>();
        valuesOnly = false;
        if (tree.conditional().isEmpty() && !has(tree, ")")) {
            throw noValue();
        }
        for (ConditionalContext argument : tree.conditional()) {
            // These measure a buffer, which a constant never is: an unknown name is a slip.
            valuesOnly = (function == Term.Builtin.BYTES
                            || function == Term.Builtin.STRLEN
                            || function == Term.Builtin.DISJOINT)
                    && !Source.is(argument.getStart(), "::")
                    && !Source.is(source.after(argument.getStart(), 1), "::");
            // The result's type, and whether it is used, are known before the call.
            typeOnly = function == Term.Builtin.SIZEOF || function == Term.Builtin.USED;
            arguments.add(conditional(argument));
            typeOnly = false;
        }
        expect(tree, ")");
        return operations.application(function, arguments, tree.getStart());
    }
}
