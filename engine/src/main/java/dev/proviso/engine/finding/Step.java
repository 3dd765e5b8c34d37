package dev.proviso.engine.finding;

import dev.proviso.engine.ir.Location;

/** One step of a finding's path, {@code depth} calls below the entry function. */
public record Step(Location location, String message, int depth) {}
