package dev.proviso.frontend.source.preprocessor;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tokens of a file, ending with one of kind END that starts a line, and its comments. */
public final class LexedFile {
    final SourceFile source;
    final Token[] tokens;
    /** Empty for a system header. */
    final List<Token> comments;
    /** The indices of the comments that may be addressed to Proviso. */
    final BitSet addressed = new BitSet(0);

    /** The macro of an {@code #ifndef} that spans the whole file: while it is defined, including the file is idle. */
    final @Nullable String guard;

    /** What searches of the tokens gave, for the next unit. */
    private final Map<Integer, Integer> groupEnds = new ConcurrentHashMap<>();

    private final Map<Integer, Integer> closingBraces = new ConcurrentHashMap<>();

    private final Map<Integer, List<Passage>> passages = new ConcurrentHashMap<>();

    LexedFile(SourceFile source, Token[] tokens, List<Token> comments) {
        this.source = source;
        this.tokens = tokens;
        this.comments = comments;
        this.guard = findGuard();
        for (int i = 0; i < comments.size(); i++) {
            if (comments.get(i).text().contains("proviso")) {
                addressed.set(i);
            }
        }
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

    /** Whether the file ends at an index, or a directive starts there that opens another. */
    boolean endsPassage(int index) {
        return index == tokens.length - 1
                || (startsDirective(index)
                        && switch (directiveName(index)) {
                            case "include", "include_next", "import", "embed" -> true;
                            default -> false;
                        });
    }

    /** The ways in which units have read on from an index. */
    List<Passage> passages(int from) {
        return passages.getOrDefault(from, List.of());
    }

    void add(int from, Passage passage) {
        passages.merge(
                from,
                List.of(passage),
                (known, more) -> Stream.concat(known.stream(), more.stream()).toList());
    }

    /** How many comments start before an offset. */
    int commentsBefore(int offset) {
        int low = 0;
        int high = comments.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (comments.get(middle).start() < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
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
