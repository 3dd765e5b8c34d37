package dev.proviso.api;

/** The rules are faulty or there is nothing to analyse. The message holds every mistake, with its place. */
public final class ProvisoException extends Exception {
    private static final long serialVersionUID = 1;

    ProvisoException(String message, Throwable cause) {
        super(message, cause);
    }
}
