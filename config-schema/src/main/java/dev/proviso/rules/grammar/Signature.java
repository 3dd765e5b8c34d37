package dev.proviso.rules.grammar;

import java.util.List;

/**
 * A call as a rule writes it, such as {@code db::exec(conn, sql, ...)}.
 *
 * @param listed the form has a parameter list, and so fixes the number of arguments
 */
public record Signature(
        List<String> name, boolean anchored, boolean listed, List<String> parameters, boolean variadic) {
    public static Signature parse(String text) throws SyntaxException {
        Source source = new Source(text, true);
        return new CallBuilder(source)
                .signature(source.parse(RuleLanguageParser::call, RuleLanguageParser.CallContext.class));
    }

    /** Whether a parameter may have this name. */
    public static boolean isParameterName(String name) {
        return !name.isEmpty()
                && startsName(name.charAt(0))
                && name.chars().allMatch(c -> startsName((char) c) || (c >= '0' && c <= '9'))
                && !Scope.RESERVED.contains(name)
                && Scope.position(name) < 0;
    }

    static boolean startsName(char c) {
        return c == '_' || c == '$' || Character.isLetter(c);
    }
}
