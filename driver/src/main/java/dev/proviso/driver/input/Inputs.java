package dev.proviso.driver.input;

import dev.proviso.driver.clang.AnalyzerFlag;
import dev.proviso.driver.clang.BuildFlags;
import dev.proviso.driver.clang.ClangFlags;
import dev.proviso.driver.report.Extent;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.driver.report.Words;
import dev.proviso.frontend.Choice;
import dev.proviso.frontend.source.CompileJob;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files to parse, sorted by path.
 *
 * @param gaps what was named but can't be analysed
 * @param extent how much of the program these files are
 * @param trees the folders whose programs must never be run
 */
public record Inputs(
        List<CompileJob> jobs,
        List<Gap> gaps,
        List<Path> trees,
        @Nullable String compiler,
        Excludes excludes,
        int excludedFiles,
        Extent extent,
        Choice frontend) {

    /**
     * Finds the files and their flags.
     *
     * @throws InputException if nothing is named, or the database can't be read
     */
    public static Inputs collect(SourceChoice choice, Path directory) {
        if (choice.paths().isEmpty() && choice.database() == null) {
            throw new InputException("nothing to analyse: name files or folders, or a compilation database with -p"
                    + "; 'proviso init' keeps them in proviso.yaml");
        }
        List<String> flags = SourceChoice.expanded(choice.flags(), directory);
        List<Path> named = choice.paths().stream()
                .map(path -> directory.resolve(path).normalize())
                .toList();
        Excludes excludes = new Excludes(choice.excludes(), directory);
        Set<Path> excluded = new HashSet<>();
        Predicate<Path> kept = file -> {
            if (excludes.matches(file.toString())) {
                excluded.add(file);
            }
            return !excluded.contains(file);
        };
        List<CompileJob> jobs = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        List<Path> places = new ArrayList<>(named);
        places.add(directory);

        List<Path> loose = named;
        Extent extent = null;
        if (choice.database() != null) {
            List<Path> parts = named.stream().map(SourceRoot::real).toList();
            Set<Path> listed = new HashSet<>();
            CompileDatabase database = new CompileDatabase(directory, choice.database(), file -> {
                Path real = SourceRoot.real(file);
                listed.add(real);
                return (parts.isEmpty() || parts.stream().anyMatch(real::startsWith)) && kept.test(file);
            });
            List<String> anchored = SourceChoice.anchored(flags, directory);
            for (CompileJob job : database.jobs()) {
                List<String> all = Stream.concat(
                                AnalyzerFlag.separate(job.flags(), flag -> {}).stream(), anchored.stream())
                        .toList();
                jobs.add(new CompileJob(job.file(), job.directory(), all, job.compiler()));
            }
            gaps.addAll(database.gaps());
            places.add(database.folder());
            loose = unlisted(named, listed, gaps);
            boolean all = parts.isEmpty()
                    || listed.stream()
                            .allMatch(file ->
                                    parts.stream().anyMatch(file::startsWith) || excludes.matches(file.toString()));
            extent = all ? Extent.WHOLE : Extent.PART;
        }
        SourceFinder finder = new SourceFinder();
        loose.forEach(finder::add);
        finder.files().stream().filter(kept).forEach(file -> jobs.add(new CompileJob(file, directory, flags, null)));
        finder.gaps().stream()
                .filter(gap -> !excludes.matches(gap.location().file()))
                .forEach(gaps::add);

        jobs.sort(Comparator.comparing(CompileJob::file));
        jobs.forEach(job -> places.add(job.file()));
        return new Inputs(
                jobs,
                gaps,
                trees(places),
                choice.compiler(),
                excludes,
                excluded.size(),
                extent != null ? extent : Neighbours.extent(jobs, named, directory, excludes),
                choice.frontend());
    }

    /**
     * Stops a run that has no file to parse.
     *
     * @throws InputException with the reason
     */
    public void requireJobs(SourceRoot root) {
        if (!jobs.isEmpty()) {
            return;
        }
        String reason = excludedFiles > 0 ? "every file is excluded" : "no C or C++ source file was found";
        if (!gaps.isEmpty()) {
            Gap gap = root.name(gaps.get(0));
            reason = Words.place(gap.location()) + ": " + gap.message()
                    + (gaps.size() > 1 ? " (and " + (gaps.size() - 1) + " more)" : "");
        }
        throw new InputException("nothing to analyse: " + reason);
    }

    /** The analyzer flags inside the chosen database. Few hold any, so it is parsed only if its text does. */
    public static ClangFlags analyzerFlags(SourceChoice choice, Path directory) {
        String database = choice.database();
        if (database == null) {
            return new ClangFlags();
        }
        Path given = directory.resolve(database);
        String text = new SourceRoot(directory)
                .utf8((Files.isDirectory(given) ? given.resolve("compile_commands.json") : given).toString());
        boolean any = text.contains("-analyze") || text.contains("-Xanalyzer");
        return any ? BuildFlags.of(new CompileDatabase(directory, database, file -> true).jobs()) : new ClangFlags();
    }

    /** Says what the database lacks, and gives the files among that. */
    private static List<Path> unlisted(List<Path> named, Set<Path> listed, List<Gap> gaps) {
        List<Path> files = new ArrayList<>();
        for (Path path : named) {
            Path real = SourceRoot.real(path);
            if (listed.stream().anyMatch(file -> file.startsWith(real))) {
                continue;
            }
            if (Files.isDirectory(path)) {
                gaps.add(Gap.ofFile(
                        Gap.Kind.UNREADABLE, path.toString(), "the compilation database lists no file here"));
                continue;
            }
            files.add(path);
            if (Files.exists(path)) {
                String message = "not in the compilation database; analysed without the build's flags";
                gaps.add(Gap.ofFile(Gap.Kind.NOTICE, path.toString(), message));
            }
        }
        return files;
    }

    /** The folder of each place, and the repository around it. The file system's root is nobody's project. */
    private static List<Path> trees(List<Path> places) {
        SortedSet<Path> trees = new TreeSet<>();
        Set<Path> asked = new HashSet<>();
        for (Path place : places) {
            Path folder = Files.isDirectory(place) ? place : place.getParent();
            for (Path up = folder; up != null && up.getParent() != null; up = up.getParent()) {
                boolean first = asked.add(up);
                if (up.equals(folder) || (first && Files.exists(up.resolve(".git")))) {
                    trees.add(up);
                }
            }
        }
        return List.copyOf(trees);
    }
}
