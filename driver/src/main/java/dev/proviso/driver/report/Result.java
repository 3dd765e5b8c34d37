package dev.proviso.driver.report;

import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.finding.Step;
import dev.proviso.rules.model.Check;
import java.util.List;

/** A finding to report. {@code fingerprint} identifies it in later runs, wherever its lines have moved. */
public record Result(Finding finding, Check check, String fingerprint) {
    /** The steps from the origin to the fault; never empty. */
    public List<Step> path() {
        return finding.steps().isEmpty()
                ? List.of(new Step(finding.location(), finding.message(), 0))
                : finding.steps();
    }
}
