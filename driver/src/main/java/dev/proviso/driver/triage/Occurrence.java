package dev.proviso.driver.triage;

import dev.proviso.driver.report.Suppression;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.finding.Step;
import dev.proviso.engine.ir.Location;
import org.jspecify.annotations.Nullable;

/** A finding or one exit of a leak, and what triage learns of it. Comments and baselines accept these one by one. */
final class Occurrence {
    final Finding finding;
    final Step step;
    /** Whether this is where a leaked resource is lost, and not where the finding stands. */
    final boolean exit;

    String fingerprint = "";
    boolean known;

    @Nullable
    Suppression suppression;

    Occurrence(Finding finding, Step step, boolean exit) {
        this.finding = finding;
        this.step = step;
        this.exit = exit;
    }

    Location location() {
        return step.location();
    }

    /** Where the fault itself lies. That is not where the finding stands if it was moved out of a library's header. */
    Location fault() {
        if (exit || finding.steps().isEmpty()) {
            return location();
        }
        Step last = finding.steps().get(finding.steps().size() - 1);
        return last.message().equals(finding.message()) ? last.location() : location();
    }
}
