package dev.proviso.cli.command;

import dev.proviso.cli.console.Console;
import dev.proviso.driver.input.SourceFinder;
import dev.proviso.driver.pipeline.Request;
import dev.proviso.driver.pipeline.RuleChoice;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.driver.report.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Warns of a command line that is valid but most likely not what was meant. These are no part of a report. */
record Hints(Request request, Console console) {

    /** The project file is looked for from the working directory, which surprises those who name a project's files. */
    void ofUnusedRules() {
        if (!request.rules().sources().isEmpty()) {
            return;
        }
        Set<Path> unused = new LinkedHashSet<>();
        for (Path path : places()) {
            Path file = null;
            for (Path up = path;
                    file == null && up != null && !console.directory().startsWith(up);
                    up = up.getParent()) {
                file = RuleChoice.projectFile(up);
            }
            Stream.ofNullable(file).forEach(unused::add);
        }
        if (!unused.isEmpty()) {
            String more = unused.size() == 1 ? "" : " (likewise " + Words.count(unused.size() - 1, "more file") + ")";
            console.warn("'" + name(unused.iterator().next()) + "' is not loaded" + more
                    + "; name it with --rules, or run from its folder");
        }
    }

    /** With a project file in use, those in folders below what is named are taken to be tests of rules. */
    private List<Path> places() {
        List<Path> named =
                request.sources().paths().stream().map(console::resolve).toList();
        if (!new RuleChoice(List.of(), false).resolve(console.directory()).isEmpty()) {
            return named;
        }
        SourceFinder finder = new SourceFinder();
        named.forEach(finder::add);
        return finder.files().stream().map(Path::getParent).distinct().toList();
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
