package dev.proviso.frontend.source;

import dev.proviso.frontend.source.preprocessor.DecodedText;
import java.io.IOException;
import java.nio.file.Path;

/** The text of a source file as the parser sees it. */
public final class SourceText {
    private SourceText() {}

    /**
     * Decodes a file, with no byte-order mark and with {@code \n} ending every line.
     *
     * @throws IOException with the cause in words, also for a file that is binary or too large
     */
    public static String read(Path file) throws IOException {
        return DecodedText.read(file).text();
    }
}
