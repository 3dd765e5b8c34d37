package dev.proviso.frontend.source.preprocessor;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The tokens of a file, ending with one of kind END that starts a line, and its comments. */
public final class LexedFile {
    final SourceFile source;
    final Token[] tokens;
    /** Empty for a system header. */
    final List<Token> comments;
    /** The macro of an {@code #ifndef} that spans the whole file: while it is defined, including the file is idle. */
    final @Nullable String guard;

    /** What searches of the tokens gave, for the next unit. */
    private final Map<Integer, Integer> groupEnds = new ConcurrentHashMap<>();

    private final Map<Integer, Integer> closingBraces = new ConcurrentHashMap<>();

    LexedFile(SourceFile source, Token[] tokens, List<Token> comments) {
        this.source = source;
        this.tokens = tokens;
        this.comments = comments;
        this.guard = findGuard();
    }

    /** Lexes a text that is no file of the user's: predefined macros, or those of the command line. */
    public static LexedFile builtIn(String name, String text, boolean cxx) {
        return of(name, new DecodedText(text, false), true, cxx);
    }

    public static LexedFile of(String path, DecodedText text, boolean system, boolean cxx) {
        return new Lexer(new SourceFile(path, text.text(), system), text.singleByte(), cxx).lex();
    }

    boolean startsDirective(int index) {
        return tokens[index].has(Token.STARTS_LINE) && tokens[index].is("#");
    }

    /** The name of the directive that starts at {@code index}; empty for a lone {@code #}. */
    String directiveName(int index) {
        return tokens[index + 1].has(Token.STARTS_LINE) ? "" : tokens[index + 1].text();
    }

    /** The index of the first token of the next line. */
    int lineEnd(int index) {
        int at = index + 1;
        while (!tokens[at].has(Token.STARTS_LINE)) {
            at++;
        }
        return at;
    }

    /** The index of the {@code #else}, {@code #elif} or {@code #endif} that ends the group at {@code from}, or of END. */
    int groupEnd(int from) {
        return groupEnds.computeIfAbsent(from, this::findGroupEnd);
    }

    private int findGroupEnd(int from) {
        int depth = 0;
        int last = tokens.length - 1;
        for (int at = from; at < last; at++) {
            if (!startsDirective(at)) {
                continue;
            }
            switch (directiveName(at)) {
                case "if", "ifdef", "ifndef" -> depth++;
                case "else", "elif", "elifdef", "elifndef" -> {
                    if (depth == 0) {
                        return at;
                    }
                }
                case "endif" -> {
                    if (depth-- == 0) {
                        return at;
                    }
                }
                default -> {}
            }
        }
        return last;
    }

    /** The index of the brace that closes the one before {@code from}; -1 if a directive or the end comes first. */
    int closingBrace(int from) {
        return closingBraces.computeIfAbsent(from, this::findClosingBrace);
    }

    private int findClosingBrace(int from) {
        int depth = 1;
        for (int at = from; at < tokens.length - 1 && !startsDirective(at); at++) {
            depth += tokens[at].nesting();
            if (depth == 0) {
                return tokens[at].is("}") ? at : -1;
            }
        }
        return -1;
    }

    private @Nullable String findGuard() {
        if (!startsDirective(0) || !directiveName(0).equals("ifndef") || lineEnd(0) != 3) {
            return null;
        }
        int end = groupEnd(3);
        boolean spansFile =
                startsDirective(end) && directiveName(end).equals("endif") && lineEnd(end) == tokens.length - 1;
        return spansFile ? tokens[2].text() : null;
    }
}
