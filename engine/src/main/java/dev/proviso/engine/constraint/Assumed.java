package dev.proviso.engine.constraint;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The conditions that a path has assumed, exactly as they were stated; the latest first. Each is made only when it is asked for,
 * as some are large and few paths are ever confirmed.
 */
public record Assumed(
        Supplier<Condition> condition, @Nullable Assumed before) {}
