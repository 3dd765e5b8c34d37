package dev.proviso.frontend.clang.run;

/** Clang did not read a unit. The message is its first error, or why it did not get that far. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }
}
