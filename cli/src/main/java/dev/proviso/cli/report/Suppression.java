package dev.proviso.cli.report;

import dev.proviso.engine.ir.Location;

/** One check id of a {@code proviso-ignore} comment. */
public record Suppression(Location comment, String check) {}
