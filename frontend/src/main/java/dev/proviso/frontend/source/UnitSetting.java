package dev.proviso.frontend.source;

import dev.proviso.frontend.source.compiler.Flags;
import dev.proviso.frontend.source.compiler.Profile;
import dev.proviso.frontend.source.preprocessor.FileMacro;
import dev.proviso.frontend.source.preprocessor.SearchPath;
import java.nio.file.Path;

/** What a unit's compiler and flags come to. With the flags themselves and the files read, it decides the unit. */
public record UnitSetting(boolean cxx, Profile profile, SearchPath searchPath, FileMacro fileMacro) {
    /** Leaves the same notices in the toolchain as parsing the unit would. */
    public static UnitSetting of(CompileJob job, Toolchain toolchain) {
        Path directory = job.directory().toAbsolutePath().normalize();
        Path file = directory.resolve(job.file()).normalize();
        Flags flags = new Flags(job.flags(), directory, error -> {});
        boolean cxx = flags.isCxx(file, job.compiler());
        Profile profile = toolchain.profile(job, flags, cxx);
        return new UnitSetting(cxx, profile, profile.searchPath(flags), FileMacro.of(directory, file, job.flags()));
    }
}
