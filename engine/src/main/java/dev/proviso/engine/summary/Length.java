package dev.proviso.engine.summary;

import dev.proviso.engine.ir.Field;

/**
 * The member that tells how much room lies behind a pointer member.
 *
 * @param member a count of {@code unit} bytes each
 */
public record Length(Field member, long unit) {}
