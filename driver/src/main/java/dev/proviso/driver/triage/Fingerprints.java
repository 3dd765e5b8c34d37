package dev.proviso.driver.triage;

import dev.proviso.driver.report.Digest;
import dev.proviso.driver.report.Excerpts;
import dev.proviso.engine.finding.Finding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Names findings by what their lines say and not by where they stand. A fingerprint is a digest of the check, the file,
 * the function and the code at the fault and at its origin, then a colon and a number that tells equal ones apart.
 */
final class Fingerprints {
    private final Excerpts excerpts;
    private final Map<String, Integer> seen = new HashMap<>();

    Fingerprints(Excerpts excerpts) {
        this.excerpts = excerpts;
    }

    /** Call in the findings' order. */
    String next(Finding finding) {
        String stem = Digest.of(List.of(
                finding.check(),
                finding.location().file(),
                finding.function(),
                code(excerpts.line(finding.location())),
                finding.origin().file(),
                code(excerpts.line(finding.origin()))));
        return stem + ":" + seen.merge(stem, 1, Integer::sum);
    }

    /** Whether a finding so far differs from this fingerprint in its number at most. */
    boolean hasKin(String fingerprint) {
        return seen.containsKey(fingerprint.substring(0, Math.max(0, fingerprint.indexOf(':'))));
    }

    /** The line without its comments and spacing. */
    static String code(String line) {
        StringBuilder code = new StringBuilder();
        char quote = 0;
        int i = 0;
        while (i < line.length()) {
            char c = line.charAt(i);
            if (quote == 0 && line.startsWith("//", i)) {
                break;
            }
            if (quote == 0 && line.startsWith("/*", i)) {
                int end = line.indexOf("*/", i + 2);
                i = end < 0 ? line.length() : end + 2;
                continue;
            }
            int next = Math.min(line.length(), quote != 0 && c == '\\' ? i + 2 : i + 1);
            if (quote != 0 || !Character.isWhitespace(c)) {
                code.append(line, i, next);
            }
            if (c == quote) {
                quote = 0;
            } else if (quote == 0 && (c == '"' || c == '\'')) {
                quote = c;
            }
            i = next;
        }
        return code.toString();
    }
}
