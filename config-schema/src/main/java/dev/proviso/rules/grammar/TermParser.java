package dev.proviso.rules.grammar;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.model.Term;

/** Reads values and conditions by the grammar in {@code RuleLanguage.g4}. */
public final class TermParser {
    private TermParser() {}

    private static Term read(String text, Scope scope, boolean valuesOnly) throws SyntaxException {
        Source source = new Source(text, false);
        TermTokens.check(source);
        return new TermBuilder(source, scope, valuesOnly)
                .term(source.parse(RuleLanguageParser::term, RuleLanguageParser.TermContext.class));
    }

    /** Any expression. */
    public static Term expression(String text, Scope scope) throws SyntaxException {
        return read(text, scope, false);
    }

    /** An expression that starts with one of the call's values, such as {@code dst + strlen(dst)}. */
    public static Term pointer(String text, Scope scope) throws SyntaxException {
        Term term = read(text, scope, !text.contains("::"));
        if (term instanceof Term.Literal || term instanceof Term.Null) {
            throw notAValue(text, term);
        }
        return term;
    }

    /** One of the call's values, with an optional path of fields and elements. */
    public static Term value(String text, Scope scope) throws SyntaxException {
        Term term = read(text, scope, true);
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
        if (term instanceof Term.Literal literal && Numerals.integer(text) != null) {
            mend = "did you mean '" + (literal.value().signum() < 0 ? "return" : "arg" + literal.value()) + "'?";
        }
        return new SyntaxException(0, Diagnostics.quote(text) + " is not a value of the call; " + mend);
    }
}
