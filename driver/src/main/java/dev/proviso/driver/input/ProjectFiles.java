package dev.proviso.driver.input;

import dev.proviso.frontend.source.CompileJob;
import dev.proviso.rules.document.Decoding;
import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Limits;
import dev.proviso.rules.document.Node;
import dev.proviso.rules.document.YamlReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the project's {@code proviso.yaml}, and those of its subfolders. */
public final class ProjectFiles {
    private static final List<String> NAMES = List.of("proviso.yaml", "proviso.yml");
    private static final String SETTINGS = "project";

    private ProjectFiles() {}

    /** The one of this very folder. */
    public static @Nullable Path in(Path folder) {
        return NAMES.stream()
                .map(folder::resolve)
                .filter(Files::exists)
                .findFirst()
                .orElse(null);
    }

    /** In this folder or above: the nearest that has settings, or else the nearest. */
    public static @Nullable Path of(Path directory) {
        Path nearest = null;
        for (Path up = directory; up != null; up = up.getParent()) {
            Path file = in(up);
            if (file != null && hasSettings(file)) {
                return file;
            }
            nearest = nearest == null ? file : nearest;
        }
        return nearest;
    }

    public static boolean hasSettings(Path file) {
        String text = text(file);
        if (!text.contains(SETTINGS)) {
            return false;
        }
        // Settings in a file whose syntax is broken must lead to its errors, and not be passed over.
        List<String> keys = keys(text);
        return keys.isEmpty()
                ? text.lines().anyMatch(line -> line.startsWith(SETTINGS + ":"))
                : keys.contains(SETTINGS);
    }

    /** Whether it holds more than settings. */
    public static boolean hasRules(Path file) {
        return !Set.of(SETTINGS, "version", "$schema").containsAll(keys(text(file)));
    }

    private static List<String> keys(String text) {
        return YamlReader.read("", text, new Diagnostics()).stream()
                .flatMap(document -> document instanceof Node.Mapping top ? top.pairs().stream() : Stream.empty())
                .map(pair -> pair.key().text())
                .toList();
    }

    /** Empty if it can't be read, which loading it reports. */
    private static String text(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Decoding.decode(in.readNBytes(Limits.FILE_BYTES));
        } catch (IOException e) {
            return "";
        }
    }

    /** Those below {@code base} that speak of the inputs, sorted so that a folder's comes before its subfolders'. */
    public static List<Path> below(Path base, Inputs inputs) {
        SortedSet<Path> folders = new TreeSet<>();
        for (CompileJob job : inputs.jobs()) {
            Path up = job.file().getParent();
            while (up != null && up.startsWith(base) && folders.add(up)) {
                up = up.getParent();
            }
        }
        if (in(base) != null) {
            addHeaderFolders(base, inputs.excludes(), folders);
        }
        folders.remove(base);
        return folders.stream().flatMap(folder -> Stream.ofNullable(in(folder))).toList();
    }

    /**
     * Any source may include a library of headers alone. A folder with sources that are no input is another program,
     * often a test of rules.
     */
    private static Content addHeaderFolders(Path folder, Excludes excludes, Set<Path> found) {
        Content content = Content.NOTHING;
        boolean hasFile = false;
        for (Path child : SourceFinder.entries(folder)) {
            String name = String.valueOf(child.getFileName());
            Content own = SourceFinder.isSource(child)
                    ? Content.SOURCES
                    : SourceFinder.isHeader(child) ? Content.HEADERS : Content.NOTHING;
            if (own == Content.NOTHING
                    && !name.startsWith(".")
                    && Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)
                    && !excludes.matches(child.toString())) {
                own = addHeaderFolders(child, excludes, found);
            }
            hasFile |= NAMES.contains(name);
            content = own.compareTo(content) > 0 ? own : content;
        }
        if (hasFile && content == Content.HEADERS) {
            found.add(folder);
        }
        return content;
    }

    /** The most that a folder holds at any depth. */
    private enum Content {
        NOTHING,
        HEADERS,
        SOURCES
    }
}
