package dev.proviso.frontend.source.preprocessor;

import dev.proviso.engine.ir.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A preprocessing token and the range of source that it stands for. Immutable, and shared between units. */
public final class Token {
    /** Keywords are words like any other until they reach the parser. */
    public enum Kind {
        WORD,
        NUMBER,
        CHARACTER,
        STRING,
        HEADER_NAME,
        PUNCTUATOR,
        /** One {@code >} of a {@code >>} that was split for the C++ parser. */
        HALF_SHIFT,
        /** Stands for the inside of a function's body that is not expanded yet; see {@link Preprocessor#body}. */
        POSTPONED,
        /** A character that is no part of the language, or a mark where code was left out. */
        INVALID,
        END
    }

    static final int STARTS_LINE = 1;
    static final int AFTER_SPACE = 2;
    /** Names a macro but was met within that macro's own expansion, so it is never expanded. */
    static final int PAINTED = 4;

    private static final int FROM_MACRO = 8;
    private static final int BEFORE_CONSTRAINT = 16;
    private static final int PACKING_SHIFT = 5;

    private final Kind kind;
    private final String text;
    private final short flags;
    private final byte nesting;
    private final SourceFile file;
    private final int start;
    private final int end;

    private final @Nullable MacroPart parts;

    Token(Kind kind, String text, int flags, SourceFile file, int start, int end) {
        this(kind, text, flags, file, start, end, null);
    }

    private Token(Kind kind, String text, int flags, SourceFile file, int start, int end, @Nullable MacroPart parts) {
        this.parts = parts;
        this.kind = kind;
        this.text = text;
        this.flags = (short) flags;
        this.nesting = kind == Kind.PUNCTUATOR ? nestingOf(text) : 0;
        this.file = file;
        this.start = start;
        this.end = end;
    }

    public Kind kind() {
        return kind;
    }

    public String text() {
        return text;
    }

    public SourceFile file() {
        return file;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public Location location() {
        return file.location(start, end);
    }

    public boolean is(String spelling) {
        return text.equals(spelling);
    }

    public boolean isWord() {
        return kind == Kind.WORD;
    }

    /** 1 for an opening round, square or curly bracket, -1 for a closing one, else 0. */
    public int nesting() {
        return nesting;
    }

    private static byte nestingOf(String text) {
        return switch (text.charAt(0)) {
            case '(', '[', '{' -> 1;
            case ')', ']', '}' -> -1;
            default -> 0;
        };
    }

    public boolean afterSpace() {
        return has(AFTER_SPACE);
    }

    /** Whether both tokens come from one use of a macro. */
    public boolean sameMacroUse(Token other) {
        return has(FROM_MACRO) && other.has(FROM_MACRO) && start == other.start && file.equals(other.file);
    }

    /** The {@code #pragma pack} in force here, or 0. */
    public int packing() {
        return flags >> PACKING_SHIFT;
    }

    /** Another token at this one's place. */
    public Token respelled(Kind newKind, String newText) {
        return new Token(newKind, newText, flags, file, start, end, parts);
    }

    /** This token, with its range reaching to the end of a later one. */
    public Token through(Token last) {
        return last.file.equals(file) && last.end > end
                ? new Token(kind, text, flags, file, start, last.end, parts)
                : this;
    }

    /** This token, as the last before a constraint of C++20 that was dropped. */
    public Token constrained() {
        return with(BEFORE_CONSTRAINT, true);
    }

    public boolean isConstrained() {
        return has(BEFORE_CONSTRAINT);
    }

    /** This token with no space before it. */
    public Token tight() {
        return with(AFTER_SPACE, false);
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    Token with(int flag, boolean set) {
        return has(flag) == set ? this : new Token(kind, text, flags ^ flag, file, start, end, parts);
    }

    /** This token of an expansion, standing at the macro's use. */
    Token at(Token first, Token last) {
        int useEnd = last.file.equals(first.file) ? Math.max(first.end, last.end) : first.end;
        return new Token(kind, text, flags | FROM_MACRO, first.file, first.start, useEnd, parts);
    }

    Token packed(int packing) {
        return new Token(kind, text, flags | packing << PACKING_SHIFT, file, start, end, parts);
    }

    /** The uses of named macros that the token comes from. */
    public @Nullable MacroPart parts() {
        return parts;
    }

    Token within(MacroPart.Use use, int argument) {
        return new Token(kind, text, flags, file, start, end, MacroPart.add(parts, use, argument));
    }

    /** The tokens as text, with one space wherever the source has any. */
    public static String spell(List<Token> tokens) {
        StringBuilder text = new StringBuilder();
        Token previous = null;
        for (Token token : tokens) {
            if (previous != null && (token.afterSpace() || (previous.isWord() && token.isWord()))) {
                text.append(' ');
            }
            text.append(token.text);
            previous = token;
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return text;
    }
}
