package dev.proviso.frontend.source.syntax;

import dev.proviso.frontend.source.preprocessor.Literals;
import dev.proviso.frontend.source.preprocessor.Spellings;
import dev.proviso.frontend.source.preprocessor.Token;
import dev.proviso.frontend.source.preprocessor.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Rewrites the constructs that CDT can't parse and that no macro of the prelude can express. */
public final class Respelling {
    /** Stands first in an enum of C that states its type, with a value of that type. */
    public static final String ENUM_BASE = "__proviso_enum_base";

    private final List<Token> tokens;
    private final boolean cxx;
    private final List<Token> output;

    private Respelling(List<Token> tokens, boolean cxx) {
        this.tokens = tokens;
        this.cxx = cxx;
        this.output = new ArrayList<>(tokens.size());
    }

    public static List<Token> apply(List<Token> tokens, boolean cxx) {
        Respelling respelling = new Respelling(tokens, cxx);
        respelling.copy(0, tokens.size());
        return respelling.output;
    }

    private void copy(int from, int to) {
        int at = from;
        while (at < to) {
            at = rewrite(at);
        }
    }

    /** Writes what starts at an index, and returns the index after it. */
    private int rewrite(int at) {
        Token token = tokens.get(at);
        if (token.kind() == Kind.STRING) {
            return strings(at);
        }
        if (token.kind() == Kind.NUMBER) {
            output.add(
                    token.text().indexOf('\'') < 0
                            ? token
                            : token.respelled(Kind.NUMBER, token.text().replace("'", "")));
            return at + 1;
        }
        switch (token.text()) {
            case "_Atomic" -> {
                return at + 1;
            }
            case "_Static_assert", "__label__" -> {
                return afterSemicolon(at);
            }
            case "__attribute__", "__attribute" -> {
                int end = Brackets.after(tokens, at + 1);
                if (isWholeStatement(end) || is(at - 2, "using")) {
                    return end;
                }
            }
            case "enum" -> {
                int after = cxx ? at : fixedEnum(at);
                if (after > at) {
                    return after;
                }
            }
            case "and", "or", "xor", "not", "bitand", "bitor", "compl", "not_eq" -> {
                // After a literal, CDT takes any word for a suffix.
                if (cxx) {
                    punctuate(token, Spellings.withoutAlternative(token.text()));
                    return at + 1;
                }
            }
            case "(" -> {
                // CDT takes no lambda after a cast, and one to void changes nothing.
                if (cxx
                        && is(at + 1, "void")
                        && is(at + 2, ")")
                        && is(at + 3, "[")
                        && !is(at + 4, "[")
                        && !tokens.get(Math.max(0, at - 1)).isWord()) {
                    return at + 3;
                }
            }
            case "_Generic" -> {
                if (is(at + 1, "(")) {
                    return generic(at);
                }
            }
            case "[" -> {
                if (!cxx && is(at + 1, "[")) {
                    return attributes(at);
                }
            }
            case "asm", "__asm", "__asm__" -> {
                return assembler(at);
            }
            case "friend" -> {
                // CDT's argument-dependent lookup fails on a class with `friend T;`, and access is never checked.
                if (cxx && is(at + 2, ";")) {
                    return at + 3;
                }
            }
            case "using" -> {
                // A pack of using-declarations; lookup then finds less, but the rest of the class parses.
                int end = cxx ? afterSemicolon(at) : at;
                if (end > at && is(end - 2, "...")) {
                    return end;
                }
            }
            case "}" -> {
                // Since C23 a label may end a block.
                if (is(at - 1, ":")) {
                    punctuate(token, ";");
                }
            }
            case ">>" -> {
                if (cxx) {
                    // CDT's C++ parser wants the halves apart, since they may close two template argument lists.
                    Token half = token.respelled(Kind.HALF_SHIFT, ">");
                    output.add(half);
                    output.add(half.tight());
                    return at + 1;
                }
            }
            default -> {}
        }
        output.add(token);
        return at + 1;
    }

    /** Joins adjacent string literals. */
    private int strings(int from) {
        int end = from + 1;
        while (end < tokens.size() && tokens.get(end).kind() == Kind.STRING) {
            end++;
        }
        Token first = tokens.get(from);
        if (end == from + 1) {
            output.add(first);
            return end;
        }
        String prefix = "";
        String suffix = "";
        StringBuilder content = new StringBuilder();
        boolean mayExtendEscape = false;
        for (Token piece : tokens.subList(from, end)) {
            String text = piece.text();
            prefix = text.startsWith("\"") ? prefix : text.substring(0, text.indexOf('"'));
            suffix = text.endsWith("\"") ? suffix : text.substring(text.lastIndexOf('"') + 1);
            String part = Literals.content(text);
            if (!part.isEmpty()) {
                boolean extend = mayExtendEscape && Character.digit(part.charAt(0), 16) >= 0;
                part = extend ? Literals.octalEscape(part.charAt(0)) + part.substring(1) : part;
                content.append(part);
                mayExtendEscape = mayEndInNumericEscape(part);
            }
        }
        output.add(first.respelled(Kind.STRING, prefix + '"' + content + '"' + suffix)
                .through(tokens.get(end - 1)));
        return end;
    }

