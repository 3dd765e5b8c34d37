package dev.proviso.driver.pipeline;

import dev.proviso.driver.clang.ClangFlags;
import dev.proviso.driver.input.Excludes;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.input.Inputs;
import dev.proviso.driver.input.ProjectFiles;
import dev.proviso.driver.input.SourceChoice;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.driver.triage.Triage;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.load.RuleLoader;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Project;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Severity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code project} in the project's {@code proviso.yaml} says, for a run in some directory. What the user types wins. */
public final class ProjectSettings {
    private static final Project EMPTY =
            new Project(null, List.of(), List.of(), List.of(), null, null, null, new Place("", 0, 0));

    private final Path directory;
    private final Path folder;
    private final Project written;
    private final ClangFlags clang = new ClangFlags();
    private final List<String> flags;

    private ProjectSettings(Path directory, Path folder, Project written) {
        this.directory = directory;
        this.folder = folder;
        this.written = written;
        try {
            List<String> words =
                    written.flags().stream().flatMap(ProjectSettings::words).toList();
            this.flags = SourceChoice.anchored(clang.take(SourceChoice.expanded(words, folder)), folder);
        } catch (InputException e) {
            throw new InputException(written.place() + ": in 'flags': " + e.getMessage());
        }
    }

    /** An item is one word, but for a flag with its separate value, as in {@code -isystem vendor}. */
    private static Stream<String> words(String item) {
        return item.matches("-(I|D|U|x|isystem|iquote|idirafter|include|imacros|Xclang|analyzer-config)\\s.*")
                ? Stream.of(item.split("\\s+", 2))
                : Stream.of(item);
    }

    /** As if there were no settings. */
    public static ProjectSettings none(Path directory) {
        return new ProjectSettings(directory, directory, EMPTY);
    }

    /**
     * Those for a run in this directory. {@code errors} hears of the errors in their file.
     *
     * @throws InputException if there are any
     */
    public static ProjectSettings find(Path directory, Consumer<Mistake> errors) {
        Path file = ProjectFiles.of(directory);
        if (file == null || !ProjectFiles.hasSettings(file)) {
            return none(directory);
        }
        RuleSet rules = new RuleChoice(List.of(directory.relativize(file).toString()), true)
                .load(directory, mistake -> {
                    if (mistake.severity() == Severity.ERROR) {
                        errors.accept(mistake);
                    }
                });
        return new ProjectSettings(
                directory, file.resolveSibling(""), Objects.requireNonNullElse(rules.project(), EMPTY));
    }

    /** Only the flags, for a program that is not the project's build, such as a test of rules. */
    public ProjectSettings flagsOnly() {
        return new ProjectSettings(
                directory,
                folder,
                new Project(null, List.of(), written.flags(), List.of(), null, null, null, written.place()));
    }

    /** These, or only the flags while the build is not configured. */
    public ProjectSettings built() {
        String database = written.database();
        return database == null || Files.exists(folder.resolve(database)) ? this : flagsOnly();
    }

    /** What reports name files relative to, so that they are the same from every subfolder. */
    public Path root() {
        return folder;
    }

    public @Nullable String baseline() {
        String file = written.baseline();
        return file == null ? null : name(file);
    }

    public @Nullable String failOn() {
        return written.failOn();
    }

    public Confidence confidence() {
        String level = written.confidence();
        return level == null ? Triage.DEFAULT_CONFIDENCE : Confidence.valueOf(level.toUpperCase(Locale.ROOT));
    }

    /**
     * Completes a request with these settings and with the analyzer flags of its database.
     *
     * @param typed the user's own analyzer flags, which {@code request} does not reflect yet but for their rule files
     */
    public Request complete(Request request, ClangFlags typed, Consumer<String> warnings) {
        SourceChoice sources = sources(request.sources());
        ClangFlags all = Inputs.analyzerFlags(sources, directory);
        List<String> ruleFiles = new ArrayList<>(all.ruleFiles());
        ruleFiles.addAll(RuleChoice.anchored(clang.ruleFiles(), folder));
        all.overrideWith(clang);
        all.overrideWith(typed);
        all.warnings().forEach(warnings);
        Settings settings = new Settings(request.settings().disabled(), all.checkerOptions(), all.budgets());
        return new Request(
                request.directory(),
                request.root(),
                request.rules().adding(ruleFiles),
                sources,
                settings,
                request.shard());
    }

    /** Where the user names no sources and no database, the project's. Named paths choose among the project's database. */
    public SourceChoice sources(SourceChoice typed) {
        String database = typed.database();
        String own = written.database();
        if (database == null && own != null) {
            database = name(own);
            if (!Files.exists(directory.resolve(database))) {
                throw new InputException(written.place() + ": the database '" + own
                        + "' does not exist; configure the build first, or name another with -p");
            }
        }
        List<String> paths = typed.paths().isEmpty() && (typed.database() == null || own != null)
                ? written.sources().stream().map(this::name).toList()
                : typed.paths();
        // Of two include folders the first wins, and of any other two flags the last.
        List<String> all = new ArrayList<>();
        List<String> includes = new ArrayList<>();
        for (int i = 0; i < flags.size(); i++) {
            boolean include =
                    flags.get(i).equals("-I") || (i > 0 && flags.get(i - 1).equals("-I"));
            (include ? includes : all).add(flags.get(i));
        }
        all.addAll(typed.flags());
        all.addAll(includes);
        return new SourceChoice(paths, database, all, excludes(typed), typed.compiler(), typed.frontend());
    }

    /** A folder that the user names is analysed even if the project excludes it. */
    private List<String> excludes(SourceChoice typed) {
        List<String> all = new ArrayList<>(typed.excludes());
        for (String glob : written.exclude()) {
            String absolute = Excludes.from(folder, glob);
            Excludes one = new Excludes(List.of(absolute), directory);
            if (typed.paths().stream()
                    .noneMatch(path ->
                            one.matches(directory.resolve(path).normalize().toString()))) {
                all.add(absolute);
            }
        }
        return all;
    }

    private String name(String path) {
        return new SourceRoot(directory).name(folder.resolve(path).normalize().toString());
    }

    /** Says so if the project's file has rules, and those of a request leave them out. */
    public static Optional<String> leftOut(Request request) {
        Path directory = request.directory();
        Path file = ProjectFiles.of(directory);
        RuleChoice rules = request.rules();
        if (file == null || rules.sources().isEmpty() || rules.names(file, directory) || !ProjectFiles.hasRules(file)) {
            return Optional.empty();
        }
        List<String> contents =
                RuleLoader.load(rules.resolve(directory), directory).rules().contents();
        boolean included = IntStream.range(0, contents.size() / 2)
                .mapToObj(i -> contents.get(2 * i))
                .anyMatch(name -> new RuleChoice(List.of(name), false).names(file, directory));
        String name = directory.relativize(file).toString();
        return included
                ? Optional.empty()
                : Optional.of("the rules of '" + name + "' are not loaded, since others are named; add '--rules " + name
                        + "' to keep them");
    }
}
