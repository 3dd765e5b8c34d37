package dev.proviso.rules.grammar;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.grammar.RuleLanguageParser.CallContext;
import dev.proviso.rules.grammar.RuleLanguageParser.OperatorContext;
import dev.proviso.rules.grammar.RuleLanguageParser.ParametersContext;
import dev.proviso.rules.grammar.RuleLanguageParser.QualifiedContext;
import dev.proviso.rules.grammar.RuleLanguageParser.TemplateArgumentsContext;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Turns the parse tree of a call's form into a {@link Signature}. As in {@link TermBuilder}, a part that is missing is the mistake. */
final class CallBuilder {
    /** Longest first, so that the first that fits is the whole operator. */
    private static final List<String> OPERATORS = List.of(
            "<=>", "<<=", ">>=", "->*", "()", "[]", "->", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||",
            "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "+", "-", "*", "/", "%", "&", "|", "^", "~", "!", "=", "<",
            ">", ",");

    private static final String NO_WILDCARDS =
            "a name has no wildcards; for a regular expression write 'call: {pattern: ...}'";

    private final Source source;
    private final String text;

    CallBuilder(Source source) {
        this.source = source;
        this.text = source.text;
    }

    Signature signature(CallContext tree) throws SyntaxException {
        List<String> name = new ArrayList<>();
        QualifiedContext part = tree.qualified();
        name.add(part(part));
        while (part.qualified() != null) {
            part = part.qualified();
            name.add(part(part));
        }
        Token open = source.after(tree.qualified());
        boolean listed = Source.is(open, "(");
        List<String> parameters = new ArrayList<>();
        boolean variadic = listed && parameters(tree.parameters(), open, parameters);
        if (tree.EOF() == null) {
            throw source.error(source.stop(), leftOver(source.offset(source.stop()), listed));
        }
        return new Signature(
                List.copyOf(name), Source.is(tree.getStart(), "::"), listed, List.copyOf(parameters), variadic);
    }

    private String leftOver(int at, boolean listed) {
        char c = text.charAt(at);
        if (c == ',' || (c == '|' && listed)) {
            return "one form names one function; write several as a list, each on its own line after a '-'";
        }
        if (listed) {
            return "unexpected " + Diagnostics.quote(text.substring(at)) + " after the parameters; leave it out";
        }
        boolean spaced = Character.isWhitespace(text.charAt(at - 1));
        if (Signature.startsName(c) || (spaced && (c == '*' || c == '&'))) {
            return "write the function's name without its return type, as in 'db_exec(conn, sql)'";
        }
        if ((c == '.' || text.startsWith("->", at)) && !text.startsWith(".*", at) && !text.startsWith(".+", at)) {
            return "name a method by its class, as in 'Connection::exec(sql)'";
        }
        if ("*.[|?+\\".indexOf(c) >= 0) {
            return NO_WILDCARDS;
        }
        return "unexpected " + Source.describe(c) + " in the function's name";
    }

    private String part(QualifiedContext tree) throws SyntaxException {
        if (tree.OPERATOR() != null) {
            return operator(tree.operator());
        }
        if (tree.plainWord() == null || tree.plainWord().getChildCount() == 0) {
            int at = source.offset(source.stop());
            throw new SyntaxException(
                    at,
                    text.startsWith("*", at) || text.startsWith(".*", at)
                            ? NO_WILDCARDS
                            : "expected a function's name, as in 'db_exec(conn, sql)'");
        }
        TemplateArgumentsContext arguments = tree.templateArguments();
        if (arguments != null
                && (arguments.getChildCount() < 2
                        || !arguments
                                .getChild(arguments.getChildCount() - 1)
                                .getText()
                                .equals(">"))) {
            throw source.error(arguments.getStart(), "this '<' is never closed; template arguments may be left out");
        }
        return (Source.is(tree.getStart(), "~") ? "~" : "") + tree.plainWord().getText();
    }

    private String operator(OperatorContext tree) throws SyntaxException {
        int start = source.offset(tree.getStart());
        String spelling = tree.getChildCount() == 0
                ? ""
                : text.substring(start, source.offset(source.after(tree))).strip();
        for (String symbol : OPERATORS) {
            if (spelling.startsWith(symbol)) {
                String rest = spelling.substring(symbol.length()).replaceFirst("^[\\s\\p{Z}]+", "");
                if (!rest.isEmpty()) {
                    int at = start + spelling.length() - rest.length();
                    throw new SyntaxException(at, leftOver(at, false));
                }
                return "operator" + symbol;
            }
        }
        if (spelling.isEmpty() || spelling.startsWith("(")) {
            throw new SyntaxException(start, "expected an operator after 'operator', as in 'operator[](index)'");
        }
        String words = String.join(" ", spelling.split("\\s+", -1));
        return words.startsWith("\"") ? "operator" + words.replace(" ", "") : "operator " + words.replace(" [", "[");
    }

    /** Tells whether the list ends in an ellipsis. */
    private boolean parameters(@Nullable ParametersContext first, Token open, List<String> names)
            throws SyntaxException {
        if (text.indexOf(')', source.offset(open)) < 0) {
            throw source.error(open, "this '(' is never closed");
        }
        if (first == null && !Source.is(source.after(open, 1), ")")) {
            throw noName(source.stop());
        }
        for (ParametersContext tree = first; tree != null; tree = tree.parameters()) {
            Token start = tree.getStart();
            Token next = source.after(start, 1);
            if (tree.ELLIPSIS() != null) {
                if (!Source.is(next, ")")) {
                    throw source.error(next, "'...' must come last");
                }
                return true;
            }
            if (tree.word() == null || !(Source.is(next, ",") || Source.is(next, ")"))) {
                throw noName(start);
            }
            if (!(Source.is(start, "void") && names.isEmpty() && Source.is(next, ")"))) {
                checkName(start.getText(), source.offset(start), names);
                names.add(start.getText());
            }
        }
        return false;
    }

    private SyntaxException noName(Token start) {
        boolean typed = Source.isWord(start)
                || start.getText().startsWith("*")
                || start.getText().startsWith("&");
        return source.error(
                start,
                typed
                        ? "write only the parameters' names, without types and with commas, as in 'db_exec(conn, sql)'"
                        : "expected a parameter's name; '_' stands for one that the rule ignores");
    }

    private static void checkName(String name, int start, List<String> earlier) throws SyntaxException {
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
}
