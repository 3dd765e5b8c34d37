package dev.proviso.rules.section;

import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.LoanStep;
import dev.proviso.rules.model.Term;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one entry of {@code loans}. */
final class LoanSection {
    private final FileContext file;
    private final Matching matching;
    private final String id;
    private final @Nullable String noun;

    private LoanSection(Fields entry, Matching matching, FileContext file) {
        this.file = file;
        this.matching = matching;
        this.id = Objects.requireNonNullElse(entry.word("id"), "");
        this.noun = entry.text("noun");
    }

    static void read(Fields entry, Matching outer, FileContext file) {
        LoanSection section = new LoanSection(entry, outer.refinedBy(entry), file);
        file.checks.add(new Declarations.CheckStatement(section.id, null, 0, null, null, entry.place()));
        for (Fields step : entry.entries("lend")) {
            boolean passes = "from".equals(step.oneOf("owner", "from"));
            section.step(step, passes ? LoanStep.Action.PASS : LoanStep.Action.LEND, passes ? "from" : "owner");
        }
        for (Fields step : entry.entries("end")) {
            section.step(step, LoanStep.Action.END, "owner");
        }
        entry.entries("hold").forEach(step -> section.step(step, LoanStep.Action.HOLD, "holder"));
        entry.entries("need").forEach(step -> section.step(step, LoanStep.Action.NEED, "holder"));
        entry.entries("drop").forEach(step -> section.step(step, LoanStep.Action.DROP, "holder"));
    }

    private void step(Fields step, LoanStep.Action action, String partyKey) {
        List<String> kinds = step.words("kind");
        for (Form read : Form.of(step, "call", matching, file)) {
            Form form = action == LoanStep.Action.NEED ? read.withoutReturn("'need' is checked before the call") : read;
            Term party = form.term(step, partyKey, Form.Syntax.VALUE);
            Term slot = form.term(step, "slot", Form.Syntax.EXPRESSION);
            Term when = form.condition(step, "when");
            List<Term> values = form.values(step, "value");
            CallPattern call = form.call();
            for (int i = 0; call != null && i < Math.max(values.size(), 1); i++) {
                file.rules.add(new LoanStep(
                        id,
                        action,
                        call,
                        values.isEmpty() ? null : values.get(i),
                        party,
                        slot,
                        when,
                        kinds,
                        noun,
                        step.place()));
            }
        }
    }
}
