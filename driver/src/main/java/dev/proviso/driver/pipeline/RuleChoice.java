package dev.proviso.driver.pipeline;

import dev.proviso.driver.input.InputException;
import dev.proviso.driver.input.Inputs;
import dev.proviso.driver.input.ProjectFiles;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.driver.report.Words;
import dev.proviso.rules.load.LoadResult;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.load.RuleLoader;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Severity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules as the user named them.
 *
 * @param sources files, folders and packs; if there are none, the project's {@code proviso.yaml} is used
 * @param defaults whether the default packs come first
 * @param added files that settings and builds name, which don't stand in for the project's
 * @param folders the {@code proviso.yaml} files of subfolders, each of which speaks only of its own
 */
public record RuleChoice(List<String> sources, boolean defaults, List<String> added, List<String> folders) {
    public RuleChoice(List<String> sources, boolean defaults) {
        this(sources, defaults, List.of(), List.of());
    }

    /** All that is to be loaded for the whole program, in order. */
    public List<String> resolve(Path directory) {
        List<String> all = new ArrayList<>(defaults ? RuleLoader.DEFAULT_PACKS : List.of());
        all.addAll(sources);
        Path file = sources.isEmpty() ? ProjectFiles.of(directory) : null;
        if (file != null) {
            all.add(directory.relativize(file).toString());
        }
        all.addAll(added);
        return all;
    }

    /** Adds the files of the inputs' subfolders, unless other rules stand in for the project's. */
    public RuleChoice withFolders(Inputs inputs, Path directory) {
        Path project = ProjectFiles.of(directory);
        if (!sources.isEmpty() && (project == null || !names(project, directory))) {
            return this;
        }
        List<String> files =
                ProjectFiles.below(project == null ? directory : project.resolveSibling(""), inputs).stream()
                        .map(file -> directory.relativize(file).toString())
                        .toList();
        return new RuleChoice(sources, defaults, added, files);
    }

    /** Whether one of the sources is this file, or its folder. */
    boolean names(Path file, Path directory) {
        return sources.stream()
                .filter(source -> !source.startsWith("builtin:"))
                .map(source -> SourceRoot.real(directory.resolve(source)))
                .anyMatch(path ->
                        path.equals(SourceRoot.real(file)) || path.equals(SourceRoot.real(file.resolveSibling(""))));
    }

    RuleChoice adding(List<String> files) {
        return new RuleChoice(
                sources, defaults, Stream.concat(added.stream(), files.stream()).toList(), folders);
    }

    /** Adds a choice that was made in {@code itsDirectory}, whose project file serves if there is nothing else. */
    RuleChoice with(Path directory, RuleChoice more, Path itsDirectory) {
        boolean none = sources.isEmpty() && ProjectFiles.of(directory) == null;
        List<String> all = new ArrayList<>(sources);
        all.addAll(anchored(
                none ? new RuleChoice(more.sources, false).resolve(itsDirectory) : more.sources, itsDirectory));
        return new RuleChoice(all, defaults && more.defaults, added, folders);
    }

    static List<String> anchored(List<String> sources, Path directory) {
        return sources.stream()
                .map(source -> source.startsWith("builtin:")
                        ? source
                        : directory.resolve(source).toString())
                .toList();
    }

    /** The {@code proviso.yaml} of this very folder. */
    public static @Nullable Path projectFile(Path folder) {
        return ProjectFiles.in(folder);
    }

    /**
     * Loads the rules and tells {@code mistakes} of each error and warning.
     *
     * @throws InputException if there was an error
     */
    public RuleSet load(Path directory, Consumer<Mistake> mistakes) {
        LoadResult loaded = RuleLoader.load(resolve(directory), folders, directory, Map.of());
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
