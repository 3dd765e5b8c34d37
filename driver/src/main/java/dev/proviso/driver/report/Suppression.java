package dev.proviso.driver.report;

import dev.proviso.engine.ir.Location;

/**
 * One check id of a {@code proviso-ignore} comment.
 *
 * @param lastLine that of the comment, or of the comment lines that carry its reason on
 * @param extent that of the run, as far as its inputs tell
 */
public record Suppression(Location comment, int lastLine, String check, String reason, Extent extent) {
    /** The attribute of Clang that accepts every finding in a statement or declaration. */
    public static final String ATTRIBUTE = "[[clang::suppress]]";

    /** {@code range} is that of all that bears the attribute. */
    public static Suppression ofAttribute(Location range) {
        return new Suppression(range, range.endLine(), ATTRIBUTE, "", Extent.WHOLE);
    }

    public boolean isAttribute() {
        return check.equals(ATTRIBUTE);
    }
}
