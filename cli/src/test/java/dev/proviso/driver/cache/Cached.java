package dev.proviso.driver.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs {@code check} on a project with a cache, and holds each report against that of a run with none. */
record Cached(Workspace project, Path cache) {
    /** What a run could not take from the cache. */
    record Work(int files, int inferred, int functions) {}

    Work check(String... arguments) {
        Path stats = cache.resolveSibling("stats.json");
        Run cached = run(List.of("--cache", cache.toString(), "--stats", stats.toString()), arguments);
        assertEquals(run(List.of("--no-cache"), arguments), cached);
        JsonObject counts =
                JsonParser.parseString(project.read(stats.toString())).getAsJsonObject();
        return new Work(
                counts.get("filesParsed").getAsInt(),
                counts.get("functionsInferred").getAsInt(),
                counts.get("functionsExplored").getAsInt());
    }

    Run run(List<String> options, String... arguments) {
        return project.run(Stream.of(
                        List.of("check", "--format", "sarif", "--confidence", "low", "-v"), options, List.of(arguments))
                .flatMap(List::stream)
                .toArray(String[]::new));
    }

    List<Path> entries() {
        return children(cache.resolve("entries").toFile())
                .flatMap(Cached::children)
                .filter(file -> file.getName().matches("[0-9a-f]{30}"))
                .map(File::toPath)
                .sorted()
                .toList();
    }

    private static Stream<File> children(File folder) {
        return Stream.ofNullable(folder.listFiles()).flatMap(Stream::of);
    }
}
