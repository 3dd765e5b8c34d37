package dev.proviso.engine.ir;

import java.util.Comparator;

/**
 * A range of source. Lines and columns start at 1, columns count UTF-16 units, and the end column is exclusive. Code
 * from a macro stands at the macro's outermost use. {@code file} is absolute and normalized.
 *
 * @param macro all of it comes from one use of a macro, from its body or its arguments; the order ignores this
 */
public record Location(String file, int line, int column, int endLine, int endColumn, boolean macro)
        implements Comparable<Location> {
    public static final Location NONE = new Location("", 0, 0, 0, 0);

    private static final Comparator<Location> ORDER = Comparator.comparing(Location::file)
            .thenComparingInt(Location::line)
            .thenComparingInt(Location::column)
            .thenComparingInt(Location::endLine)
            .thenComparingInt(Location::endColumn);

    public Location(String file, int line, int column, int endLine, int endColumn) {
        this(file, line, column, endLine, endColumn, false);
    }

    @Override
    public int compareTo(Location other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
