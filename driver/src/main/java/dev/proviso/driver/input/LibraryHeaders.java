package dev.proviso.driver.input;

import dev.proviso.frontend.source.CompileJob;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * Tells the headers of libraries from the user's code. A library's header lies in a folder that a flag names as a system
 * folder, or is installed outside the project, even if a plain {@code -I} leads to it as with pkg-config.
 */
public final class LibraryHeaders {
    private static final List<String> SYSTEM_FLAGS = List.of("-isystem", "-idirafter", "-isysroot", "--sysroot");
    private static final Pattern INSTALLED = Pattern.compile(
            "^/(usr|opt)/(.*/)?include/|^/(nix/store|gnu/store|Library|Applications)/|^[A-Za-z]:/Program Files"
                    + "|/(lib(64)?/(gcc|clang)|include/c\\+\\+|sysroot|\\.conan2?|vcpkg_installed|\\.linuxbrew)/");

    private final List<Path> trees;
    private final Set<Path> sources = new HashSet<>();
    private final Set<Path> systemFolders = new HashSet<>();
    private final Map<String, Boolean> verdicts = new ConcurrentHashMap<>();

    public LibraryHeaders(Inputs inputs) {
        trees = inputs.trees();
        for (CompileJob job : inputs.jobs()) {
            sources.add(job.file());
            addSystemFolders(job);
        }
        // Some build systems name the project's own folders so.
        systemFolders.removeIf(folder -> sources.stream().anyMatch(source -> source.startsWith(folder)));
    }

    private void addSystemFolders(CompileJob job) {
        List<String> flags = job.flags();
        for (int i = 0; i < flags.size(); i++) {
            for (String option : SYSTEM_FLAGS) {
                if (flags.get(i).startsWith(option)) {
                    String joined = flags.get(i).substring(option.length()).replaceFirst("^=", "");
                    String folder = joined.isEmpty() && i + 1 < flags.size() ? flags.get(i + 1) : joined;
                    path(folder)
                            .ifPresent(path -> systemFolders.add(
                                    job.directory().resolve(path).normalize()));
                }
            }
        }
    }

    /** {@code file} is absolute. */
    public boolean holds(String file) {
        return verdicts.computeIfAbsent(
                file, name -> path(name).filter(this::isLibrary).isPresent());
    }

    private boolean isLibrary(Path file) {
        if (sources.contains(file)) {
            return false;
        }
        return systemFolders.stream().anyMatch(file::startsWith)
                || (INSTALLED
                                .matcher(file.toString().replace(File.separatorChar, '/'))
                                .find()
                        && trees.stream().noneMatch(file::startsWith));
    }

    private static Optional<Path> path(String name) {
        try {
            return Optional.of(Path.of(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
