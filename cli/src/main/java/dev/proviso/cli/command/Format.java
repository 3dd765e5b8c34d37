package dev.proviso.cli.command;

import dev.proviso.driver.report.Words;
import java.util.Locale;

/** The forms of a report. */
enum Format {
    TEXT,
    SARIF,
    HTML,
    GITHUB,
    GITLAB,
    JUNIT;

    /** The one that a file's name stands for. */
    static Format ofName(String file, Format otherwise) {
        String name = file.toLowerCase(Locale.ROOT);
        return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".sarif", ".json" -> SARIF;
            case ".html", ".htm" -> HTML;
            case ".txt" -> TEXT;
            default -> otherwise;
        };
    }

    @Override
    public String toString() {
        return Words.of(this);
    }
}
