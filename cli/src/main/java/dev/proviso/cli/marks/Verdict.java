package dev.proviso.cli.marks;

import dev.proviso.cli.console.ExitCode;
import dev.proviso.cli.text.Style;
import dev.proviso.driver.report.Words;
import java.util.List;

/**
 * How one test program did.
 *
 * @param faults why it failed, each as lines to print
 * @param warnings what doesn't fail it but should be known
 */
public record Verdict(String name, int marks, List<String> faults, List<String> warnings, int exitCode) {
    public boolean passed() {
        return exitCode == ExitCode.CLEAN;
    }

    public String render(Style style) {
        String head = passed()
                ? style.good("ok  ") + " " + Words.inert(name) + " (" + Words.count(marks, "mark") + ")"
                : style.bad("FAIL") + " " + Words.inert(name);
        return head + "\n" + String.join("", faults);
    }
}
