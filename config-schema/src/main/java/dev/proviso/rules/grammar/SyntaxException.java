package dev.proviso.rules.grammar;

import dev.proviso.rules.document.Limits;

/** A mistake in a call, a value or a condition, in words for its author. */
public final class SyntaxException extends Exception {
    private static final long serialVersionUID = 1;

    private final int offset;
    private final String words;

    public SyntaxException(int offset, String words) {
        super(words, null, false, false);
        this.offset = offset;
        this.words = words;
    }

    /** The position in the text, from 0. */
    public int offset() {
        return offset;
    }

    public String words() {
        return words;
    }

    static void checkLength(String text) throws SyntaxException {
        if (text.length() > Limits.EXPRESSION_CHARACTERS) {
            throw new SyntaxException(
                    0, "this is longer than the limit of " + Limits.EXPRESSION_CHARACTERS + " characters; split it up");
        }
    }
}
