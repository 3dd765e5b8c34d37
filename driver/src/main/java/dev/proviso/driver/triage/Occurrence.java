package dev.proviso.driver.triage;

import dev.proviso.driver.report.Suppression;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.finding.Step;
import dev.proviso.engine.ir.Location;
import org.jspecify.annotations.Nullable;

/** One place of a finding, and what triage learns of it. Comments and baselines accept places one by one. */
final class Occurrence {
    enum Role {
        /** Where the finding stands. */
        MAIN,
        /** A fault of the same cause, which could stand as a finding of its own. */
        OTHER,
        /** Where a leaked resource is lost. */
        EXIT
    }

    final Finding finding;
    final Step step;
    final Role role;
    String fingerprint = "";
    boolean known;

    @Nullable
    Suppression suppression;

    Occurrence(Finding finding, Step step, Role role) {
        this.finding = finding;
        this.step = step;
        this.role = role;
    }

    Location location() {
        return step.location();
    }

    /** Where the fault itself lies. That is not where the finding stands if it was moved out of a library's header. */
    Location fault() {
        if (role != Role.MAIN || finding.steps().isEmpty()) {
            return location();
        }
        Step last = finding.steps().get(finding.steps().size() - 1);
        return last.message().equals(finding.message()) ? last.location() : location();
    }
}
