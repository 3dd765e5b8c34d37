package dev.proviso.frontend.source.preprocessor;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A file's characters, with {@code \n} ending every line.
 *
 * @param singleByte whether each character was one byte, as it then is in the program's string literals
 */
public record DecodedText(String text, boolean singleByte) {
    private static final int MAX_MEGABYTES = 64;
    private static final int SNIFFED_BYTES = 4096;

    /** Reads UTF-8, UTF-16 or UTF-32, and anything else as Windows-1252, which extends Latin-1. */
    public static DecodedText read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(whyNoFile(file));
        }
        if (Files.size(file) > (long) MAX_MEGABYTES << 20) {
            throw new IOException("the file is larger than the limit of " + MAX_MEGABYTES + " MB");
        }
        try {
            return of(Files.readAllBytes(file));
        } catch (AccessDeniedException e) {
            throw new IOException("permission denied", e);
        }
    }

    private static String whyNoFile(Path file) {
        if (Files.exists(file)) {
            return "not a regular file";
        }
        return Files.isSymbolicLink(file) ? "a symbolic link that is broken or loops" : "no such file";
    }

    private static DecodedText of(byte[] bytes) throws IOException {
        Charset charset = markedCharset(bytes);
        String text = new String(bytes, charset == null ? StandardCharsets.UTF_8 : charset);
        boolean singleByte = charset == null && text.indexOf(0xFFFD) >= 0 && !isUtf8(bytes);
        if (singleByte) {
            text = decodeSingleBytes(bytes);
        }
        int nul = text.indexOf(0);
        if (nul >= 0
                && nul < SNIFFED_BYTES
                && !text.substring(nul).replace('\0', ' ').isBlank()) {
            throw new IOException("a binary file, not source text (it holds NUL bytes)");
        }
        if (!text.isEmpty() && text.charAt(0) == 0xFEFF) {
            text = text.substring(1);
        }
        if (text.indexOf('\r') >= 0) {
            text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        }
        return new DecodedText(text, singleByte);
    }

    /** The encoding that a byte-order mark names, or that the zero bytes of mostly ASCII UTF-16 give away. */
    private static @Nullable Charset markedCharset(byte[] bytes) {
        int head = ByteBuffer.wrap(Arrays.copyOf(bytes, 4)).getInt();
        if (head >>> 8 == 0xEFBBBF) {
            return StandardCharsets.UTF_8;
        }
        if (bytes.length >= 4 && (head == 0xFFFE0000 || head == 0xFEFF)) {
            return Charset.forName(head == 0xFEFF ? "UTF-32BE" : "UTF-32LE");
        }
        int pairs = Math.min(bytes.length, SNIFFED_BYTES) / 2;
        int little = 0;
        int big = 0;
        for (int i = 0; i < pairs; i++) {
            little += bytes[2 * i] >= '\t' && bytes[2 * i + 1] == 0 ? 1 : 0;
            big += bytes[2 * i] == 0 && bytes[2 * i + 1] >= '\t' ? 1 : 0;
        }
        if (head >>> 16 == 0xFEFF || (head >>> 16 != 0xFFFE && big > pairs / 2)) {
            return StandardCharsets.UTF_16BE;
        }
        return head >>> 16 == 0xFFFE || little > pairs / 2 ? StandardCharsets.UTF_16LE : null;
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static String decodeSingleBytes(byte[] bytes) {
        char[] chars = new String(bytes, codePage()).toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] == 0xFFFD) {
                chars[i] = (char) (bytes[i] & 0xFF);
            }
        }
        return new String(chars);
    }

    /** The byte that a character of a single-byte text was. */
    static int byteOf(char c) {
        return c <= 0xFF ? c : String.valueOf(c).getBytes(codePage())[0] & 0xFF;
    }

    private static Charset codePage() {
        return Charset.forName("windows-1252");
    }
}
