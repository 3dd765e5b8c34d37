package dev.proviso.frontend.source.preprocessor;

import dev.proviso.engine.ir.Location;
import java.util.Arrays;

/** A text that tokens point into. Immutable, and shared by every unit that includes it. */
public final class SourceFile {
    private final String path;
    private final String text;
    private final boolean system;
    private final int[] lineStarts;

    public SourceFile(String path, String text, boolean system) {
        this.path = path;
        this.text = text;
        this.system = system;
        int[] starts = new int[64];
        int count = 1;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, count * 2);
            }
            starts[count++] = at + 1;
        }
        this.lineStarts = Arrays.copyOf(starts, count);
    }

    public String path() {
        return path;
    }

    public String text() {
        return text;
    }

    public boolean system() {
        return system;
    }

    /** The line of an offset, from 1. */
    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public Location location(int start, int end) {
        return location(start, end, false);
    }

    public Location location(int start, int end, boolean macro) {
        int line = line(start);
        int endLine = line == lineStarts.length || end < lineStarts[line] ? line : line(end);
        return new Location(
                path, line, start - lineStarts[line - 1] + 1, endLine, end - lineStarts[endLine - 1] + 1, macro);
    }
}
