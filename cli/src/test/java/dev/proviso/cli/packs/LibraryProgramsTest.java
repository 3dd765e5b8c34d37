package dev.proviso.cli.packs;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each library's programs: the sound one runs clean against the real library and is silent, and its twins are reported. */
@Execution(ExecutionMode.CONCURRENT)
class LibraryProgramsTest {
    private static Path programs(Library library) {
        return Workspace.ROOT.resolve("configs/src/test/libraries").resolve(library.folder());
    }

    @ParameterizedTest
    @EnumSource
    void theFindingsAreTheMarkedOnes(Library library) {
        List<String> arguments = new ArrayList<>(
                List.of("test", "-j1", "--rules", library.pack(), "--compiler", library.compiler(), ".", "--"));
        arguments.addAll(library.compilerFlags());
        new Workspace(programs(library))
                .run(arguments.toArray(String[]::new))
                .exits(0)
                .prints("sound.c (0 marks)", " passed, 0 failed");
    }

    @ParameterizedTest
    @EnumSource
    void theSoundProgramIsSound(Library library, @TempDir Path folder) {
        Workspace work = new Workspace(folder);
        List<String> command = new ArrayList<>(List.of(
                library.compiler(), "-w", programs(library).resolve("sound.c").toString()));
        command.addAll(library.compilerFlags());
        if (!library.runs()) {
            command.add("-fsyntax-only");
            work.execute(command.toArray(String[]::new)).exits(0);
            return;
        }
        work.write("empty.c", "int main(void) { return 0; }\n");
        Run probe = work.execute("sh", "-c", "gcc -fsanitize=address empty.c -o empty && ./empty");
        assumeTrue(probe.exitCode() == 0 || System.getenv("CI") != null, "AddressSanitizer does not work here");
        command.addAll(List.of("-fsanitize=address", "-o", "sound"));
        command.addAll(library.linkerFlags());
        work.execute(command.toArray(String[]::new)).exits(0);
        work.execute(work.path("sound").toString()).exits(0);
    }
}
