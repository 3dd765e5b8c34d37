package dev.proviso.frontend.source;

import dev.proviso.engine.ir.Location;

/** A comment in code that is compiled, with its delimiters. */
public record Comment(Location location, String text) {}
