package dev.proviso.driver.input;

import java.io.File;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;

/**
 * The globs of {@code --exclude}. One matches a file or any folder above it, at any depth of the way there from the
 * working directory. One that begins with {@code ./} or {@code ../} starts at that directory, and an absolute one at the
 * root.
 */
public final class Excludes {
    private record Glob(PathMatcher matcher, boolean absolute, boolean anchored) {}

    private final Path directory;
    private final List<Glob> globs = new ArrayList<>();

    public Excludes(List<String> patterns, Path directory) {
        this.directory = directory;
        patterns.forEach(pattern -> globs.add(compile(pattern)));
    }

    /** A glob that means from anywhere what {@code glob} means in {@code folder}. */
    public static String from(Path folder, String glob) {
        String rest = glob.replace(File.separatorChar, '/');
        if (rest.startsWith("/") || rest.matches("[A-Za-z]:/.*")) {
            return rest;
        }
        boolean anchored = rest.startsWith("./") || rest.startsWith("../");
        rest = rest.replaceFirst("^(\\./|\\*\\*?/)", "");
        Path start = folder;
        for (; rest.startsWith("../"); rest = rest.substring("../".length())) {
            start = Objects.requireNonNullElse(start.getParent(), start);
        }
        String literal = start.toString().replace(File.separatorChar, '/').replaceAll("[*?\\[{]", "[$0]");
        return literal.replaceFirst("/$", "") + (anchored ? "/" : "/**/") + rest;
    }

    private static Glob compile(String text) {
        String glob = text.replace(File.separatorChar, '/');
        boolean absolute = glob.startsWith("/") || glob.matches("[A-Za-z]:/.*");
        boolean anchored = absolute || glob.startsWith("./") || glob.startsWith("../");
        // The folders that a leading '*/' stands for may be none, as for '**/'.
        glob = glob.replaceFirst("^(\\./|\\*\\*?/)", "").replaceFirst("(?<=.)/+$", "");
        try {
            String syntax = "glob:" + glob.replace("/**/", "{/,/**/}");
            return new Glob(FileSystems.getDefault().getPathMatcher(syntax), absolute, anchored);
        } catch (PatternSyntaxException e) {
            throw new InputException("--exclude '" + text + "' is not a glob: " + e.getDescription());
        }
    }

    /** {@code file} is absolute. */
    public boolean matches(String file) {
        if (globs.isEmpty()) {
            return false;
        }
        Path path;
        try {
            path = directory.resolve(file);
        } catch (InvalidPathException e) {
            return false;
        }
        Path relative = Objects.equals(path.getRoot(), directory.getRoot()) ? directory.relativize(path) : path;
        for (Glob glob : globs) {
            if (matches(glob, glob.absolute ? path : relative)) {
                return true;
            }
        }
        return false;
    }

    private static boolean matches(Glob glob, Path file) {
        for (Path path = file; path != null; path = path.getParent()) {
            if (glob.matcher.matches(path)) {
                return true;
            }
            for (int i = 1; !glob.anchored && i < path.getNameCount(); i++) {
                if (glob.matcher.matches(path.subpath(i, path.getNameCount()))) {
                    return true;
                }
            }
        }
        return false;
    }
}
