package dev.proviso.driver.input;

import dev.proviso.rules.document.Decoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Replaces each {@code @file} among compiler flags by the words in that file. */
final class ResponseFiles {
    private static final int MOST_DEPTH = 16;
    private static final long MOST_BYTES = 16 << 20;

    private final Path directory;
    private final ShellWords.Quoting quoting;
    private final Consumer<String> missing;
    private final List<String> words = new ArrayList<>();
    private long bytes;

    private ResponseFiles(Path directory, ShellWords.Quoting quoting, Consumer<String> missing) {
        this.directory = directory;
        this.quoting = quoting;
        this.missing = missing;
    }

    /**
     * @param missing hears of each file that can't be read; the other words are kept
     * @throws InputException if the files include each other or are too large
     */
    static List<String> expand(
            List<String> words, Path directory, ShellWords.Quoting quoting, Consumer<String> missing) {
        ResponseFiles files = new ResponseFiles(directory, quoting, missing);
        files.add(words, 0);
        return files.words;
    }

    private void add(List<String> more, int depth) {
        for (String word : more) {
            if (word.length() < 2 || !word.startsWith("@")) {
                words.add(word);
                continue;
            }
            String name = word.substring(1);
            if (depth == MOST_DEPTH) {
                throw new InputException(
                        "the response file '" + name + "' includes itself, or is nested over " + MOST_DEPTH + " deep");
            }
            try {
                Path file = directory.resolve(name);
                bytes += Math.max(1024, Files.size(file));
                if (bytes > MOST_BYTES) {
                    throw new InputException("the response files, up to '" + name + "', are over 16 MB together");
                }
                if (!Files.isRegularFile(file)) {
                    throw new IOException("it is not a regular file");
                }
                add(ShellWords.split(Decoding.decode(Files.readAllBytes(file)), quoting), depth + 1);
            } catch (IOException e) {
                missing.accept("cannot read the response file '" + name + "': " + InputException.reason(e));
            }
        }
    }
}
