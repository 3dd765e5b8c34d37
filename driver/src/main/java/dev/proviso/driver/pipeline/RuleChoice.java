package dev.proviso.driver.pipeline;

import dev.proviso.driver.input.InputException;
import dev.proviso.driver.report.Words;
import dev.proviso.rules.load.LoadResult;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.load.RuleLoader;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Severity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The rules as the user named them.
 *
 * @param sources files, folders and packs; if there are none, the nearest {@code proviso.yaml} is used
 * @param defaults whether the default packs come first
 */
public record RuleChoice(List<String> sources, boolean defaults) {
    private static final List<String> PROJECT_FILES = List.of("proviso.yaml", "proviso.yml");

    /** All that is to be loaded, in order. */
    public List<String> resolve(Path directory) {
        List<String> all = new ArrayList<>(defaults ? RuleLoader.DEFAULT_PACKS : List.of());
        all.addAll(sources);
        Path file = sources.isEmpty() ? nearestProjectFile(directory) : null;
        if (file != null) {
            all.add(directory.relativize(file).toString());
        }
        return all;
    }

    /** Adds a choice that was made in {@code itsDirectory}, whose project file serves if there is nothing else. */
    RuleChoice with(Path directory, RuleChoice more, Path itsDirectory) {
        boolean none = sources.isEmpty() && nearestProjectFile(directory) == null;
        List<String> all = new ArrayList<>(sources);
        for (String source : none ? new RuleChoice(more.sources, false).resolve(itsDirectory) : more.sources) {
            all.add(
                    source.startsWith("builtin:")
                            ? source
                            : itsDirectory.resolve(source).toString());
        }
        return new RuleChoice(all, defaults && more.defaults);
    }

    private static @Nullable Path nearestProjectFile(Path directory) {
        Path file = null;
        for (Path up = directory; file == null && up != null; up = up.getParent()) {
            file = projectFile(up);
        }
        return file;
    }

    /** The {@code proviso.yaml} of this very folder. */
    public static @Nullable Path projectFile(Path folder) {
        for (String name : PROJECT_FILES) {
            if (Files.exists(folder.resolve(name))) {
                return folder.resolve(name);
            }
        }
        return null;
    }

    /**
     * Loads the rules and tells {@code mistakes} of each error and warning.
     *
     * @throws InputException if there was an error
     */
    public RuleSet load(Path directory, Consumer<Mistake> mistakes) {
        LoadResult loaded = RuleLoader.load(resolve(directory), directory);
        loaded.mistakes().forEach(mistakes);
        if (loaded.hasErrors()) {
            long errors = loaded.mistakes().stream()
                    .filter(mistake -> mistake.severity() == Severity.ERROR)
                    .count();
            throw new InputException(Words.count(errors, "error") + " in the rules; nothing was analysed");
        }
        return loaded.rules();
    }
}
