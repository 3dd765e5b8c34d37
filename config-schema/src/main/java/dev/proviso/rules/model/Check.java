package dev.proviso.rules.model;

import org.jspecify.annotations.Nullable;

/** What the rules say of one check id. A null message leaves the wording to the checker; a CWE of 0 is none. */
public record Check(
        String id,
        @Nullable String message,
        int cwe,
        Severity severity,
        @Nullable String help,
        Place place) {}
