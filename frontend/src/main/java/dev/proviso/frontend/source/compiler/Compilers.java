package dev.proviso.frontend.source.compiler;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds compilers that are safe to run: on PATH, and not part of what is analysed. */
public final class Compilers {
    private static final List<String> DRIVERS = List.of("gcc", "cc", "clang", "g++", "c++", "clang++");

    /** Debian's MinGW comes in a variant for each kind of threads, and MacPorts puts {@code mp} before a version. */
    private static final Pattern NAME = Pattern.compile(
            "(?:.*-)?(gcc|cc|clang|g\\+\\+|c\\+\\+|clang\\+\\+)(?:-mp)?[0-9.-]*?(?:-win32|-posix)?(?:\\.exe)?");

    private final List<Path> trees = new ArrayList<>();
    private final List<Path> folders = new ArrayList<>();

    /** Takes the value of PATH, and the files and folders under analysis. */
    public Compilers(String searchPath, List<Path> analysedTrees) {
        for (Path tree : analysedTrees) {
            trees.add(tree.toAbsolutePath().normalize());
            trees.add(real(tree.toAbsolutePath()));
        }
        for (String entry : searchPath.split(File.pathSeparator, -1)) {
            Path folder = pathOf(entry);
            if (folder != null && folder.isAbsolute() && isOutside(folder)) {
                folders.add(folder);
            }
        }
    }

    /** PATH without its relative and analysed folders, for the programs that a compiler starts in turn. */
    String safeSearchPath() {
        StringJoiner joined = new StringJoiner(File.pathSeparator);
        for (Path folder : folders) {
            joined.add(folder.toString());
        }
        // An empty PATH would mean the working directory.
        return folders.isEmpty() ? "/nonexistent" : joined.toString();
    }

    /** The compiler that the user chose: a path is taken as it is, a bare name is looked up. */
    @Nullable
    Path chosen(String option) {
        if (baseName(option).equals(option)) {
            return onPath(option);
        }
        Path path = pathOf(option);
        return path != null && isProgram(path) ? path.toAbsolutePath() : null;
    }

    /** The compiler of that name on PATH. A name that is no compiler's is never run, wherever it is. */
    @Nullable
    Path named(String compiler) {
        String name = baseName(compiler);
        if (driverStart(name) < 0) {
            return null;
        }
        Path given = pathOf(compiler);
        boolean listed = given != null && folders.contains(given.getParent()) && isProgram(given) && isOutside(given);
        return listed ? given : onPath(name);
    }

    /** The compilers to fall back on, the best first. */
    List<Path> defaults() {
        List<Path> found = new ArrayList<>();
        for (String name : DRIVERS) {
            Path compiler = onPath(name);
            if (compiler != null) {
                found.add(compiler);
            }
        }
        return found;
    }

    /** The {@code arm-none-eabi} of {@code arm-none-eabi-gcc-12}, or null. */
    static @Nullable String triple(String compiler) {
        String name = baseName(compiler);
        int start = driverStart(name);
        return start > 0 ? name.substring(0, start - 1) : null;
    }

    /** Where the driver's name starts in {@code [TRIPLE-]DRIVER[-VERSION][-VARIANT][.exe]}, or -1. */
    private static int driverStart(String name) {
        Matcher parts = NAME.matcher(name);
        return parts.matches() ? parts.start(1) : -1;
    }

    static String baseName(String compiler) {
        return compiler.substring(Math.max(compiler.lastIndexOf('/'), compiler.lastIndexOf('\\')) + 1);
    }

    private @Nullable Path onPath(String name) {
        for (Path folder : folders) {
            for (String file : List.of(name, name + ".exe")) {
                Path candidate = pathOf(folder + File.separator + file);
                if (candidate != null && isProgram(candidate) && isOutside(candidate)) {
                    return candidate;
                }
            }
        }
        return null;
    }

    private static boolean isProgram(Path path) {
        return path.toFile().isFile() && Files.isExecutable(path);
    }

    private boolean isOutside(Path path) {
        Path real = real(path);
        for (Path tree : trees) {
            if (real.startsWith(tree) || path.normalize().startsWith(tree)) {
                return false;
            }
        }
        return true;
    }

    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.normalize();
        }
    }

    private static @Nullable Path pathOf(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
