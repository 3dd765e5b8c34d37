package dev.proviso.driver.input;

import com.google.gson.JsonElement;
import dev.proviso.driver.json.JsonFile;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.frontend.source.CompileJob;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** A compile_commands.json. A faulty entry costs only itself. */
final class CompileDatabase {
    private static final String FILE_NAME = "compile_commands.json";

    private record Entry(Path source, CompilerCommand command) {}

    private final Path file;
    private final List<Entry> found = new ArrayList<>();
    private final PrecompiledHeaders precompiled = new PrecompiledHeaders();
    private final List<CompileJob> jobs = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();
    private final Set<List<Object>> configurations = new HashSet<>();

    /** Reads a database, or the one in a build folder. Only the entries of {@code wanted} files are looked at. */
    CompileDatabase(Path directory, String name, Predicate<Path> wanted) {
        Path given = directory.resolve(name).normalize();
        boolean folder = Files.isDirectory(given);
        file = folder ? given.resolve(FILE_NAME) : given;
        if (folder && !Files.exists(file)) {
            throw new InputException("'" + name + "' has no " + FILE_NAME
                    + "; CMake writes one with -DCMAKE_EXPORT_COMPILE_COMMANDS=ON, and Bear with 'bear -- make'");
        }
        String shown = folder ? Path.of(name, FILE_NAME).toString() : name;
        List<JsonElement> entries = JsonFile.list(JsonFile.read(file, shown));
        if (entries == null) {
            throw new InputException("'" + shown + "' is not a compilation database, which is a JSON list of commands");
        }
        for (int i = 0; i < entries.size(); i++) {
            try {
                // Scripts that write a comma after every entry leave an empty one at the end.
                if (!entries.get(i).isJsonNull()) {
                    add(entries.get(i), wanted);
                }
            } catch (InputException | InvalidPathException e) {
                String message = "entry " + (i + 1) + " is skipped: " + e.getMessage();
                gaps.add(Gap.ofFile(Gap.Kind.UNREADABLE, file.toString(), message));
            }
        }
        for (Entry entry : found) {
            CompilerCommand command = entry.command();
            jobs.add(new CompileJob(
                    entry.source(), command.directory(), precompiled.flagsOf(command), command.compiler()));
        }
    }

    Path folder() {
        return Objects.requireNonNull(file.getParent());
    }

    List<CompileJob> jobs() {
        return jobs;
    }

    List<Gap> gaps() {
        return gaps;
    }

    private void add(JsonElement entry, Predicate<Path> wanted) {
        String name = JsonFile.text(entry, "file");
        if (name == null || name.isBlank()) {
            throw new InputException("it has no \"file\"");
        }
        String from = Objects.requireNonNullElse(JsonFile.text(entry, "directory"), "");
        Path directory = locate(folder(), from);
        Path source = locate(directory, name);
        boolean isWanted = wanted.test(source);
        if (!isWanted && !SourceFinder.isHeader(source)) {
            return;
        }
        ShellWords.Quoting quoting =
                from.matches("[A-Za-z]:[/\\\\].*") ? ShellWords.Quoting.WINDOWS : ShellWords.Quoting.POSIX;
        List<String> words = ResponseFiles.expand(
                words(entry, quoting),
                directory,
                quoting,
                problem -> gaps.add(Gap.ofFile(Gap.Kind.PREPROCESSOR, source.toString(), problem)));
        CompilerCommand command =
                CompilerCommand.of(words, directory, directory.resolve(name).normalize());
        if (command.precompilesHeader(source)) {
            precompiled.add(command, source);
        } else if (!isWanted) {
            return;
        } else if (!command.compilesC(source)) {
            gaps.add(Gap.ofFile(Gap.Kind.UNSUPPORTED, source.toString(), "skipped: not a C or C++ source file"));
        } else if (!command.flags().contains("-cc1")
                && configurations.add(List.of(SourceRoot.real(source), command.compiler(), command.meaning()))) {
            // Bear may list Clang's inner -cc1 process beside the command that started it.
            found.add(new Entry(source, command));
        }
    }

    /**
     * After a symbolic link, {@code ..} leads elsewhere than the spelling says. A database from macOS may spell accents
     * as combining marks where the checkout doesn't.
     */
    private static Path locate(Path base, String name) {
        Path path = base.resolve(name);
        if (Files.exists(path.normalize())) {
            return path.normalize();
        }
        Path composed =
                base.resolve(Normalizer.normalize(name, Normalizer.Form.NFC)).normalize();
        return Files.exists(composed) ? composed : SourceRoot.real(path).normalize();
    }

    private static List<String> words(JsonElement entry, ShellWords.Quoting quoting) {
        List<JsonElement> arguments = JsonFile.list(entry, "arguments");
        if (arguments != null) {
            if (!arguments.stream().allMatch(JsonElement::isJsonPrimitive)) {
                throw new InputException("its \"arguments\" are not all strings");
            }
            return arguments.stream().map(JsonElement::getAsString).toList();
        }
        String command = JsonFile.text(entry, "command");
        if (command == null) {
            throw new InputException("it has neither a list of \"arguments\" nor a \"command\"");
        }
        return ShellWords.split(command, quoting);
    }
}
