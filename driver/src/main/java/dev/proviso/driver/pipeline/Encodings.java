package dev.proviso.driver.pipeline;

import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Words;
import dev.proviso.frontend.source.preprocessor.DecodedText;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;

/** Says where the encoding of sources was guessed. */
final class Encodings {
    private final Map<String, Boolean> known = new ConcurrentHashMap<>();

    /** Those of the files whose encoding is guessed, sorted. Thread-safe. */
    List<String> guessed(Set<String> files) {
        return files.stream()
                .filter(file -> known.computeIfAbsent(file, Encodings::isGuessed))
                .sorted()
                .toList();
    }

    /** At most one notice, because in old code it holds for every file. */
    static List<Gap> notices(SortedSet<String> guessed) {
        if (guessed.isEmpty()) {
            return List.of();
        }
        String more = guessed.size() == 1 ? "" : "; likewise " + Words.count(guessed.size() - 1, "more file");
        return List.of(Gap.ofFile(Gap.Kind.NOTICE, guessed.first(), "not valid UTF-8, so read as Windows-1252" + more));
    }

    private static boolean isGuessed(String file) {
        try {
            return DecodedText.read(Path.of(file)).singleByte();
        } catch (IOException | InvalidPathException notAFile) {
            // An embedded header, or a file that the front end has reported.
            return false;
        }
    }
}
