package dev.proviso.cli.text;

import dev.proviso.cli.console.Console;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Report;
import dev.proviso.rules.model.Severity;
import java.util.List;
import java.util.function.UnaryOperator;

/** What goes to standard error when a run ends: each kind of gap with its first places, then the totals. */
public final class ClosingSummary {
    private static final int SHOWN_WARNINGS = 20;
    private static final int SHOWN_NOTES = 5;

    private ClosingSummary() {}

    /** Each line that may hold users' text passes through {@code safe}. */
    public static void print(Report report, boolean verbose, UnaryOperator<String> safe, Console console) {
        Style style = new Style(console.coloursErr());
        printGaps(report.gaps(), verbose, safe, console);
        if (verbose) {
            report.analysis()
                    .coverage()
                    .readers()
                    .forEach((file, reader) ->
                            console.say(safe.apply(style.diagnostic(file, Severity.NOTE, "read by: " + reader))));
        }
        report.readers().ifPresent(console::say);
        report.summary().forEach(line -> console.say(style.bold(line)));
    }

    public static void printGaps(List<Gap> gaps, boolean verbose, Console console) {
        printGaps(gaps, verbose, line -> line, console);
    }

    private static void printGaps(List<Gap> gaps, boolean verbose, UnaryOperator<String> safe, Console console) {
        Style style = new Style(console.coloursErr());
        for (Gap.Kind kind : Gap.Kind.values()) {
            List<Gap> all = gaps.stream().filter(gap -> gap.kind() == kind).toList();
            int most = kind.severity() == Severity.NOTE ? SHOWN_NOTES : SHOWN_WARNINGS;
            int shown = verbose || all.size() <= most + 1 ? all.size() : most;
            all.subList(0, shown).forEach(gap -> console.say(safe.apply(style.diagnostic(gap))));
            int rest = all.size() - shown;
            if (rest > 0) {
                String more = rest + " more " + kind.noun(rest) + "; --verbose lists them";
                console.say(style.diagnostic("proviso", Severity.NOTE, more));
            }
        }
    }
}
