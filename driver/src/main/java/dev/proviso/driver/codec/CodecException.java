package dev.proviso.driver.codec;

/** A value is not plain data, or bytes are not what an {@link Encoder} wrote. */
public final class CodecException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public CodecException(String message) {
        super(message);
    }

    public CodecException(Throwable cause) {
        super(cause);
    }
}
