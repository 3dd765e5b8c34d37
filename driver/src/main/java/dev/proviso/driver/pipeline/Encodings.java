package dev.proviso.driver.pipeline;

import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Words;
import dev.proviso.frontend.source.preprocessor.DecodedText;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;

/** Says where the encoding of sources was guessed. */
final class Encodings {
    private Encodings() {}

    /** At most one notice, because in old code it holds for every file. */
    static List<Gap> notices(SortedSet<String> files) {
        List<String> guessed = files.stream().filter(Encodings::isGuessed).toList();
        if (guessed.isEmpty()) {
            return List.of();
        }
        String more = guessed.size() == 1 ? "" : "; likewise " + Words.count(guessed.size() - 1, "more file");
        return List.of(Gap.ofFile(Gap.Kind.NOTICE, guessed.get(0), "not valid UTF-8, so read as Windows-1252" + more));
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
