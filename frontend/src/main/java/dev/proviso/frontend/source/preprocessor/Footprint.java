package dev.proviso.frontend.source.preprocessor;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hears all that the reading of one unit learns from the file system. A cache reuses the unit for as long as these
 * answers stay the same, so whatever else a front end reads must be told here too.
 */
public interface Footprint {
    Footprint IGNORED = new Footprint() {};

    /** The source or a header was read. */
    default void read(String path, DecodedText text) {}

    /** A header was looked for in one folder; {@code found} is null if it is not there. */
    default void looked(String folder, String name, HeaderCache.@Nullable Header found) {}

    /** The unit's code holds this absolute path as a string. */
    default void spelled(String path) {}

    /**
     * Another program read the unit, and tells only which files it opened.
     *
     * @param folders all in which it looks for headers
     */
    default void delegated(Collection<String> files, List<String> folders) {}

    /** The outcome may differ next time though no file changes, as after a failure to read one. */
    default void unrepeatable() {}
}
