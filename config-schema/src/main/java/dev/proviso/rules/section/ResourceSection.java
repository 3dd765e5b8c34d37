package dev.proviso.rules.section;

import dev.proviso.rules.document.Node;
import dev.proviso.rules.document.Node.Scalar;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Rule.Action;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one entry of {@code resources}. Its states are checked once all files are joined. */
final class ResourceSection {
    private final FileContext file;
    private final Matching matching;
    private final String id;
    private final List<Declarations.Word> usedStates = new ArrayList<>();

    private ResourceSection(FileContext file, Matching matching, String id) {
        this.file = file;
        this.matching = matching;
        this.id = id;
    }

    static void read(Fields entry, Matching outer, FileContext file) {
        String id = Objects.requireNonNullElse(entry.word("id"), "");
        ResourceSection section = new ResourceSection(file, outer.refinedBy(entry), id);
        section.steps(entry, "acquire", Action.ACQUIRE);
        section.steps(entry, "borrow", Action.BORROW);
        section.steps(entry, "retain", Action.RETAIN);
        section.steps(entry, "release", Action.RELEASE);
        section.steps(entry, "use", Action.USE);
        section.steps(entry, "transfer", Action.TRANSFER);
        section.steps(entry, "transitions", Action.TRANSITION);
        Node held = entry.node("held");
        Scalar state = held == null ? null : entry.word(held);
        String heldState = state == null ? null : section.use(state);
        file.resources.add(new Declarations.ResourceStatement(
                id,
                entry.text("noun"),
                leaks(entry),
                heldState,
                entry.words("states"),
                List.copyOf(section.usedStates),
                entry.has("acquire"),
                entry.has("release") || entry.has("transfer"),
                entry.has("retain"),
                entry.place()));
    }

    private static Declarations.@Nullable Leaks leaks(Fields entry) {
        if (entry.node("leaks") instanceof Scalar word && word.text().strip().equalsIgnoreCase("unbalanced")) {
            return Declarations.Leaks.UNBALANCED;
        }
        Boolean flag = entry.optionalFlag("leaks");
        return flag == null ? null : flag ? Declarations.Leaks.ALWAYS : Declarations.Leaks.NEVER;
    }

    /** Under {@code transfer}, {@code all} is every resource of the id, unless a parameter has that name. */
    private static List<Term> values(Fields step, Form form, Action action) {
        CallPattern call = form.call();
        boolean all = action == Action.TRANSFER
                && call != null
                && !call.parameters().contains("all")
                && step.node("value") instanceof Scalar word
                && word.text().equals("all");
        if (all) {
            return List.of(new Term.All());
        }
        boolean global = action == Action.TRANSITION
                && step.node("value") instanceof Scalar name
                && name.text().startsWith("::");
        return form.terms(step, "value", global ? Form.Syntax.POINTER : Form.Syntax.VALUE);
    }

    private void steps(Fields resource, String key, Action action) {
        for (Fields step : resource.entries(key)) {
            List<String> kinds = step.words("kind");
            List<String> from = step.placedWords("from").stream().map(this::use).toList();
            Node target = step.node("to");
            Scalar state = target == null ? null : step.word(target);
            String to = state == null ? null : use(state);
            String message = step.text("message");
            boolean proven = step.flag("proven", false);
            String subject = action == Action.TRANSITION ? step.oneOf("call", "field", "variable") : null;
            for (Form form : Form.of(step, subject == null ? "call" : subject, matching, file)) {
                Form ofValue = action.gives() || action == Action.TRANSITION || action == Action.RETAIN
                        ? form
                        : form.withoutReturn("'" + key + "' names the argument that holds the resource");
                List<Term> values = values(step, ofValue, action);
                Term when = form.condition(step, "when");
                CallPattern call = form.call();
                for (int i = 0; call != null && i < values.size(); i++) {
                    file.rules.add(new Rule.ResourceStep(
                            id, action, call, values.get(i), when, kinds, from, to, message, proven, step.place()));
                }
            }
        }
    }

    private String use(Scalar state) {
        usedStates.add(new Declarations.Word(state.text(), state.place()));
        return state.text();
    }
}
