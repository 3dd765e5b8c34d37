package dev.proviso.driver.change;

import dev.proviso.driver.input.SourceFinder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How a revision differs from the working tree. Paths are absolute. */
final class Difference {
    private static final Pattern IN_TREE = Pattern.compile("(\\d+) \\w+ (\\w+) +(\\S+)\t([^\0]+)\0");
    private static final Pattern IN_INDEX =
            Pattern.compile("\\d+ (\\w+) \\d\t([^\0]+)\0(?:  ctime: (\\d+):(\\d+)\n  mtime: (\\d+):(\\d+)\n)?");
    /** Larger than any source that is read. */
    private static final long LARGEST = 64L << 20;

    private static final int BATCH = 500;

    /** What the files held that have changed or gone. */
    final Map<Path, byte[]> files = new LinkedHashMap<>();
    /** Likewise, where the symbolic links led. */
    final Map<Path, String> links = new LinkedHashMap<>();
    /** The files that it lacked: those that git tracks now, and the sources that git does not ignore. */
    final Set<Path> added = new HashSet<>();

    /** {@code git} is at the top of its working tree. */
    void read(Git git, String commit) throws IOException {
        Map<Path, String> untouched = index(git);
        for (String name :
                git.text("ls-files", "-z", "--others", "--exclude-standard").split("\0", -1)) {
            if (!name.isEmpty() && SourceFinder.isSource(Path.of(name))) {
                added.add(git.folder().resolve(name));
            }
        }
        Map<Path, String> wanted = new LinkedHashMap<>();
        Set<Path> areLinks = new HashSet<>();
        Matcher entry = IN_TREE.matcher(git.text("ls-tree", "-r", "-l", "-z", "--full-tree", commit));
        while (entry.find()) {
            Path path = git.folder().resolve(entry.group(4));
            if (!path.normalize().equals(path) || !path.startsWith(git.folder())) {
                throw new Git.Refusal("the revision holds the path '" + entry.group(4) + "', which leaves its tree");
            }
            added.remove(path);
            if (entry.group(1).equals("160000")) {
                if (Files.exists(path.resolve(".git")) && path.toRealPath().equals(path)) {
                    read(git.in(path), entry.group(2));
                }
            } else if (!entry.group(2).equals(untouched.get(path)) && !isHuge(entry.group(3))) {
                wanted.put(path, entry.group(2));
                if (entry.group(1).equals("120000")) {
                    areLinks.add(path);
                }
            }
        }
        fetch(git, wanted, areLinks);
    }

    private static boolean isHuge(String size) {
        return size.matches("\\d{1,18}") && Long.parseLong(size) > LARGEST;
    }

    /** Counts all tracked files as added, and gives the objects of those that are as the index last saw them. */
    private Map<Path, String> index(Git git) throws IOException {
        Path index = git.folder()
                .resolve(git.text("rev-parse", "--git-path", "index").replaceFirst("\n$", ""));
        Instant written = Files.exists(index) ? Files.getLastModifiedTime(index).toInstant() : Instant.MIN;
        Map<Path, String> untouched = new HashMap<>();
        Matcher entry = IN_INDEX.matcher(git.text("ls-files", "-z", "--stage", "--debug"));
        while (entry.find()) {
            Path path = git.folder().resolve(entry.group(2));
            added.add(path);
            if (entry.group(3) != null && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                Instant modified = time(entry.group(5), entry.group(6));
                BasicFileAttributes now =
                        Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                // A file that was written in the same tick as the index may have changed unseen.
                if (modified.isBefore(written)
                        && modified.equals(now.lastModifiedTime().toInstant())
                        && hasStatusOf(path, time(entry.group(3), entry.group(4)))) {
                    untouched.put(path, entry.group(1));
                }
            }
        }
        return untouched;
    }

    private static Instant time(String seconds, String nanos) {
        return Instant.ofEpochSecond(Long.parseLong(seconds), Long.parseLong(nanos));
    }

    /** Some tools put a file's time back after an edit; the time of its status can't be. */
    private static boolean hasStatusOf(Path path, Instant changed) throws IOException {
        return !path.getFileSystem().supportedFileAttributeViews().contains("unix")
                || FileTime.from(changed).equals(Files.getAttribute(path, "unix:ctime", LinkOption.NOFOLLOW_LINKS));
    }

    private void fetch(Git git, Map<Path, String> wanted, Set<Path> areLinks) throws IOException {
        List<Path> paths = List.copyOf(wanted.keySet());
        for (int first = 0; first < paths.size(); first += BATCH) {
            List<Path> batch = paths.subList(first, Math.min(paths.size(), first + BATCH));
            byte[] answer = git.run(
                    batch.stream().map(path -> wanted.get(path) + "\n").collect(Collectors.joining()),
                    "cat-file",
                    "--batch");
            int at = 0;
            for (Path path : batch) {
                int start = at;
                while (answer[at] != '\n') {
                    at++;
                }
                String[] head = new String(answer, start, at - start, StandardCharsets.UTF_8).split(" ", -1);
                if (head.length != 3) {
                    throw new Git.Refusal(
                            "the clone lacks the revision's '" + git.folder().relativize(path) + "'");
                }
                byte[] content = Arrays.copyOfRange(answer, at + 1, at + 1 + Integer.parseInt(head[2]));
                at += content.length + 2;
                if (areLinks.contains(path)) {
                    links.put(path, new String(content, StandardCharsets.UTF_8));
                } else if (!holds(path, content)) {
                    files.put(path, content);
                }
            }
        }
    }

    private static boolean holds(Path file, byte[] content) throws IOException {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && Files.isReadable(file)
                && Files.size(file) == content.length
                && Arrays.equals(Files.readAllBytes(file), content);
    }
}
