package dev.proviso.frontend.code;

/** Code that can't be lowered. It costs the statement or declaration that it stands in. */
public final class Unsupported extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean syntax;

    public Unsupported(String reason) {
        this(reason, false);
    }

    private Unsupported(String reason, boolean syntax) {
        super(reason, null, false, false);
        this.syntax = syntax;
    }

    public static Unsupported syntax() {
        return new Unsupported("syntax error", true);
    }

    public boolean isSyntax() {
        return syntax;
    }
}
