package dev.proviso.cli.command;

import dev.proviso.cli.console.Console;
import dev.proviso.driver.cache.Cache;
import dev.proviso.driver.input.InputException;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where work is kept between runs. They win over the environment. */
public final class CacheOptions {
    @Option(
            names = "--cache",
            paramLabel = "FOLDER",
            description = "Keep work here between runs. Default: $PROVISO_CACHE, else in your cache folder.")
    private @Nullable File folder;

    @Option(names = "--no-cache", description = "Neither read nor write the cache.")
    private boolean off;

    @Option(
            names = "--cache-size",
            paramLabel = "SIZE",
            description = "The cache's limit, as 500M or 10G. Default: 2G.")
    private @Nullable String size;

    /** Null if there is to be none. */
    public @Nullable Cache open(Console console, Consumer<String> warnings) {
        if (off && folder != null) {
            throw new InputException("--cache and --no-cache contradict each other; give one");
        }
        Path path = off ? null : folder(console);
        long limit = limit(console.environment());
        return path == null ? null : Cache.at(path, limit, warnings);
    }

    private @Nullable Path folder(Console console) {
        Map<String, String> environment = console.environment();
        String chosen = folder != null ? folder.getPath() : environment.getOrDefault("PROVISO_CACHE", "");
        if (!chosen.isEmpty()) {
            return folder == null && chosen.equals("off") ? null : console.resolve(chosen);
        }
        for (String variable : new String[] {"XDG_CACHE_HOME", "LOCALAPPDATA", "HOME"}) {
            Path base = Path.of(environment.getOrDefault(variable, ""));
            if (base.isAbsolute()) {
                return base.resolve(variable.equals("HOME") ? ".cache" : "").resolve("proviso");
            }
        }
        return null;
    }

    private long limit(Map<String, String> environment) {
        String text = size != null ? size : environment.getOrDefault("PROVISO_CACHE_SIZE", "");
        if (text.isEmpty()) {
            return Cache.DEFAULT_LIMIT;
        }
        Matcher parts = Pattern.compile("([1-9]\\d{0,5}) ?([KMGT])I?B?").matcher(text.toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new InputException((size != null ? "--cache-size" : "PROVISO_CACHE_SIZE")
                    + " takes a whole number and a unit, as in 500M or 10G, not '" + text + "'");
        }
        return Long.parseLong(parts.group(1)) << (10 * ("KMGT".indexOf(parts.group(2)) + 1));
    }
}
