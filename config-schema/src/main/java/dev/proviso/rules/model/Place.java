package dev.proviso.rules.model;

/** Where a rule is written: a path as the user gave it, or {@code builtin:NAME}. Lines and columns start at 1. */
public record Place(String file, int line, int column) {
    public boolean isBundled() {
        return file.startsWith("builtin:");
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
