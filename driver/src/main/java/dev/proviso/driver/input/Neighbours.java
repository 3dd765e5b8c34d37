package dev.proviso.driver.input;

import dev.proviso.driver.report.Extent;
import dev.proviso.frontend.source.CompileJob;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Without a build to tell, a source that is left out may belong to the program if it lies near those that are named. */
final class Neighbours {
    private Neighbours() {}

    static Extent extent(List<CompileJob> jobs, List<Path> named, Path directory, Excludes excludes) {
        Set<Path> analysed = jobs.stream().map(CompileJob::file).collect(Collectors.toSet());
        Set<Path> near = new HashSet<>();
        for (Path folder : named.stream()
                .map(Path::getParent)
                .filter(Objects::nonNull)
                .distinct()
                .toList()) {
            if (folder.startsWith(directory)) {
                near.add(folder);
                SourceFinder.entries(folder).stream().filter(Files::isDirectory).forEach(near::add);
            }
        }
        analysed.stream().map(Path::getParent).filter(Objects::nonNull).forEach(near::add);
        boolean more = near.stream()
                .flatMap(folder -> SourceFinder.entries(folder).stream())
                .anyMatch(file ->
                        SourceFinder.isSource(file) && !analysed.contains(file) && !excludes.matches(file.toString()));
        return more ? Extent.PERHAPS_PART : Extent.WHOLE;
    }
}
