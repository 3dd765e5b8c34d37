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
        section.steps(entry, "acquire", Shape.ACQUISITION, Action.ACQUIRE);
        section.steps(entry, "borrow", Shape.STEP, Action.BORROW);
        section.steps(entry, "release", Shape.STEP, Action.RELEASE);
        section.steps(entry, "use", Shape.STEP, Action.USE);
        section.steps(entry, "transfer", Shape.STEP, Action.TRANSFER);
        section.steps(entry, "transitions", Shape.TRANSITION, Action.TRANSITION);
        file.resources.add(new Declarations.ResourceStatement(
                id,
                entry.text("noun"),
                entry.optionalFlag("leaks"),
                entry.words("states"),
                List.copyOf(section.usedStates),
                entry.has("acquire"),
                entry.has("release") || entry.has("transfer"),
                entry.place()));
    }

    private void steps(Fields resource, String key, Shape shape, Action action) {
        for (Fields step : resource.entries(key, shape)) {
            List<String> kinds = step.words("kind");
            List<String> from = step.placedWords("from").stream().map(this::use).toList();
            Node target = step.node("to");
            Scalar state = target == null ? null : step.word("to", target);
            String to = state == null ? null : use(state);
            String message = step.text("message");
            for (Form form : Form.of(step, "call", matching, file)) {
                Form ofValue = action.gives() || action == Action.TRANSITION
                        ? form
                        : form.withoutReturn("'" + key + "' names the argument that holds the resource");
                List<Term> values = ofValue.values(step, "value");
                Term when = form.condition(step, "when");
                CallPattern call = form.call();
                for (int i = 0; call != null && i < values.size(); i++) {
                    file.rules.add(new Rule.ResourceStep(
                            id, action, call, values.get(i), when, kinds, from, to, message, step.place()));
                }
            }
        }
    }

    private String use(Scalar state) {
        usedStates.add(new Declarations.Word(state.text(), state.place()));
        return state.text();
    }
}
