package dev.proviso.cli.sarif;

import dev.proviso.driver.json.JsonOut;
import dev.proviso.driver.report.Words;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps users' text and file names from being read as SARIF's own syntax. */
final class SarifText {

    private static final Pattern DRIVE = Pattern.compile("[A-Za-z]:/");

    private SarifText() {}

    /** A member whose value is a message. */
    static void write(JsonOut json, String name, String text) throws IOException {
        json.object(name).put("text", message(text)).end();
    }

    /** Even plain text may hold links, {@code [text](target)}, and placeholders, {@code {0}}. Every brace is doubled; other brackets stay. */
    static String message(String text) {
        String plain = text.strip().lines().map(Words::inert).collect(Collectors.joining("\n"));
        if (plain.contains("](")) {
            plain = plain.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]");
        }
        return plain.replace("{", "{{").replace("}", "}}");
    }

    /** A relative reference for a relative name, else a {@code file:} URI. */
    static String uri(String file) {
        if (DRIVE.matcher(file).lookingAt()) {
            return "file:///" + file.substring(0, 2) + encode(file.substring(2));
        }
        return (file.startsWith("//") ? "file:" : file.startsWith("/") ? "file://" : "") + encode(file);
    }

    private static String encode(String path) {
        StringBuilder uri = new StringBuilder();
        for (byte octet : path.getBytes(StandardCharsets.UTF_8)) {
            if (octet > 0 && (Character.isLetterOrDigit(octet) || "/-._~".indexOf(octet) >= 0)) {
                uri.append((char) octet);
            } else {
                uri.append('%').append(HexFormat.of().withUpperCase().toHexDigits(octet));
            }
        }
        return uri.toString();
    }
}
