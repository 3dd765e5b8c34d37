package dev.proviso.driver.cache;

import dev.proviso.frontend.source.preprocessor.HeaderCache;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/**
 * Tells where a compiler may have looked for headers, given only those that it opened. A new file at any of these places
 * could hide one of them, or change what {@code __has_include} says.
 */
final class IncludeScan {
    private static final Pattern NAME =
            Pattern.compile("(?:include|import)(?:_next)?[ \\t]*+\\(?[ \\t]*+([<\"][^>\"\\n]{1,300})[>\"]");

    /** By file: the names that it spells, each behind its opening quote or bracket. */
    private final Map<String, List<String>> spelled = new ConcurrentHashMap<>();

    void lookups(Collection<String> files, List<String> folders, BiConsumer<String, String> lookup) {
        Set<String> names = new LinkedHashSet<>();
        for (String file : files) {
            for (String name : spelled.computeIfAbsent(file, IncludeScan::scan)) {
                names.add(name.substring(1));
                if (name.startsWith("\"")) {
                    lookup.accept(String.valueOf(new File(file).getParent()), name.substring(1));
                }
            }
            // A macro may have spelled the name.
            for (String folder : folders) {
                if (file.startsWith(folder + File.separator)) {
                    names.add(file.substring(folder.length() + 1));
                }
            }
        }
        names.forEach(name -> folders.forEach(folder -> lookup.accept(folder, name)));
    }

    private static List<String> scan(String file) {
        try {
            return NAME.matcher(HeaderCache.read(file).text())
                    .results()
                    .map(name -> name.group(1))
                    .toList();
        } catch (IOException | InvalidPathException e) {
            return List.of();
        }
    }
}
