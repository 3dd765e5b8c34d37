package dev.proviso.cli.text;

import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Words;
import dev.proviso.rules.model.Severity;

/** Colours for a terminal, or none. Every text that passes through is made inert. */
public record Style(boolean coloured) {
    public String bold(String text) {
        return paint("1", text);
    }

    public String good(String text) {
        return paint("1;32", text);
    }

    public String bad(String text) {
        return paint("1;31", text);
    }

    public String faint(String text) {
        return paint("2", text);
    }

    /** {@code file:line:column: severity: message}, without a line break. */
    public String diagnostic(String place, Severity severity, String message) {
        String colour =
                switch (severity) {
                    case NOTE -> "1;36";
                    case WARNING -> "1;35";
                    case ERROR -> "1;31";
                };
        return bold(place + ":") + " " + paint(colour, Words.of(severity) + ":") + " "
                + (severity == Severity.NOTE ? Words.inert(message) : bold(message));
    }

    public String diagnostic(Gap gap) {
        return diagnostic(Words.place(gap.location()), gap.kind().severity(), gap.describe());
    }

    private String paint(String code, String text) {
        return coloured ? "\u001b[" + code + "m" + Words.inert(text) + "\u001b[0m" : Words.inert(text);
    }
}
