package dev.proviso.frontend.source.compiler;

import dev.proviso.frontend.source.preprocessor.DecodedText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Asks a compiler for its macros and include folders by having it preprocess an empty input. */
final class Probe {
    private static final int TIMEOUT_SECONDS = 30;

    private Probe() {}

    /** Runs the compiler in an empty folder. The exception's message is the compiler's own, where it gave one. */
    static Profile ask(Path compiler, List<String> flags, boolean cxx, String searchPath) throws IOException {
        List<String> command = new ArrayList<>(List.of(compiler.toString()));
        command.addAll(flags);
        command.addAll(List.of("-x", cxx ? "c++" : "c", "-E", "-dM", "-v", "-"));
        Path folder = Files.createTempDirectory("proviso-probe");
        Path macros = folder.resolve("macros");
        Path log = folder.resolve("log");
        try {
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(macros.toFile())
                    .redirectError(log.toFile());
            builder.environment().put("LC_ALL", "C");
            builder.environment().put("PATH", searchPath);
            int status = await(builder.start());
            String predefined = DecodedText.read(macros).text();
            List<String> lines = DecodedText.read(log).text().lines().toList();
            if (status != 0 || !predefined.contains("#define __")) {
                throw new IOException(lines.stream()
                        .filter(line -> line.contains("error"))
                        .findFirst()
                        .orElse("it did not list its macros"));
            }
            return new Profile(predefined, folders(lines));
        } finally {
            for (File file : new File[] {macros.toFile(), log.toFile(), folder.toFile()}) {
                if (!file.delete()) {
                    file.deleteOnExit();
                }
            }
        }
    }

    private static int await(Process process) throws IOException {
        try {
            process.getOutputStream().close();
            if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                throw new IOException("no answer in " + TIMEOUT_SECONDS + " seconds");
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        } finally {
            process.destroyForcibly();
        }
    }

    private static List<String> folders(List<String> log) throws IOException {
        List<String> folders = new ArrayList<>();
        int start = log.indexOf("#include <...> search starts here:") + 1;
        for (int i = start; start > 0 && i < log.size() && log.get(i).startsWith(" "); i++) {
            try {
                Path folder = Path.of(log.get(i).strip());
                if (folder.isAbsolute() && Files.isDirectory(folder)) {
                    folders.add((log.get(i).contains("..") ? Compilers.real(folder) : folder).toString());
                }
            } catch (InvalidPathException e) {
                throw new IOException("its include folder cannot be named here: " + log.get(i), e);
            }
        }
        return folders;
    }
}
