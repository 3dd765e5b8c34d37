package dev.proviso.frontend;

/** How C++ is read. C is always read by the built-in front end. */
public enum Choice {
    /** By Clang where there is one and the unit needs it. */
    AUTO,
    BUILTIN,
    /** By Clang, and by the built-in front end where Clang is missing or refuses the unit. */
    CLANG
}
