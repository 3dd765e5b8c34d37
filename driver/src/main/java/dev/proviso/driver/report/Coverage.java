package dev.proviso.driver.report;

import java.util.SortedMap;

/**
 * How much was analysed. The first six counts describe the program and are the same in every shard.
 *
 * @param files those that were parsed
 * @param failedFiles those of which nothing could be analysed
 * @param unreadableFiles those of the failed that could not even be read
 * @param analysed the entry functions of this shard
 * @param readers the front end that read each C++ file
 */
public record Coverage(
        int files,
        int failedFiles,
        int unreadableFiles,
        int excludedFiles,
        int functions,
        int fullyLowered,
        int analysed,
        long blocks,
        long blocksReached,
        long steps,
        SortedMap<String, String> readers) {

    /** Adds what another shard of the same program did. */
    public Coverage plus(Coverage shard) {
        return new Coverage(
                files,
                failedFiles,
                unreadableFiles,
                excludedFiles,
                functions,
                fullyLowered,
                analysed + shard.analysed,
                blocks + shard.blocks,
                blocksReached + shard.blocksReached,
                steps + shard.steps,
                readers);
    }
}
