package dev.proviso.rules.grammar;

import dev.proviso.rules.document.Diagnostics;
import java.util.ArrayList;
import java.util.List;

/** Reads one form of a call. */
final class SignatureParser {
    /** Longest first, so that the first that fits is the whole operator. */
    private static final List<String> OPERATORS = List.of(
            "<=>", "<<=", ">>=", "->*", "()", "[]", "->", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||",
            "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "+", "-", "*", "/", "%", "&", "|", "^", "~", "!", "=", "<",
            ">", ",");

    private final String text;
    private int at;

    SignatureParser(String text) {
        this.text = text;
    }

    Signature signature() throws SyntaxException {
        boolean anchored = take("::");
        List<String> name = new ArrayList<>();
        do {
            name.add(part());
        } while (take("::"));
        List<String> parameters = new ArrayList<>();
        boolean listed = take("(");
        boolean variadic = listed && parameters(parameters);
        if (skipSpace() < text.length()) {
            throw new SyntaxException(at, leftOver(listed));
        }
        return new Signature(List.copyOf(name), anchored, listed, List.copyOf(parameters), variadic);
    }

    private String leftOver(boolean listed) {
        char c = text.charAt(at);
        if (c == ',' || (c == '|' && listed)) {
            return "one form names one function; write several as a list, each on its own line after a '-'";
        }
        if (listed) {
            return "unexpected " + Diagnostics.quote(text.substring(at)) + " after the parameters; leave it out";
        }
        boolean spaced = Character.isWhitespace(text.charAt(at - 1));
        if (Lexer.startsName(c) || (spaced && (c == '*' || c == '&'))) {
            return "write the function's name without its return type, as in 'db_exec(conn, sql)'";
        }
        if ((c == '.' || text.startsWith("->", at)) && !text.startsWith(".*", at) && !text.startsWith(".+", at)) {
            return "name a method by its class, as in 'Connection::exec(sql)'";
        }
        if ("*.[|?+\\".indexOf(c) >= 0) {
            return "a name has no wildcards; for a regular expression write 'call: {pattern: ...}'";
        }
        return "unexpected " + Lexer.describe(c) + " in the function's name";
    }

    private String part() throws SyntaxException {
        String prefix = take("~") ? "~" : "";
        String word = word();
        if (word.isEmpty()) {
            throw new SyntaxException(
                    at,
                    text.startsWith("*", at) || text.startsWith(".*", at)
                            ? "a name has no wildcards; for a regular expression write 'call: {pattern: ...}'"
                            : "expected a function's name, as in 'db_exec(conn, sql)'");
        }
        if (word.equals("operator") && prefix.isEmpty()) {
            return operator();
        }
        skipTemplateArguments();
        return prefix + word;
    }

    private String operator() throws SyntaxException {
        for (String symbol : OPERATORS) {
            if (take(symbol)) {
                return "operator" + symbol;
            }
        }
        int start = skipSpace();
        int end = text.indexOf('(', start);
        at = end < 0 ? text.length() : end;
        String rest = String.join(" ", text.substring(start, at).strip().split("\\s+", -1));
        if (rest.isEmpty()) {
            throw new SyntaxException(start, "expected an operator after 'operator', as in 'operator[](index)'");
        }
        return rest.startsWith("\"") ? "operator" + rest.replace(" ", "") : "operator " + rest.replace(" [", "[");
    }

    private void skipTemplateArguments() throws SyntaxException {
        int start = skipSpace();
        int open = take("<") ? 1 : 0;
        while (open > 0) {
            if (at == text.length()) {
                throw new SyntaxException(start, "this '<' is never closed; template arguments may be left out");
            }
            char c = text.charAt(at++);
            open += c == '<' ? 1 : c == '>' ? -1 : 0;
        }
    }

    /** Reads up to the closing bracket, and tells whether the list ends in an ellipsis. */
    private boolean parameters(List<String> names) throws SyntaxException {
        int open = at - 1;
        if (text.indexOf(')', open) < 0) {
            throw new SyntaxException(open, "this '(' is never closed");
        }
        if (take(")")) {
            return false;
        }
        do {
            if (take("...") || take("\u2026")) {
                if (!take(")")) {
                    throw new SyntaxException(at, "'...' must come last");
                }
                return true;
            }
            int start = skipSpace();
            String name = word();
            if (name.equals("void") && names.isEmpty() && take(")")) {
                return false;
            }
            checkParameter(name, start, names);
            names.add(name);
        } while (take(","));
        take(")");
        return false;
    }

    private void checkParameter(String name, int start, List<String> earlier) throws SyntaxException {
        char next = text.charAt(skipSpace());
        if (name.isEmpty() && next != '*' && next != '&') {
            throw new SyntaxException(start, "expected a parameter's name; '_' stands for one that the rule ignores");
        }
        if (next != ',' && next != ')') {
            throw new SyntaxException(
                    start,
                    "write only the parameters' names, without types and with commas, as in 'db_exec(conn, sql)'");
        }
        if (Scope.RESERVED.contains(name)) {
            throw new SyntaxException(start, "'" + name + "' has a meaning in rules; give the parameter another name");
        }
        if (Scope.position(name) >= 0 && Scope.position(name) != earlier.size()) {
            throw new SyntaxException(
                    start,
                    "positions count from 0, so this parameter is 'arg" + earlier.size() + "', not '" + name + "'");
        }
        if (earlier.contains(name) && !name.equals("_")) {
            throw new SyntaxException(start, "two parameters are named '" + name + "'");
        }
    }

    private String word() {
        int start = skipSpace();
        if (at < text.length() && Lexer.startsName(text.charAt(at))) {
            while (at < text.length() && Lexer.continuesName(text.charAt(at))) {
                at++;
            }
        }
        return text.substring(start, at);
    }

    private boolean take(String symbol) {
        boolean found = text.startsWith(symbol, skipSpace());
        at += found ? symbol.length() : 0;
        return found;
    }

    private int skipSpace() {
        while (at < text.length() && Lexer.isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }
}
