package dev.proviso.frontend.source;

import dev.proviso.frontend.source.compiler.Clangs;
import dev.proviso.frontend.source.compiler.Compilers;
import dev.proviso.frontend.source.compiler.Flags;
import dev.proviso.frontend.source.compiler.Profile;
import dev.proviso.frontend.source.compiler.Profiles;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The compilers whose headers and macros units are read with. Only one on PATH outside the analysed code, or the one
 * that the user chose, is ever run. Thread-safe.
 */
public final class Toolchain {
    private final Profiles profiles;
    private final Clangs clangs;

    /** Takes the value of {@code --compiler}, and the folders that hold the code under analysis. */
    public Toolchain(@Nullable String compilerOption, List<Path> analysedTrees) {
        this(compilerOption, analysedTrees, Objects.requireNonNullElse(System.getenv("PATH"), ""), cacheFolder());
    }

    Toolchain(@Nullable String compilerOption, List<Path> analysedTrees, String searchPath, @Nullable Path cache) {
        Compilers compilers = new Compilers(searchPath, analysedTrees);
        profiles = new Profiles(compilerOption, compilers, cache);
        clangs = new Clangs(compilerOption, compilers, cache);
    }

    public Clangs clangs() {
        return clangs;
    }

    /** Where the analysis did not have the compiler or the flags that were meant, in a stable order. */
    public List<String> notices() {
        return profiles.notices().stream()
                .filter(notice -> !clangs.disproves(notice))
                .toList();
    }

    Profile profile(CompileJob job, Flags flags, boolean cxx) {
        return profiles.of(job.compiler(), flags, cxx);
    }

    private static @Nullable Path cacheFolder() {
        String base = System.getenv("XDG_CACHE_HOME");
        try {
            Path folder =
                    base == null || base.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(base);
            return folder.isAbsolute() ? folder.resolve("proviso").resolve("compilers") : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
