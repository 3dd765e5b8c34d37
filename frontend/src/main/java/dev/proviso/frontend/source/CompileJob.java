package dev.proviso.frontend.source;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One translation unit and how it is compiled.
 *
 * @param directory what relative paths in {@code file} and {@code flags} start from
 * @param flags raw compiler flags; unknown ones are ignored
 * @param compiler as a compile database names it; it is only ever looked up on PATH
 */
public record CompileJob(
        Path file,
        Path directory,
        List<String> flags,
        @Nullable String compiler) {
    public CompileJob {
        flags = List.copyOf(flags);
    }
}
