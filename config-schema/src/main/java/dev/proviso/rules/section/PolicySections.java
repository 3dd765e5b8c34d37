package dev.proviso.rules.section;

import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads {@code bans} and {@code invariants}. */
final class PolicySections {
    private PolicySections() {}

    static void ban(Fields entry, Matching matching, FileContext file) {
        String id = entry.word("id");
        String message = entry.text("message");
        file.stateCheck(Objects.requireNonNullElse(id, ""), entry, null);
        String key = Objects.requireNonNullElse(entry.oneOf("call", "macro"), "call");
        List<CallPattern> below = new ArrayList<>();
        // The entry's mode is about the banned function.
        for (CallPattern caller : Subjects.read(entry, "below", Matching.ANY, file)) {
            below.add(new CallPattern(
                    caller.name(),
                    caller.pattern(),
                    caller.anchored(),
                    caller.parameters(),
                    caller.arguments(),
                    caller.variadic(),
                    caller.declaredParameters(),
                    CallPattern.Mode.ANY,
                    false,
                    caller.place()));
        }
        for (Form form : Form.of(entry, key, matching, file)) {
            Term when = form.withoutReturn("a ban is checked before the call").condition(entry, "when");
            CallPattern call = form.call();
            if (call != null && id != null) {
                file.rules.add(new Rule.Ban(id, call, when, List.copyOf(below), message, entry.place()));
            }
        }
    }

    static void invariant(Fields entry, Matching matching, FileContext file) {
        String key = Objects.requireNonNullElse(entry.oneOf("entry", "type"), "entry");
        for (Form form : Form.of(entry, key, matching, file)) {
            List<Term> holds = form.withoutReturn(
                            "an invariant holds on entry; for a result write a summary's 'ensures'")
                    .terms(entry, "holds", Form.Syntax.EXPRESSION);
            CallPattern call = form.call();
            if (call != null
                    && key.equals("type")
                    && !holds.stream().allMatch(term -> Terms.contains(term, Term.This.class::isInstance))) {
                entry.error(
                        "holds",
                        "a type's invariant names members through 'this', as in 'bytes(this->next) == this->left'");
            } else if (call != null) {
                file.rules.add(new Rule.Invariant(call, holds, entry.place()));
            }
        }
    }
}
