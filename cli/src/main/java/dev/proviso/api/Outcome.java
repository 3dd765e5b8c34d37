package dev.proviso.api;

import java.util.List;

/**
 * What an analysis gave.
 *
 * @param findings in the order of their places
 * @param notAnalysed a compiler-style line for each place that was left out; no findings mean little unless it is empty
 * @param warnings about the rules and the set-up
 * @param heldBack how many findings were left out for their lower confidence
 */
public record Outcome(List<Finding> findings, List<String> notAnalysed, List<String> warnings, int heldBack) {
    public Outcome(List<Finding> findings, List<String> notAnalysed, List<String> warnings) {
        this(findings, notAnalysed, warnings, 0);
    }

    /**
     * A fault.
     *
     * @param severity {@code note}, {@code warning} or {@code error}
     * @param cwe 0 if the check has none
     * @param path from the value's origin to the fault
     * @param fingerprint the same in later runs, wherever the lines have moved
     * @param confidence {@code high}, {@code medium} or {@code low}
     * @param doubts why it may be false, in words
     * @param others the further places of the same cause
     */
    public record Finding(
            String check,
            String severity,
            int cwe,
            Step fault,
            List<Step> path,
            String fingerprint,
            String confidence,
            List<String> doubts,
            List<Step> others) {
        public Finding(String check, String severity, int cwe, Step fault, List<Step> path, String fingerprint) {
            this(check, severity, cwe, fault, path, fingerprint, "high", List.of(), List.of());
        }
    }

    /** A message at a place. Lines and columns start at 1. */
    public record Step(String file, int line, int column, String message) {}
}
