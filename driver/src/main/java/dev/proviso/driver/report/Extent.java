package dev.proviso.driver.report;

/** How much of its program a run analyses. Only a run on the whole knows that a comment is of no more use. */
public enum Extent {
    WHOLE,
    PERHAPS_PART,
    PART
}
