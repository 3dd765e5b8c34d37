package dev.proviso.cli.authoring;

import com.google.gson.JsonPrimitive;
import dev.proviso.driver.input.SourceFinder;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings that fit the build in a folder.
 *
 * @param database null where the sources are named instead
 * @param advice how to get a database, or a better one; empty if there is one
 */
record BuildSurvey(
        @Nullable String database, List<String> sources, List<String> flags, List<String> exclude, String advice) {
    private static final String DATABASE = "compile_commands.json";
    private static final Set<String> FOREIGN = Set.of(
            "3rdparty",
            "deps",
            "extern",
            "external",
            "node_modules",
            "subprojects",
            "third-party",
            "third_party",
            "thirdparty",
            "vendor");
    private static final List<String> INCLUDES = List.of("include", "inc");

    /** Null if there is neither a build nor a source. */
    static @Nullable BuildSurvey of(Path folder) {
        List<Path> children = subfolders(folder);
        List<String> exclude = new ArrayList<>(children.stream()
                .map(child -> name(folder, child))
                .filter(FOREIGN::contains)
                .toList());
        Optional<Path> found = Stream.of(
                        List.of(folder),
                        children,
                        children.stream()
                                .flatMap(child -> subfolders(child).stream())
                                .toList())
                .flatMap(List::stream)
                .filter(place -> Files.isRegularFile(place.resolve(DATABASE)))
                .filter(place -> exclude.stream().noneMatch(name -> place.startsWith(folder.resolve(name))))
                .min(Comparator.comparingInt(Path::getNameCount).thenComparing(place -> !place.endsWith("build")));
        boolean cmake = Files.exists(folder.resolve("CMakeLists.txt"));
        if (cmake) {
            // What FetchContent downloads.
            exclude.add("_deps");
        }
        if (found.isPresent()) {
            return new BuildSurvey(name(folder, found.get()), List.of(), List.of(), exclude, "");
        }
        if (cmake) {
            return new BuildSurvey(
                    "build", List.of(), List.of(), exclude, "cmake -B build -DCMAKE_EXPORT_COMPILE_COMMANDS=ON");
        }
        if (Files.exists(folder.resolve("meson.build"))) {
            return new BuildSurvey("build", List.of(), List.of(), exclude, "meson setup build");
        }
        List<String> flags = INCLUDES.stream()
                .filter(name -> Files.isDirectory(folder.resolve(name)))
                .map(name -> "-I" + name)
                .toList();
        boolean make = Stream.of("Makefile", "makefile", "GNUmakefile", "Makefile.am", "configure")
                .anyMatch(name -> Files.exists(folder.resolve(name)));
        List<String> sources = sources(folder, children, exclude);
        return sources.isEmpty() ? null : new BuildSurvey(null, sources, flags, exclude, make ? "bear -- make" : "");
    }

    /** The subfolders that hold sources, or the whole folder if it has some of its own. */
    private static List<String> sources(Path folder, List<Path> children, List<String> exclude) {
        List<String> holders = new ArrayList<>();
        for (Path child : children) {
            SourceFinder finder = new SourceFinder();
            if (!exclude.contains(name(folder, child))) {
                finder.add(child);
            }
            if (!finder.files().isEmpty()) {
                holders.add(name(folder, child));
            }
        }
        return SourceFinder.entries(folder).stream().anyMatch(SourceFinder::isSource) ? List.of(".") : holders;
    }

    private static List<Path> subfolders(Path folder) {
        return SourceFinder.entries(folder).stream()
                .filter(child ->
                        Files.isDirectory(child) && !name(folder, child).startsWith("."))
                .toList();
    }

    private static String name(Path folder, Path path) {
        return path.equals(folder) ? "." : folder.relativize(path).toString().replace(File.separatorChar, '/');
    }

    BuildSurvey excluding(String file) {
        return new BuildSurvey(
                database,
                sources,
                flags,
                Stream.concat(exclude.stream(), Stream.of(file)).toList(),
                advice);
    }

    /** The {@code project} section. */
    String yaml() {
        StringBuilder text = new StringBuilder("project:\n");
        if (database != null) {
            text.append(line("  database: " + quoted(database), advice.isEmpty() ? "" : "made by: " + advice));
        } else {
            text.append(line(
                    "  sources: " + list(sources), advice.isEmpty() ? "" : "or, after '" + advice + "': database: ."));
        }
        text.append(flags.isEmpty() ? "" : line("  flags: " + list(flags), ""));
        text.append(exclude.isEmpty() ? "" : line("  exclude: " + list(exclude), ""));
        text.append(line("  # baseline: proviso-baseline.sarif", "made by: proviso check -o proviso-baseline.sarif"));
        return text.append(line("  # fail-on: warning", "the least severity that fails the run"))
                .toString();
    }

    private static String line(String setting, String comment) {
        return (comment.isEmpty() ? setting : setting + " ".repeat(Math.max(1, 40 - setting.length())) + "# " + comment)
                + "\n";
    }

    private static String list(List<String> items) {
        return items.stream().map(BuildSurvey::quoted).collect(Collectors.joining(", ", "[", "]"));
    }

    /** A JSON string is a YAML string too. */
    private static String quoted(String text) {
        boolean plain =
                text.matches("\\.|(-I)?[A-Za-z_][\\w./-]*") && !text.matches("(?i)null|true|false|yes|no|on|off|y|n");
        return plain ? text : new JsonPrimitive(text).toString();
    }
}
