package dev.proviso.rules.document;

import dev.proviso.rules.model.Place;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text with {@code \n} line ends, however the editor saved it. */
public final class Decoding {
    private Decoding() {}

    /** UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; what is not valid UTF-8 is Windows-1252. */
    public static String decode(byte[] bytes) {
        String text = characters(bytes).replace("\r\n", "\n").replace('\r', '\n');
        // Joined files have a mark at each seam, and old DOS tools end a file with Ctrl-Z.
        text = text.replace("\uFEFF", "");
        return text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
    }

    private static String characters(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        if (wide != null) {
            return new String(bytes, wide);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            int start = at(bytes, 0) == 0xEF && at(bytes, 1) == 0xBB && at(bytes, 2) == 0xBF ? 3 : 0;
            return new String(bytes, start, bytes.length - start, Charset.forName("windows-1252"));
        }
    }

    /** Says where a file stops being UTF-8, since all its other text is then read as Windows-1252 too. */
    public static void warnOfFallback(String file, byte[] bytes, Diagnostics diagnostics) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (wideCharset(bytes) != null
                || !StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(in, CharBuffer.allocate(bytes.length), true)
                        .isError()) {
            return;
        }
        String before = decode(new String(bytes, 0, in.position(), StandardCharsets.ISO_8859_1)
                .replaceAll("[^\\r\\n]", " ")
                .getBytes(StandardCharsets.US_ASCII));
        int line = (int) before.chars().filter(c -> c == '\n').count() + 1;
        diagnostics.warning(
                new Place(file, line, before.length() - before.lastIndexOf('\n')),
                String.format(
                        "the byte 0x%02X is not valid UTF-8, so the whole file is read as Windows-1252; save it as UTF-8",
                        bytes[in.position()]));
    }

    /** As YAML specifies: by the mark, or by the zero bytes of a first character in ASCII. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        int first = at(bytes, 0);
        int second = at(bytes, 1);
        if (first == 0 && second == 0) {
            return at(bytes, 3) > 0 ? Charset.forName("UTF-32BE") : null;
        }
        if ((first == 0xFF && second == 0xFE) || second == 0) {
            return at(bytes, 2) == 0 && at(bytes, 3) == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return (first == 0xFE && second == 0xFF) || (first == 0 && second > 0) ? StandardCharsets.UTF_16BE : null;
    }

    private static int at(byte[] bytes, int index) {
        return index < bytes.length ? bytes[index] & 0xFF : -1;
    }
}
