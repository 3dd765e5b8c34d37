package dev.proviso.driver.report;

/**
 * How much was analysed. The first five counts describe the program and are the same in every shard.
 *
 * @param files those that were parsed
 * @param failedFiles those of which nothing could be analysed
 * @param analysed the entry functions of this shard
 */
public record Coverage(
        int files,
        int failedFiles,
        int excludedFiles,
        int functions,
        int fullyLowered,
        int analysed,
        long blocks,
        long blocksReached,
        long steps) {

    /** Adds what another shard of the same program did. */
    public Coverage plus(Coverage shard) {
        return new Coverage(
                files,
                failedFiles,
                excludedFiles,
                functions,
                fullyLowered,
                analysed + shard.analysed,
                blocks + shard.blocks,
                blocksReached + shard.blocksReached,
                steps + shard.steps);
    }
}
