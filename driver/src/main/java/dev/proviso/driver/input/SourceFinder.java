package dev.proviso.driver.input;

import dev.proviso.driver.report.Gap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the C and C++ files of folders, in sorted order and each once, however symbolic links lead to it. */
public final class SourceFinder {
    private static final Set<String> SOURCES = Set.of("c", "cc", "cp", "cpp", "cxx", "c++");
    private static final Set<String> HEADERS = Set.of("h", "hh", "hpp", "hxx", "h++", "inc", "inl", "ipp", "tcc");
    private static final Set<String> PROBES = Set.of("CMakeFiles", "meson-private");

    private final Set<Path> seen = new HashSet<>();
    private final SortedSet<Path> files = new TreeSet<>();
    private final List<Gap> gaps = new ArrayList<>();

    public static boolean isSource(Path file) {
        return SOURCES.contains(extension(file));
    }

    public static boolean isHeader(Path file) {
        return HEADERS.contains(extension(file));
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** Adds a folder's sources, or a file whatever its name. */
    public void add(Path path) {
        // Links wait until the folders are done, so that a file goes by its own name where it has one.
        Deque<Path> links = new ArrayDeque<>();
        visit(path, links);
        while (!links.isEmpty()) {
            visit(links.remove(), links);
        }
    }

    public List<Path> files() {
        return List.copyOf(files);
    }

    /** What could not be read. */
    public List<Gap> gaps() {
        return gaps;
    }

    private void visit(Path path, Deque<Path> links) {
        try {
            if (!seen.add(path.toRealPath())) {
                return;
            }
            if (!Files.isDirectory(path)) {
                files.add(path);
                return;
            }
            for (Path child : children(path)) {
                if (!isWanted(child)) {
                    continue;
                }
                if (Files.isSymbolicLink(child)) {
                    links.add(child);
                } else {
                    visit(child, links);
                }
            }
        } catch (IOException e) {
            gaps.add(Gap.ofFile(Gap.Kind.UNREADABLE, path.toString(), "cannot be read: " + InputException.reason(e)));
        }
    }

    /** Hidden entries belong to tools, and build systems keep their own probes of the compiler. */
    private static boolean isWanted(Path child) {
        String name = String.valueOf(child.getFileName());
        return !name.startsWith(".") && (Files.isDirectory(child) ? !PROBES.contains(name) : isSource(child));
    }

    /** As {@link #children}, but none if the folder can't be read. */
    public static List<Path> entries(Path folder) {
        try {
            return children(folder);
        } catch (IOException e) {
            return List.of();
        }
    }

    /** A folder's entries, sorted. */
    public static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
