package dev.proviso.engine.ir;

/**
 * A parameter, variable or temporary; {@code index} is its position in {@link Function#locals}. The engine keeps a
 * scalar whose address goes only into loads and stores in a register, so a front end treats all locals alike.
 */
public record Local(int index, String name, Type type, Kind kind, Location location) {
    /** Reading a temporary is never reported as a use of an uninitialized value. */
    public enum Kind {
        PARAMETER,
        VARIABLE,
        TEMPORARY
    }
}
