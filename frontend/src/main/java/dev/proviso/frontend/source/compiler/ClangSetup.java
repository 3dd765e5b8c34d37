package dev.proviso.frontend.source.compiler;

import dev.proviso.frontend.source.preprocessor.SearchPath;
import java.nio.file.Path;
import java.util.List;

/**
 * A Clang, and how it is to read one unit.
 *
 * @param flags only {@link HarmlessFlags}, and those that pack structs
 * @param programs the PATH to run it with
 * @param libcxx the C++ library among the folders is libc++
 * @param foreign it stands in for another compiler of another target, whose dialect it may not share
 * @param layoutQuirk what it lays out otherwise than the compiler that it stands in for; most often empty
 */
public record ClangSetup(
        Path program,
        int version,
        List<String> flags,
        SearchPath folders,
        String programs,
        boolean libcxx,
        boolean foreign,
        String layoutQuirk) {

    public String name() {
        return "Clang " + version;
    }
}
