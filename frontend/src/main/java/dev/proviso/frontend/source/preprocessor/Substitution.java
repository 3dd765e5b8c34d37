package dev.proviso.frontend.source.preprocessor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A macro's body with its parameters replaced and {@code #}, {@code ##} and {@code __VA_OPT__} applied. */
final class Substitution {
    private final Macro macro;
    private final List<Token> body;
    private final List<List<Token>> arguments;
    private final Expander expander;
    private final Map<Integer, List<Token>> expanded = new HashMap<>(4);

    /** Set where rules name the macro. */
    private final MacroPart.@Nullable Use use;

    Substitution(Macro macro, List<List<Token>> arguments, Expander expander, boolean named) {
        this.use = named ? new MacroPart.Use(macro) : null;
        this.macro = macro;
        this.body = macro.body;
        this.arguments = arguments;
        this.expander = expander;
    }

    List<Token> result() {
        List<Token> result = substitute(0, body.size());
        MacroPart.Use own = use;
        if (own != null) {
            result.replaceAll(token -> token.within(own, MacroPart.WHOLE));
        }
        return result;
    }

    private List<Token> substitute(int from, int to) {
        List<Token> output = new ArrayList<>(to - from);
        boolean pasting = false;
        boolean leftIsEmpty = true;
        int at = from;
        while (at < to) {
            Token token = body.get(at);
            if (token.is("##") && at > from && at + 1 < to) {
                pasting = true;
                at++;
                continue;
            }
            int end = operandEnd(at, to);
            List<Token> operand =
                    operand(at, end, pasting || (end < to && body.get(end).is("##")));
            expander.spend(operand.size());
            if (pasting && isRest(token) && body.get(at - 2).is(",")) {
                // GNU: `, ## __VA_ARGS__` drops the comma when there is nothing to follow it.
                if (operand.isEmpty()) {
                    output.remove(output.size() - 1);
                }
                output.addAll(operand);
                leftIsEmpty = operand.isEmpty();
            } else {
                append(output, operand, token, pasting && !leftIsEmpty);
                leftIsEmpty = operand.isEmpty() && (leftIsEmpty || !pasting);
            }
            pasting = false;
            at = end;
        }
        return output;
    }

    private void append(List<Token> output, List<Token> operand, Token written, boolean pasting) {
        for (int i = 0; i < operand.size(); i++) {
            Token token = operand.get(i);
            if (i > 0) {
                output.add(token);
            } else if (pasting) {
                paste(output, token);
            } else {
                output.add(token.with(Token.AFTER_SPACE, written.afterSpace()));
            }
        }
    }

    private boolean isRest(Token token) {
        return macro.variadic && macro.parameterIndex(token) == arguments.size() - 1;
    }

    private int operandEnd(int at, int to) {
        Token token = body.get(at);
        if (macro.parameters != null && token.is("#") && at + 1 < to) {
            Token next = body.get(at + 1);
            return macro.parameterIndex(next) >= 0 || next.is("__VA_OPT__") ? operandEnd(at + 1, to) : at + 1;
        }
        if (macro.variadic
                && token.is("__VA_OPT__")
                && at + 1 < to
                && body.get(at + 1).is("(")) {
            int nesting = 0;
            for (int end = at + 1; end < to; end++) {
                nesting += body.get(end).is("(") ? 1 : 0;
                if (body.get(end).is(")") && --nesting == 0) {
                    return end + 1;
                }
            }
        }
        return at + 1;
    }

    private List<Token> operand(int at, int end, boolean unexpanded) {
        Token token = body.get(at);
        if (end == at + 1) {
            int parameter = macro.parameterIndex(token);
            if (parameter < 0) {
                return List.of(token);
            }
            List<Token> tokens = unexpanded ? arguments.get(parameter) : expandedArgument(parameter);
            return use == null || (unexpanded && !isRest(token)) ? tokens : use.argument(parameter, tokens);
        }
        if (token.is("#")) {
            String text = Token.spell(operand(at + 1, end, true));
            expander.spend(text.length());
            return List.of(token.respelled(Token.Kind.STRING, Literals.quote(text)));
        }
        return expandedArgument(arguments.size() - 1).isEmpty() ? List.of() : substitute(at + 2, end - 1);
    }

    private List<Token> expandedArgument(int parameter) {
        List<Token> tokens = expanded.get(parameter);
        if (tokens == null) {
            tokens = expander.expandArgument(arguments.get(parameter));
            expanded.put(parameter, tokens);
        }
        return tokens;
    }

    /** Tokens that don't join into one stay as they are, as compilers other than GCC leave them. */
    private void paste(List<Token> output, Token right) {
        int last = output.size() - 1;
        Token left = output.get(last).with(Token.PAINTED, false);
        String text = left.text() + right.text();
        expander.spend(text.length());
        if (left.isWord() && right.isWord()) {
            output.set(last, left.respelled(Token.Kind.WORD, text));
            return;
        }
        Token[] joined = LexedFile.builtIn("", text, expander.cxx()).tokens;
        if (joined.length == 2 && joined[0].end() == text.length()) {
            output.set(last, left.respelled(joined[0].kind(), joined[0].text()));
        } else {
            output.add(right);
        }
    }
}
