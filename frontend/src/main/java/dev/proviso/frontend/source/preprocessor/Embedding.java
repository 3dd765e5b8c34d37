package dev.proviso.frontend.source.preprocessor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Spells the bytes of a file as C23's {@code #embed} does. */
final class Embedding {
    /** Each byte becomes two tokens. */
    private static final int MOST_BYTES = 1 << 20;

    private static final Set<String> PARAMETERS = Set.of("limit", "prefix", "suffix", "if_empty");

    private Embedding() {}

    /**
     * The text that the directive stands for.
     *
     * @param parameters what follows the file's name
     * @throws IOException with the cause in words, also for a parameter that is not known
     */
    static String text(Path file, List<Token> parameters) throws IOException {
        Map<String, String> given = parse(parameters);
        String limit = given.getOrDefault("limit", Integer.toString(MOST_BYTES + 1));
        if (!limit.matches("0|[1-9]\\d{0,8}")) {
            throw new IOException("its limit is no plain decimal number");
        }
        byte[] bytes;
        try (InputStream stream = Files.newInputStream(file)) {
            bytes = stream.readNBytes(Math.min(Integer.parseInt(limit), MOST_BYTES + 1));
        }
        if (bytes.length > MOST_BYTES) {
            throw new IOException("it is larger than the limit of " + MOST_BYTES + " bytes");
        }
        StringJoiner text =
                new StringJoiner(",", given.getOrDefault("prefix", "") + " ", " " + given.getOrDefault("suffix", ""));
        text.setEmptyValue(given.getOrDefault("if_empty", ""));
        for (byte each : bytes) {
            text.add(Integer.toString(Byte.toUnsignedInt(each)));
        }
        return text.toString();
    }

    private static Map<String, String> parse(List<Token> tokens) throws IOException {
        Map<String, String> given = new HashMap<>();
        int start = 0;
        int depth = 0;
        for (int at = 0; at < tokens.size(); at++) {
            depth += tokens.get(at).nesting();
            if (depth == 0
                    && tokens.get(at).is(")")
                    && at > start + 1
                    && tokens.get(start + 1).is("(")) {
                given.put(tokens.get(start).text().replace("__", ""), Token.spell(tokens.subList(start + 2, at)));
                start = at + 1;
            }
        }
        if (start < tokens.size() || !PARAMETERS.containsAll(given.keySet())) {
            throw new IOException("only limit, prefix, suffix and if_empty may follow its name");
        }
        return given;
    }
}
