package dev.proviso.engine.exec;

/**
 * Limits on the work for one entry function. They count steps, not seconds, so results are repeatable.
 *
 * @param maxNodes the most instructions that it may run, callees included; a small function gets a share of it
 * @param maxLoop the rounds with a choice in them after which a loop is widened
 */
public record Budgets(int maxNodes, int maxLoop) {
    public static final Budgets DEFAULT = new Budgets(200_000, 2);

    /** The steps for a function with so many blocks and instructions. */
    long allowance(int blocks, int instructions) {
        long share = maxNodes * 3L / 100 + (long) Math.max(blocks, instructions / 32) * maxNodes / 3000;
        return Math.min(maxNodes, Math.max(share, 2000));
    }

    /** The steps to spend on paths that only repeat others, before the search is given up. */
    long patience(int blocks, boolean blocksLeft) {
        long usual = Math.min(100 + 10L * blocks, 1000) * maxNodes / DEFAULT.maxNodes;
        return Math.max(blocksLeft ? usual * 5 / 2 : usual, 100);
    }
}
