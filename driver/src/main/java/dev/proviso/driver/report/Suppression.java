package dev.proviso.driver.report;

import dev.proviso.engine.ir.Location;

/** One check id of a {@code proviso-ignore} comment. */
public record Suppression(Location comment, String check) {}
