package dev.proviso.rules.grammar;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Limits;

/** Compiles users' regular expressions, which RE2/J matches in linear time. */
public final class Patterns {
    private Patterns() {}

    /** {@code offset} is where a mistake is reported. */
    public static Pattern compile(String text, int offset) throws SyntaxException {
        if (text.length() > Limits.EXPRESSION_CHARACTERS || repeats(text) > Limits.PATTERN_REPEATS) {
            throw new SyntaxException(
                    offset,
                    "this pattern is past the limit of " + Limits.EXPRESSION_CHARACTERS + " characters and "
                            + Limits.PATTERN_REPEATS + " counted repetitions; use '+' or '*', or split it up");
        }
        try {
            return Pattern.compile(text);
        } catch (PatternSyntaxException e) {
            String mend = text.startsWith("*")
                    ? "; write '.*' for any text"
                    : text.contains("(?") ? "; patterns have no look-ahead or look-behind" : "";
            throw new SyntaxException(
                    offset,
                    "this is not a regular expression: " + e.getDescription() + " " + Diagnostics.quote(e.getPattern())
                            + mend);
        }
    }

    /** RE2/J writes counted repetitions out, so nested ones can fill the memory. Their product bounds that. */
    private static double repeats(String pattern) {
        double product = 1;
        for (int end = pattern.indexOf('}'); end >= 0; end = pattern.indexOf('}', end + 1)) {
            int last = end > 0 && pattern.charAt(end - 1) == ',' ? end - 1 : end;
            int start = last;
            while (start > 0 && pattern.charAt(start - 1) >= '0' && pattern.charAt(start - 1) <= '9') {
                start--;
            }
            product *= start < last ? Math.max(1, Double.parseDouble(pattern.substring(start, last))) : 1;
        }
        return product;
    }
}
