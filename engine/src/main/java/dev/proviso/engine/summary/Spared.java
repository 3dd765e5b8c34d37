package dev.proviso.engine.summary;

/** What some code is known to leave alone. */
public interface Spared {
    /** Whether it leaves the place as it is. */
    boolean spares(Place place);

    /** Whether it may branch on what the place holds. */
    boolean tests(Place place);
}
