package dev.proviso.rules.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The settings under {@code project}, as they are written. Paths are from the folder of {@code place}'s file. */
public record Project(
        @Nullable String database,
        List<String> sources,
        List<String> flags,
        List<String> exclude,
        @Nullable String baseline,
        @Nullable String failOn,
        @Nullable String confidence,
        Place place) {}
