package dev.proviso.driver.report;

import dev.proviso.engine.ir.Location;

/**
 * One check id of a {@code proviso-ignore} comment.
 *
 * @param lastLine that of the comment, or of the comment lines that carry its reason on
 * @param advice what to say if it suppresses nothing; empty where this run can't tell that it is of no use
 */
public record Suppression(Location comment, int lastLine, String check, String reason, String advice) {}
