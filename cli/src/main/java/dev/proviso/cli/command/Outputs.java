package dev.proviso.cli.command;

import dev.proviso.cli.console.Console;
import dev.proviso.cli.console.OutputFile;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.input.SourceFinder;
import dev.proviso.driver.report.SourceRoot;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Keeps a slip of the hand after {@code -o} from destroying the user's own files. */
final class Outputs {
    private Outputs() {}

    /**
     * The file that an option names.
     *
     * @param inputs the files that this run reads, whatever they are called
     * @throws InputException if it is one of those, or has the name of an input
     */
    static OutputFile of(String option, File name, List<String> inputs, Console console) {
        Path path = SourceRoot.real(console.resolve(name.getPath()));
        String kind = kind(path);
        if (kind == null
                && Files.isRegularFile(path)
                && inputs.stream()
                        .filter(input -> !input.startsWith("builtin:"))
                        .anyMatch(
                                input -> SourceRoot.real(console.resolve(input)).equals(path))) {
            kind = "an input of this run";
        }
        if (kind != null) {
            throw new InputException(option + " '" + name + "' names " + kind + ", which would be replaced");
        }
        return new OutputFile(console.directory(), name.getPath());
    }

    private static @Nullable String kind(Path path) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        if (SourceFinder.isSource(path) || SourceFinder.isHeader(path)) {
            return "a source file";
        }
        if (name.endsWith(".yaml") || name.endsWith(".yml")) {
            return "a rule file";
        }
        return name.equals("compile_commands.json") ? "a compilation database" : null;
    }
}
