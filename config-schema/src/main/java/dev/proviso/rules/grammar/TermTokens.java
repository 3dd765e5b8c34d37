package dev.proviso.rules.grammar;

import dev.proviso.rules.document.Diagnostics;
import java.math.BigInteger;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Reports the tokens that can stand nowhere in a term, and gives the values of the others. */
final class TermTokens {
    private static final String ONE_CHARACTER = "expected one character in single quotes, such as 'a' or '\\n'";

    private TermTokens() {}

    static void check(Source source) throws SyntaxException {
        List<Token> tokens = source.tokens();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            int type = token.getType();
            if (type == RuleLanguageLexer.NUMBER || type == RuleLanguageLexer.CHARACTER) {
                value(source, token);
            } else if (Source.is(token, "...")) {
                throw source.error(
                        token, "write 'varargs' for the arguments that '...' matched, and a range as '0..9'");
            } else if (type == RuleLanguageLexer.STRAY || type == RuleLanguageLexer.ELLIPSIS) {
                boolean wide = Source.is(token, "'")
                        && i > 0
                        && Source.is(tokens.get(i - 1), "L")
                        && tokens.get(i - 1).getStopIndex() + 1 == token.getStartIndex();
                throw source.error(wide ? tokens.get(i - 1) : token, stray(source.text, source.offset(token)));
            }
        }
    }

    static BigInteger value(Source source, Token token) throws SyntaxException {
        String spelling = token.getText();
        boolean number = token.getType() == RuleLanguageLexer.NUMBER;
        int end = source.offset(token) + spelling.length();
        if (number && source.text.startsWith(".", end) && !source.text.startsWith("..", end)) {
            throw source.error(token, "conditions have whole numbers only; a range is written '0..9'");
        }
        BigInteger value = number
                ? Numerals.integer(spelling)
                : Numerals.character(spelling.substring(spelling.indexOf('\'') + 1, spelling.length() - 1));
        if (value == null) {
            throw source.error(
                    token, number ? Diagnostics.quote(spelling) + " is not a number as C writes them" : ONE_CHARACTER);
        }
        return value;
    }

    private static String stray(String text, int at) {
        if (text.startsWith("=<", at) || text.startsWith("=>", at)) {
            return "'=" + text.charAt(at + 1) + "' is no operator; did you mean '" + text.charAt(at + 1) + "='?";
        }
        return switch (text.charAt(at)) {
            case '=' -> "'=' does not compare; did you mean '=='?";
            case ';' -> "unexpected ';'; join conditions with '&&', or write them as a list";
            case '"' -> "this quote is never closed";
            case '\'' -> ONE_CHARACTER;
            default -> "unexpected " + Source.describe(text.charAt(at));
        };
    }

    /** The mistake of a term that does not go on as the grammar wants. */
    static SyntaxException unexpected(Source source, Token token, String wanted) {
        String mend =
                switch (token.getText()) {
                    case "and" -> "; write '&&'";
                    case "or" -> "; write '||'";
                    case "is" -> "; write '==' or '!='";
                    case "not" -> "; write '!(x in low..high)'";
                    case "," -> "; write several as a list, such as [a, b]";
                    case ".." -> "; a range follows 'in', as in 'c in 0..255'";
                    default -> "";
                };
        StringBuilder spelling = new StringBuilder(token.getText());
        // A qualified name is shown whole.
        for (Token part = token;
                Source.isWord(part)
                        ? Source.is(source.after(part, 1), "::")
                        : Source.is(part, "::") && Source.isWord(source.after(part, 1));
                part = source.after(part, 1)) {
            spelling.append(source.after(part, 1).getText());
        }
        return source.error(
                token,
                "expected " + wanted
                        + (token.getType() == Token.EOF
                                ? " at the end"
                                : ", not " + Diagnostics.quote(spelling.toString()))
                        + mend);
    }
}
