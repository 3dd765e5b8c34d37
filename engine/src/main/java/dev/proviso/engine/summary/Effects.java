package dev.proviso.engine.summary;

/**
 * What a function may do on some path to the objects that it is given, each as a {@link Reach}.
 *
 * @param writes it writes to them in any way
 * @param overwrites it writes to them other than by a member's name
 * @param keeps it stores their address, or passes it to code that may
 * @param returns its result may point into them
 * @param tests it branches on the parameter's value, or on data in them
 */
public record Effects(long writes, long overwrites, long keeps, long releases, long returns, long tests) {
    public static final Effects NONE = new Effects(0, 0, 0, 0, 0, 0);

    private static final long ALL = Reach.OF_PARAMETERS;

    public static final Effects ANY = new Effects(ALL, ALL, ALL, ALL, ALL, ALL);

    public Effects or(Effects other) {
        return new Effects(
                writes | other.writes,
                overwrites | other.overwrites,
                keeps | other.keeps,
                releases | other.releases,
                returns | other.returns,
                tests | other.tests);
    }

    /** The objects that may have another owner, or none, after the call. */
    public long takes() {
        return keeps | releases | returns;
    }
}
