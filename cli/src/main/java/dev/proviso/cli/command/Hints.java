package dev.proviso.cli.command;

import dev.proviso.cli.console.Console;
import dev.proviso.driver.input.ProjectFiles;
import dev.proviso.driver.pipeline.ProjectSettings;
import dev.proviso.driver.pipeline.Request;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.driver.report.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;

/** Warns of a command line that is valid but most likely not what was meant. These are no part of a report. */
record Hints(Request request, Console console) {

    /** The project file is looked for from the working directory, which surprises those who name another project's files. */
    void ofUnusedRules() {
        ProjectSettings.leftOut(request).ifPresent(console::warn);
        if (!request.rules().sources().isEmpty()) {
            return;
        }
        Path own = ProjectFiles.of(console.directory());
        Path base = own == null ? console.directory() : own.resolveSibling("");
        for (Path file : request.sources().paths().stream()
                .map(console::resolve)
                .map(ProjectFiles::of)
                .distinct()
                .toList()) {
            if (file == null || base.startsWith(file.resolveSibling(""))) {
                continue;
            }
            if (!file.startsWith(base)) {
                console.warn("'" + name(file) + "' is not loaded; name it with --rules, or run from its folder");
            } else if (ProjectFiles.hasSettings(file)) {
                console.warn("the settings in '" + name(file) + "' count only for a run from its folder");
            }
        }
    }

    void ofUnusedDatabase(Report report) {
        if (request.sources().database() != null || report.count(Gap.Kind.MISSING_HEADER) == 0) {
            return;
        }
        Stream.concat(Stream.of("."), request.sources().paths().stream())
                .map(console::resolve)
                .flatMap(folder -> Stream.of(folder, folder.resolve("build")))
                .filter(folder -> Files.isRegularFile(folder.resolve("compile_commands.json")))
                .findFirst()
                .ifPresent(folder ->
                        console.warn("headers are missing; '-p " + name(folder) + "' takes the flags of the build"));
    }

    /** A finding is known by its file's name, so a baseline that was made from another folder matches nothing. */
    void ofForeignBaseline(Report report, Set<String> baselineFiles) {
        if (report.known() == 0
                && !report.results().isEmpty()
                && !baselineFiles.isEmpty()
                && baselineFiles.stream()
                        .noneMatch(file -> Files.exists(request.root().resolve(file)))) {
            console.warn("the baseline names " + Words.count(baselineFiles.size(), "file") + ", such as '"
                    + baselineFiles.iterator().next()
                    + "', and none is here; run from the folder where it was made, or name that with --source-root");
        }
    }

    private String name(Path path) {
        return new SourceRoot(console.directory()).name(path.toString());
    }
}
