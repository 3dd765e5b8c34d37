package dev.proviso.driver.report;

import dev.proviso.engine.ir.Location;

/**
 * One check id of a {@code proviso-ignore} comment.
 *
 * @param lastLine that of the comment, or of the comment lines that carry its reason on
 * @param advice what to say if it suppresses nothing; empty where this run can't tell that it is of no use
 */
public record Suppression(Location comment, int lastLine, String check, String reason, String advice) {
    /** The attribute of Clang that accepts every finding in a statement or declaration. */
    public static final String ATTRIBUTE = "[[clang::suppress]]";

    /** {@code range} is that of all that bears the attribute. */
    public static Suppression ofAttribute(Location range) {
        return new Suppression(range, range.endLine(), ATTRIBUTE, "", "");
    }

    public boolean isAttribute() {
        return check.equals(ATTRIBUTE);
    }
}
