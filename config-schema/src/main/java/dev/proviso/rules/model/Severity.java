package dev.proviso.rules.model;

/** How serious a check's findings are, least first. */
public enum Severity {
    NOTE,
    WARNING,
    ERROR
}
