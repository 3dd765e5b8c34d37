package dev.proviso.driver.progress;

/**
 * How far a phase is.
 *
 * @param share of the work that is done, from 0 to 1; pieces differ in size
 * @param nanos since the phase began
 */
public record Standing(String phase, int done, int total, double share, long nanos) {
    private static final long WARM_UP_NANOS = 2_000_000_000L;

    /** "12/71", and once the phase has run long enough to tell, ", 40 s left". */
    public String describe() {
        String count = done + "/" + total;
        if (nanos < WARM_UP_NANOS || share <= 0 || done == total) {
            return count;
        }
        long seconds = (long) Math.ceil(nanos / 1e9 * (1 - share) / share);
        long minutes = (seconds + 30) / 60;
        String left = seconds < 90
                ? seconds + " s"
                : minutes < 90 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
        return count + ", " + left + " left";
    }
}
