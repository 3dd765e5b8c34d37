package dev.proviso.driver.report;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** SHA-256, for fingerprints and for telling runs apart. */
public final class Digest {
    private Digest() {}

    public static byte[] bytes(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    /** 32 hexadecimal digits. */
    public static String of(List<String> parts) {
        return HexFormat.of().formatHex(bytes(String.join("\0", parts)), 0, 16);
    }
}
