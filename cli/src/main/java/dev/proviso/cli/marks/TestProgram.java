package dev.proviso.cli.marks;

import dev.proviso.driver.input.InputException;
import dev.proviso.driver.input.SourceFinder;
import dev.proviso.driver.pipeline.RuleChoice;
import dev.proviso.driver.report.Gap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Sources that are tested together: those of a folder with rules or arguments of its own, or else one file.
 *
 * @param path that folder, or the file
 */
public record TestProgram(Path path, Path folder, List<Path> sources) {
    static final String RULES = "rules.yaml";
    static final String ARGS = "args";

    /**
     * The programs among these files and folders, sorted by path.
     *
     * @throws InputException if something can't be read, or there is no source
     */
    public static List<TestProgram> find(List<Path> paths) {
        SourceFinder finder = new SourceFinder();
        paths.forEach(finder::add);
        if (!finder.gaps().isEmpty()) {
            Gap gap = finder.gaps().get(0);
            throw new InputException("'" + gap.location().file() + "' " + gap.message());
        }
        if (finder.files().isEmpty()) {
            throw new InputException("nothing to test: there is no C or C++ source there");
        }
        SortedMap<Path, TestProgram> programs = new TreeMap<>();
        for (Path file : finder.files()) {
            Path folder = Objects.requireNonNull(file.getParent());
            programs.computeIfAbsent(
                            isProgram(folder) ? folder : file, path -> new TestProgram(path, folder, new ArrayList<>()))
                    .sources
                    .add(file);
        }
        return List.copyOf(programs.values());
    }

    private static boolean isProgram(Path folder) {
        return Files.isRegularFile(folder.resolve(RULES))
                || Files.isRegularFile(folder.resolve(ARGS))
                || RuleChoice.projectFile(folder) != null;
    }

    /** Its one source, which tells more than a folder's name, or else its folder. */
    Path shownAs() {
        return sources.size() == 1 ? sources.get(0) : path;
    }

    /** The files whose marks count: the sources, and the headers beside them if the folder is one program. */
    List<Path> markedFiles() throws IOException {
        List<Path> files = new ArrayList<>(sources);
        if (path.equals(folder)) {
            SourceFinder.children(folder).stream()
                    .filter(SourceFinder::isHeader)
                    .forEach(files::add);
        }
        return files;
    }
}
