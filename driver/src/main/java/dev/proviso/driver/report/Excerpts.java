package dev.proviso.driver.report;

import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.ir.Location;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The text that findings point at, kept with them so that shards merge without the sources.
 *
 * @param lines by file and line number
 * @param rules the text of each rule that fired, by {@link Finding#rule}
 * @param hashes the {@link LineHashes} of the lines on which findings stand, by {@code file:line}
 */
public record Excerpts(
        SortedMap<String, SortedMap<Integer, String>> lines,
        SortedMap<String, String> rules,
        SortedMap<String, String> hashes) {
    public static Excerpts empty() {
        return new Excerpts(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
    }

    /** The line on which a location begins; empty if it could not be read. */
    public String line(Location location) {
        SortedMap<Integer, String> file = lines.get(location.file());
        return file == null ? "" : file.getOrDefault(location.line(), "");
    }

    /** Empty if the line could not be read. */
    public String hash(Location location) {
        return hashes.getOrDefault(location.file() + ":" + location.line(), "");
    }

    public void putHash(Location location, String hash) {
        hashes.put(location.file() + ":" + location.line(), hash);
    }

    public void put(String file, int line, String text) {
        lines.computeIfAbsent(file, unused -> new TreeMap<>()).put(line, text);
    }

    public void putAll(Excerpts other) {
        other.lines.forEach((file, texts) -> texts.forEach((line, text) -> put(file, line, text)));
        rules.putAll(other.rules);
        hashes.putAll(other.hashes);
    }
}
