package dev.proviso.driver.change;

import dev.proviso.driver.input.InputException;
import dev.proviso.driver.report.SourceRoot;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Runs git, with no shell, so that nothing runs that a repository configures. Callers keep to plumbing that reads objects
 * and the index: a command that looks into the working tree's files, such as {@code diff}, would run its filters.
 */
record Git(Path program, Path folder) {
    /** Git said no. */
    static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        Refusal(String message) {
            super(message);
        }
    }

    /** The first on PATH outside the folders of the analysed code. */
    static Git find(List<Path> trees, Path folder) {
        for (String entry :
                Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1)) {
            for (String name : List.of("git", "git.exe")) {
                try {
                    Path program = Path.of(entry, name);
                    if (program.isAbsolute()
                            && Files.isRegularFile(program)
                            && Files.isExecutable(program)
                            && trees.stream().map(SourceRoot::real).noneMatch(SourceRoot.real(program)::startsWith)) {
                        return new Git(program, folder);
                    }
                } catch (InvalidPathException e) {
                    break;
                }
            }
        }
        throw new InputException("--changed-since needs git, and there is none on PATH outside the analysed code");
    }

    Git in(Path other) {
        return new Git(program, other);
    }

    String text(String... arguments) throws IOException {
        return new String(run("", arguments), StandardCharsets.UTF_8);
    }

    byte[] run(String input, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(program.toString(), "--no-pager", "-c", "core.fsmonitor="));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        Map<String, String> environment = builder.environment();
        // A hook's own repository need not be the one at this folder.
        environment.keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR"));
        // A partial clone would fetch what it lacks, through a transport of its own choice.
        environment.putAll(Map.of("GIT_NO_LAZY_FETCH", "1", "GIT_ALLOW_PROTOCOL", "none", "GIT_OPTIONAL_LOCKS", "0"));
        Path in = Files.createTempFile("proviso", ".in");
        Path errors = Files.createTempFile("proviso", ".err");
        try {
            Files.writeString(in, input);
            Process process = builder.redirectInput(in.toFile())
                    .redirectError(errors.toFile())
                    .start();
            byte[] output = process.getInputStream().readAllBytes();
            if (process.onExit().join().exitValue() != 0) {
                String said = new String(Files.readAllBytes(errors), StandardCharsets.UTF_8);
                throw new Refusal(said.lines().findFirst().orElse("git failed").replaceFirst("^fatal: ", ""));
            }
            return output;
        } finally {
            Files.deleteIfExists(in);
            Files.deleteIfExists(errors);
        }
    }
}
