package dev.proviso.rules.load;

import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Severity;
import java.util.List;

/** The rules, and every mistake in file order. With errors, the rules are incomplete and must not be used. */
public record LoadResult(RuleSet rules, List<Mistake> mistakes) {
    public boolean hasErrors() {
        for (Mistake mistake : mistakes) {
            if (mistake.severity() == Severity.ERROR) {
                return true;
            }
        }
        return false;
    }
}
