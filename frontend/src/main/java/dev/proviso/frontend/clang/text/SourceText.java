package dev.proviso.frontend.clang.text;

import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.source.preprocessor.DecodedText;
import dev.proviso.frontend.source.preprocessor.RawTokens;
import dev.proviso.frontend.source.preprocessor.Token;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One of the user's files as it is written. */
final class SourceText {
    private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(StandardCharsets.UTF_8);

    final Tokens tokens;
    final Extents extents;
    final RawTokens raw;
    private final DecodedText text;
    private final int markBytes;
    private final int[] lineStarts;
    private final int[] starts;

    /** For each token of a macro's use, the position of the macro's name; otherwise -1. */
    private final int[] uses;

    SourceText(String path, Preprocessed unit) throws IOException {
        text = DecodedText.read(Path.of(path));
        try (InputStream bytes = Files.newInputStream(Path.of(path))) {
            markBytes = Arrays.equals(bytes.readNBytes(BYTE_ORDER_MARK.length), BYTE_ORDER_MARK)
                    ? BYTE_ORDER_MARK.length
                    : 0;
        }
        raw = RawTokens.of(path, text);
        tokens = new Tokens(raw.code());
        extents = new Extents(tokens);
        String characters = tokens.get(0).file().text();
        lineStarts = IntStream.rangeClosed(0, characters.length())
                .filter(at -> at == 0 || characters.charAt(at - 1) == '\n')
                .toArray();
        starts = raw.code().stream().mapToInt(Token::start).toArray();
        uses = new int[starts.length];
        Arrays.fill(uses, -1);
        for (int at = 0; at < uses.length; at++) {
            if (uses[at] < 0 && tokens.get(at).isWord() && unit.isMacroUse(tokens.text(at), tokens.is(at + 1, "("))) {
                Arrays.fill(uses, at, unit.isMacroUse(tokens.text(at), false) ? at + 1 : tokens.after(at + 1), at);
            }
        }
    }

    /** The token at a line and a column, which Clang counts in bytes. */
    int tokenAt(int line, int column) {
        String characters = tokens.get(0).file().text();
        int offset = lineStarts[Math.max(0, Math.min(line, lineStarts.length) - 1)];
        for (int bytes = line == 1 ? 1 + markBytes : 1; bytes < column && offset < characters.length(); offset++) {
            char c = characters.charAt(offset);
            bytes += c < 0x80 || text.singleByte() ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
        }
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : Math.max(0, Math.min(starts.length - 1, -found - (column <= 1 ? 1 : 2)));
    }

    /** The whole use of a macro that a token is part of; null if there is none. */
    Extents.@Nullable Span macroUse(int at) {
        int last = at;
        while (uses[at] >= 0 && last + 1 < uses.length && uses[last + 1] == uses[at]) {
            last++;
        }
        return uses[at] < 0 ? null : new Extents.Span(uses[at], last);
    }

    Location location(Extents.Span span) {
        int last = Math.max(span.first(), Math.min(span.last(), uses.length - 1));
        boolean macro = uses[span.first()] >= 0 && uses[span.first()] == uses[last];
        return tokens.get(0)
                .file()
                .location(starts[span.first()], tokens.get(last).end(), macro);
    }

    String spelling(Extents.Span span) {
        int start = starts[span.first()];
        return tokens.get(0)
                .file()
                .text()
                .substring(start, Math.max(start, tokens.get(span.last()).end()));
    }
}
