package dev.proviso.frontend.source;

import dev.proviso.engine.ir.Location;

/** A comment in code that is compiled, with its delimiters. */
public record Comment(Location location, String text) {
    /** The text of the comment that stands for this attribute, and spans the statement or declaration that has it. */
    public static final String SUPPRESS = "[[clang::suppress]]";
}
