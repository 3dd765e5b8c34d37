package dev.proviso.driver.change;

import dev.proviso.driver.report.SourceRoot;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;

/**
 * A working tree as it was at a revision, in a temporary folder. What git does not know of, such as generated headers, is
 * there as it is now. Files that are the same are links to the working tree's; folders are real, so that {@code ..} stays
 * within the mirror.
 */
final class Mirror implements AutoCloseable {
    private final Path top;
    private final Path folder;
    private final Thread cleaner;

    /** {@code top} is the working tree's real path. */
    Mirror(Path top) throws IOException {
        this.top = top;
        this.folder = Files.createTempDirectory("proviso-base").toRealPath();
        this.cleaner = new Thread(() -> remove(folder.toFile()));
        Runtime.getRuntime().addShutdownHook(cleaner);
    }

    Path top() {
        return top;
    }

    Path folder() {
        return folder;
    }

    boolean holds(Path path) {
        return !of(path).equals(path);
    }

    /** The counterpart of a path in the working tree; any other stays as it is. */
    Path of(Path path) {
        Path inside = path.normalize().startsWith(top) ? path.normalize() : SourceRoot.real(path);
        return inside.startsWith(top) ? folder.resolve(top.relativize(inside)) : path;
    }

    void fill(Difference difference) throws IOException {
        for (Map.Entry<Path, byte[]> file : difference.files.entrySet()) {
            Files.write(prepared(file.getKey()), file.getValue(), StandardOpenOption.CREATE_NEW);
        }
        Map<Path, Path> links = new HashMap<>();
        difference.links.forEach((link, target) -> links.put(link, Path.of(target)));
        Files.walkFileTree(top, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path dir, BasicFileAttributes attributes) throws IOException {
                if (dir.endsWith(".git")
                        || dir.equals(folder)
                        || difference.files.containsKey(dir)
                        || links.containsKey(dir)) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                Files.createDirectories(of(dir));
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                boolean taken = links.containsKey(file) || Files.exists(of(file), LinkOption.NOFOLLOW_LINKS);
                if (!taken && !difference.added.contains(file)) {
                    if (attributes.isSymbolicLink()) {
                        links.put(file, Files.readSymbolicLink(file));
                    } else if (attributes.isRegularFile()) {
                        link(of(file), file);
                    }
                }
                return FileVisitResult.CONTINUE;
            }

            /** The analysis reports what it can't read, if it needs it. */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                return FileVisitResult.CONTINUE;
            }
        });
        // Last, and after all their folders, so that nothing is ever written through one.
        for (Path link : links.keySet()) {
            prepared(link);
        }
        for (Map.Entry<Path, Path> link : links.entrySet()) {
            Path target = link.getKey().resolveSibling(link.getValue()).normalize();
            Files.createSymbolicLink(of(link.getKey()), of(target));
        }
    }

    private Path prepared(Path file) throws IOException {
        Files.createDirectories(of(file).getParent());
        return of(file);
    }

    /** Windows allows symbolic links only to some users. */
    private static void link(Path link, Path file) throws IOException {
        try {
            Files.createSymbolicLink(link, file);
        } catch (IOException | UnsupportedOperationException e) {
            Files.copy(file, link);
        }
    }

    @Override
    public void close() {
        remove(folder.toFile());
        Runtime.getRuntime().removeShutdownHook(cleaner);
    }

    /** Follows no link. What can't be removed stays among the temporary files. */
    private static void remove(File file) {
        File[] children = Files.isDirectory(file.toPath(), LinkOption.NOFOLLOW_LINKS) ? file.listFiles() : null;
        for (File child : children == null ? new File[0] : children) {
            remove(child);
        }
        boolean unused = file.delete();
    }
}
