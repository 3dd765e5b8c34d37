package dev.proviso.rules.load;

import dev.proviso.rules.document.Limits;
import dev.proviso.rules.document.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a rule file's text comes from.
 *
 * @param name what places call it
 * @param path null for a bundled file
 */
record Origin(String name, @Nullable Path path) {
    static final String BUILTIN = "builtin:";
    static final String PACK_FOLDER = "/dev/proviso/configs/";

    private static final List<String> PACK_NAMES = List.of(
            "c", "posix", "cxx", "strict", "sqlite", "openssl", "glib", "curl", "cpython", "zlib", "libpq", "win32",
            "linux");

    static Origin of(String source, Path workingDirectory) throws IOException {
        if (source.startsWith(BUILTIN)) {
            return bundled("", source.substring(BUILTIN.length()));
        }
        try {
            return new Origin(source, workingDirectory.resolve(source));
        } catch (InvalidPathException e) {
            throw new IOException("this is not a valid path", e);
        }
    }

    private static Origin bundled(String folder, String relative) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : (folder + relative).split("/", -1)) {
            if (part.equals("..")) {
                parts.pollLast();
            } else if (!part.equals(".") && !part.isEmpty()) {
                parts.add(part);
            }
        }
        String name = String.join("/", parts);
        return new Origin(BUILTIN + (name.endsWith(".yaml") ? name : name + ".yaml"), null);
    }

    /** What an {@code include} in this file names. */
    Origin include(String target) throws IOException {
        if (target.startsWith(BUILTIN)) {
            return bundled("", target.substring(BUILTIN.length()));
        }
        if (path == null) {
            return bundled(
                    name.substring(BUILTIN.length(), Math.max(BUILTIN.length(), name.lastIndexOf('/') + 1)), target);
        }
        try {
            String portable = target.replace('\\', '/');
            return new Origin(
                    Path.of(name).resolveSibling(portable).normalize().toString(), path.resolveSibling(portable));
        } catch (InvalidPathException e) {
            throw new IOException("this is not a valid path", e);
        }
    }

    /** The same for every way to name one file. */
    String identity() {
        try {
            return path == null ? name : path.toRealPath().toString();
        } catch (IOException absent) {
            return String.valueOf(path);
        }
    }

    boolean isFolder() {
        return path != null && Files.isDirectory(path);
    }

    /** The rule files in this folder and below it, by name. */
    List<Origin> files() throws IOException {
        Path folder = Objects.requireNonNull(path);
        List<Origin> files = new ArrayList<>();
        for (Path child : children(folder)) {
            String file = String.valueOf(child.getFileName());
            Origin origin = new Origin(Path.of(name).resolve(file).normalize().toString(), child);
            if (file.startsWith(".")) {
                continue;
            }
            if (origin.isFolder()) {
                files.addAll(Files.isSymbolicLink(child) ? List.of() : origin.files());
            } else if (isRuleFile(file.toLowerCase(Locale.ROOT))) {
                files.add(origin);
            }
        }
        return files;
    }

    private static boolean isRuleFile(String file) {
        boolean json =
                file.endsWith(".json") && !file.endsWith(".schema.json") && !file.equals("compile_commands.json");
        return json || file.endsWith(".yaml") || file.endsWith(".yml");
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }

    /** Throws with the cause in words. */
    byte[] bytes() throws IOException {
        try (InputStream in = open()) {
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes.length > Limits.FILE_BYTES) {
                throw new IOException(
                        "it is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB; split it up");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new IOException("there is no such file" + nearestFile(), e);
        } catch (AccessDeniedException e) {
            throw new IOException("permission denied", e);
        }
    }

    private InputStream open() throws IOException {
        if (path != null) {
            return Files.newInputStream(path);
        }
        String resource = name.substring(BUILTIN.length());
        InputStream in = Origin.class.getResourceAsStream(PACK_FOLDER + resource);
        if (in == null) {
            List<String> packs = PACK_NAMES.stream().map(pack -> BUILTIN + pack).toList();
            String near = Spelling.nearest(
                    resource.replace(".yaml", "").replace("++", "xx").replace("cpp", "cxx") + " ", PACK_NAMES);
            throw new IOException("there is no such pack; "
                    + (near != null
                            ? "did you mean '" + BUILTIN + near + "'?"
                            : "the packs are " + String.join(", ", packs)));
        }
        return in;
    }

    private String nearestFile() throws IOException {
        Path file = Objects.requireNonNull(path).toAbsolutePath();
        Path folder = file.getParent();
        if (PACK_NAMES.contains(String.valueOf(file.getFileName()))) {
            return "; did you mean '" + BUILTIN + file.getFileName() + "'?";
        }
        if (folder == null || !Files.isDirectory(folder)) {
            return "";
        }
        List<String> names = children(folder).stream()
                .map(child -> String.valueOf(child.getFileName()))
                .toList();
        String near = Spelling.nearest(String.valueOf(file.getFileName()), names);
        return near == null ? "" : "; did you mean '" + near + "'?";
    }
}
