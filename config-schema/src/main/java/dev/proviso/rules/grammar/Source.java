package dev.proviso.rules.grammar;

import dev.proviso.rules.document.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** One text with its tokens and its parse tree. Where the parser met a token that cannot follow, the tree ends before that token. */
final class Source {
    /** More rules than this are open only in a term that is past the limit of nesting, or in a very long call. */
    private static final int DEEPEST = 2 * Limits.EXPRESSION_CHARACTERS / 3;

    final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int stop;

    Source(String text, boolean call) throws SyntaxException {
        SyntaxException.checkLength(text);
        this.text = text;
        RuleLanguageLexer lexer = new RuleLanguageLexer(CharStreams.fromString(text));
        Token token;
        do {
            token = lexer.nextToken();
            if (call
                    && token.getType() != Token.EOF
                    && token.getText().length() == 2
                    && token.getText().matches("[<>=-]{2}")) {
                add(token.getText().substring(0, 1), token.getStartIndex());
                add(token.getText().substring(1), token.getStartIndex() + 1);
            } else if (!call
                    && token.getText().equals(":")
                    && !tokens.isEmpty()
                    && last().getText().equals("::")
                    && last().getStopIndex() + 1 == token.getStartIndex()) {
                // In 'a ? b :::c' the single colon comes first.
                int start = tokens.remove(tokens.size() - 1).getStartIndex();
                add(":", start);
                add("::", start + 1);
            } else {
                tokens.add(token);
            }
        } while (token.getType() != Token.EOF);
        for (int i = 0; i < tokens.size(); i++) {
            ((CommonToken) tokens.get(i)).setTokenIndex(i);
        }
    }

    private Token last() {
        return tokens.get(tokens.size() - 1);
    }

    private void add(String spelling, int start) {
        CommonToken token = new CommonToken(
                new RuleLanguageLexer(CharStreams.fromString(spelling))
                        .nextToken()
                        .getType(),
                spelling);
        token.setStartIndex(start);
        token.setStopIndex(start + spelling.length() - 1);
        tokens.add(token);
    }

    List<Token> tokens() {
        return tokens;
    }

    /** Runs a start rule, whose tree is of this type. */
    <T extends ParserRuleContext> T parse(Function<RuleLanguageParser, T> rule, Class<T> type) {
        Parser parser = new Parser(new CommonTokenStream(new ListTokenSource(tokens)));
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        T tree;
        try {
            tree = rule.apply(parser);
        } catch (ParseCancellationException stopped) {
            tree = type.cast(Objects.requireNonNull(parser.root));
        }
        stop = parser.getCurrentToken().getTokenIndex();
        return tree;
    }

    /** Keeps the root of a tree that is cut short, and the parser's recursion within the stack. */
    private static final class Parser extends RuleLanguageParser {
        @Nullable
        ParserRuleContext root;

        private int depth;

        Parser(CommonTokenStream tokens) {
            super(tokens);
        }

        @Override
        public void enterRule(ParserRuleContext context, int state, int rule) {
            root = root == null ? context : root;
            if (++depth > DEEPEST) {
                throw new ParseCancellationException();
            }
            super.enterRule(context, state, rule);
        }

        @Override
        public void exitRule() {
            depth--;
            super.exitRule();
        }
    }

    /** The first token that the parser did not take. */
    Token stop() {
        return tokens.get(stop);
    }

    /** The token so many after another, or the end. */
    Token after(Token token, int count) {
        return tokens.get(Math.min(token.getTokenIndex() + count, tokens.size() - 1));
    }

    /** The token after a part of the tree. */
    Token after(ParseTree part) {
        return tokens.get(Math.min(part.getSourceInterval().b + 1, tokens.size() - 1));
    }

    /** Where a token starts in the text. Tokens count code points, and the text counts UTF-16 units. */
    int offset(Token token) {
        return token.getType() == Token.EOF ? text.length() : text.offsetByCodePoints(0, token.getStartIndex());
    }

    SyntaxException error(Token token, String words) {
        return new SyntaxException(offset(token), words);
    }

    static boolean is(Token token, String spelling) {
        return token.getText().equals(spelling);
    }

    static boolean isWord(Token token) {
        return switch (token.getType()) {
            case RuleLanguageLexer.IDENTIFIER,
                    RuleLanguageLexer.IN,
                    RuleLanguageLexer.OPERATOR,
                    RuleLanguageLexer.SEARCH -> true;
            default -> false;
        };
    }

    static String describe(char c) {
        return c > ' ' && c < 127 ? "'" + c + "'" : String.format("character U+%04X", (int) c);
    }
}
