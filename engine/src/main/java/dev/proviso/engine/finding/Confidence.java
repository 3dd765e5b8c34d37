package dev.proviso.engine.finding;

/** How far a finding can be trusted, the surest first. */
public enum Confidence {
    /** Nothing speaks against it. */
    HIGH,
    /** It is likely, but rests on something that the analysis could not check. */
    MEDIUM,
    /** Its path may exist only because the analysis lacks an invariant that the code keeps. */
    LOW;

    public boolean isAtLeast(Confidence least) {
        return compareTo(least) <= 0;
    }

    public Confidence lesser(Confidence other) {
        return isAtLeast(other) ? other : this;
    }
}
