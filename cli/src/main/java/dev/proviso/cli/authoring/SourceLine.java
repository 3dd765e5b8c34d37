package dev.proviso.cli.authoring;

import dev.proviso.driver.report.SourceRoot;
import dev.proviso.engine.ir.Location;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The line that the user asks about. Safe for any number of threads. */
final class SourceLine {
    private final Path file;
    private final Path real;
    private final int number;
    private final String text;
    private final Map<String, Boolean> sameFile = new ConcurrentHashMap<>();

    SourceLine(Path file, int number, String text) {
        this.file = file;
        this.real = SourceRoot.real(file);
        this.number = number;
        this.text = text;
    }

    Path file() {
        return file;
    }

    int number() {
        return number;
    }

    String text() {
        return text;
    }

    /** Whether some of this range of source is on the line. */
    boolean holds(Location range) {
        return range.line() <= number && number <= Math.max(range.line(), range.endLine()) && isInFile(range);
    }

    boolean isInFile(Location location) {
        return sameFile.computeIfAbsent(
                location.file(), name -> SourceRoot.real(Path.of(name)).equals(real));
    }
}