    private static boolean mayEndInNumericEscape(String content) {
        int at = content.length() - 1;
        while (at >= 0 && (Character.digit(content.charAt(at), 16) >= 0 || content.charAt(at) == 'x')) {
            at--;
        }
        return at >= 0 && content.charAt(at) == '\\';
    }

    /** {@code _Generic(c, T: a, default: b)} becomes {@code __proviso_generic(c, sizeof(T), a, 0, b)}. */
    private int generic(int start) {
        int end = Brackets.after(tokens, start + 1);
        output.add(tokens.get(start).respelled(Kind.WORD, "__proviso_generic"));
        int copied = start + 1;
        int association = -1;
        for (int at = start + 2; at < end - 1; at = Brackets.after(tokens, at)) {
            Token token = tokens.get(at);
            if (token.is(",")) {
                association = at + 1;
            } else if (token.is(":") && association >= 0) {
                copy(copied, association);
                if (is(association, "default")) {
                    output.add(token.respelled(Kind.NUMBER, "0"));
                } else {
                    output.add(token.respelled(Kind.WORD, "sizeof"));
                    punctuate(token, "(");
                    copy(association, at);
                    punctuate(token, ")");
                }
                punctuate(token, ",");
                copied = at + 1;
                association = -1;
            }
        }
        copy(copied, end);
        return end;
    }

    /** C23's <code>enum tag : T {</code> becomes <code>enum tag { __proviso_enum_base = (T) 0,</code>. */
    private int fixedEnum(int start) {
        int colon = is(start + 1, ":") ? start + 1 : start + 2;
        int end = colon + 1;
        while (end < tokens.size() && tokens.get(end).isWord()) {
            end++;
        }
        boolean forward = is(end, ";") && (is(start - 1, ";") || is(start - 1, "}") || start == 0);
        if (!is(colon, ":") || end == colon + 1 || !(forward || is(end, "{"))) {
            return start;
        }
        Token place = tokens.get(colon);
        output.addAll(tokens.subList(start, colon));
        punctuate(place, "{");
        output.add(place.respelled(Kind.WORD, ENUM_BASE));
        punctuate(place, "=");
        punctuate(place, "(");
        copy(colon + 1, end);
        punctuate(place, ")");
        output.add(place.respelled(Kind.NUMBER, "0"));
        punctuate(place, forward ? "}" : ",");
        return forward ? end : end + 1;
    }

    /** In C, {@code [[gnu::a, b]]} becomes {@code __attribute__((a, b))} and {@code [[x::a]]} holds {@code x_a}. */
    private int attributes(int start) {
        int end = Brackets.after(tokens, start);
        if (isWholeStatement(end)) {
            return end;
        }
        Token first = tokens.get(start);
        output.add(first.respelled(Kind.WORD, "__attribute__"));
        punctuate(first, "(");
        punctuate(first, "(");
        int at = start + 2;
        while (at < end - 2) {
            if (is(at + 1, ":") && is(at + 2, ":") && at + 3 < end) {
                String space = tokens.get(at).text();
                String prefix = space.contains("gnu") || space.contains("clang") ? "" : space + "_";
                output.add(tokens.get(at + 3)
                        .respelled(Kind.WORD, prefix + tokens.get(at + 3).text()));
                at += 4;
            } else {
                at = rewrite(at);
            }
        }
        punctuate(tokens.get(end - 1), ")");
        punctuate(tokens.get(end - 1), ")");
        return end;
    }

    /** Whether an attribute that ends at an index is a statement of its own, as {@code fallthrough} is. */
    private boolean isWholeStatement(int end) {
        String before = output.isEmpty() ? ";" : output.get(output.size() - 1).text();
        return is(end, "return")
                || (is(end, ";") && (";{:".contains(before) || (before.equals("}") && isFallthrough(end))));
    }

    private boolean isFallthrough(int end) {
        return tokens.get(end - 3).text().contains("fallthrough");
    }

    /** CDT knows no qualifier of {@code asm} but one {@code volatile}. */
    private int assembler(int start) {
        output.add(tokens.get(start));
        int open = start + 1;
        while (open < tokens.size() && open - start <= 3 && tokens.get(open).isWord()) {
            open++;
        }
        return is(open, "(") ? open : start + 1;
    }

    private int afterSemicolon(int from) {
        int at = from;
        while (at < tokens.size() && !is(at, ";") && tokens.get(at).nesting() >= 0) {
            at = Brackets.after(tokens, at);
        }
        return is(at, ";") ? at + 1 : at;
    }

    private boolean is(int at, String text) {
        return at >= 0 && at < tokens.size() && tokens.get(at).is(text);
    }

    private void punctuate(Token place, String text) {
        output.add(place.respelled(Kind.PUNCTUATOR, text));
    }
}
