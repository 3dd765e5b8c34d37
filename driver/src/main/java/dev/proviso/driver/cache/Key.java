package dev.proviso.driver.cache;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The first 128 bits of a SHA-256. */
public record Key(long high, long low) {
    /** Gathers the parts of a key. No two sequences of parts run together. */
    static final class Builder {
        private final MessageDigest digest;
        private final ByteBuffer numbers = ByteBuffer.allocate(1024);

        Builder() {
            try {
                digest = MessageDigest.getInstance("SHA-256");
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("every Java runtime has SHA-256", e);
            }
        }

        Builder add(long number) {
            if (!numbers.hasRemaining()) {
                flush();
            }
            numbers.putLong(number);
            return this;
        }

        Builder add(Key key) {
            return add(key.high).add(key.low);
        }

        Builder add(String text) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            add(bytes.length).flush();
            digest.update(bytes);
            return this;
        }

        Key build() {
            flush();
            ByteBuffer bits = ByteBuffer.wrap(digest.digest());
            return new Key(bits.getLong(), bits.getLong());
        }

        private void flush() {
            digest.update(numbers.flip());
            numbers.clear();
        }
    }

    @Override
    public String toString() {
        return HexFormat.of().toHexDigits(high) + HexFormat.of().toHexDigits(low);
    }
}
