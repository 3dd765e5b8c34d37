package dev.proviso.rules.section;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Spelling;
import dev.proviso.rules.grammar.Spelled;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import java.util.List;
import java.util.Objects;

/** Reads {@code sources}, {@code propagators}, {@code filters}, {@code callbacks} and {@code sinks}. */
final class TaintSections {
    static final String DEFAULT_LABEL = "untrusted";

    private final FileContext file;
    private final Matching matching;

    TaintSections(FileContext file, Matching matching) {
        this.file = file;
        this.matching = matching;
    }

    void source(Fields entry) {
        String key = entry.oneOf("call", "entry", "variable", "field", "macro");
        String label = Objects.requireNonNullElse(entry.word("label"), DEFAULT_LABEL);
        if ("field".equals(key)) {
            field(entry, label);
            return;
        }
        if ("variable".equals(key)) {
            variable(entry, label);
            return;
        }

        Rule.Trigger trigger = "entry".equals(key) ? Rule.Trigger.ENTRY : Rule.Trigger.CALL;
        for (Form read : Form.of(entry, key == null ? "call" : key, matching, file)) {
            if (entry.node("callback") != null) {
                callbackSource(entry, read, label);
                continue;
            }
            Form form = trigger == Rule.Trigger.ENTRY
                    ? read.withoutReturn(
                            "an 'entry' source marks parameters as the function starts; did you mean 'call'?")
                    : read;
            List<Term> to = form.values(entry, "to");
            Term when = form.condition(entry, "when");
            CallPattern call = form.call();
            if (call != null) {
                file.rules.add(new Rule.Source(call, trigger, to, label, when, entry.place()));
            }
        }
    }

    private void callbackSource(Fields entry, Form form, String label) {
        CallPattern call = form.call();
        Term when = form.withoutReturn("the function is given before the call returns")
                .condition(entry, "when");
        for (CallPattern handler : CallReader.read(entry, "callback", Matching.ANY, file.diagnostics)) {
            List<Term> to = form.about(handler)
                    .withoutReturn("'to' names parameters of the callback")
                    .values(entry, "to");
            int argument = call == null ? -1 : call.parameters().indexOf(handler.displayName());
            if (call != null && argument < 0) {
                file.diagnostics.error(
                        handler.place(),
                        "'callback' names the parameter that takes the function, and '" + Spelled.call(call)
                                + "' has no " + Diagnostics.quote(handler.displayName())
                                + Spelling.hint(handler.displayName(), call.parameters(), "it has"));
            } else if (call != null) {
                file.rules.add(new Rule.Source(
                        call,
                        Rule.Trigger.CALLBACK,
                        to,
                        label,
                        when,
                        new Rule.Handler(argument, handler),
                        entry.place()));
            }
        }
    }

    private void field(Fields entry, String label) {
        for (CallPattern member : Subjects.read(entry, "field", matching, file)) {
            file.rules.add(new Rule.Source(member, Rule.Trigger.CALL, List.of(), label, null, entry.place()));
        }
    }

    private void variable(Fields entry, String label) {
        Matching anyKind = new Matching(CallPattern.Mode.ANY, matching.systemHeader());
        for (CallPattern name : CallReader.read(entry, "variable", anyKind, file.diagnostics)) {
            if (name.arguments() >= 0) {
                file.diagnostics.error(name.place(), "a variable has no parameters; for a function write 'call'");
            }
            file.rules.add(new Rule.Source(name, Rule.Trigger.VARIABLE, List.of(), label, null, entry.place()));
        }
    }

    void propagator(Fields entry) {
        boolean overwrite = entry.flag("overwrite", false);
        boolean same = entry.flag("same", false);
        List<String> cleanFor = entry.words("clean-for");
        for (Form form : Form.of(entry, "call", matching, file)) {
            List<Term> from = form.values(entry, "from");
            List<Term> to = form.values(entry, "to");
            Term when = form.condition(entry, "when");
            CallPattern call = form.call();
            if (call != null) {
                file.rules.add(new Rule.Propagator(call, from, to, when, overwrite, same, cleanFor, entry.place()));
            }
        }
    }

    void filter(Fields entry) {
        List<String> checks = entry.words("for");
        for (Form form :
                Form.of(entry, Objects.requireNonNullElse(entry.oneOf("call", "macro"), "call"), matching, file)) {
            List<Term> clean = form.values(entry, "clean");
            Term when = form.condition(entry, "when");
            CallPattern call = form.call();
            if (call != null) {
                file.rules.add(new Rule.Filter(call, clean, checks, when, entry.place()));
            }
        }
    }

    void callback(Fields entry) {
        boolean forwards = entry.flag("forwards", false);
        for (Form form : Form.of(entry, "call", matching, file)) {
            Form before = form.withoutReturn("the function is called before the call returns");
            List<Term> calls = before.values(entry, "calls");
            List<Term> with = before.values(entry, "with");
            List<Term> from = before.values(entry, "from");
            Term creates = form.term(entry, "creates", Form.Syntax.VALUE);
            CallPattern call = form.call();
            if (call != null) {
                file.rules.add(new Rule.Callback(call, calls, with, from, forwards, creates, entry.place()));
            }
        }
    }

    void sink(Fields entry) {
        String id = entry.word("id");
        file.stateCheck(Objects.requireNonNullElse(id, ""), entry, entry.text("message"));
        List<String> labels = entry.words("labels");
        List<String> ignored = entry.words("ignore-labels");
        String key = Objects.requireNonNullElse(entry.oneOf("call", "field", "variable", "macro", "use"), "call");
        boolean called = key.equals("call") || key.equals("macro");
        for (Form read : Form.of(entry, key, matching, file)) {
            Form form = key.equals("macro")
                    ? read
                    : read.withoutReturn(called ? "a sink is checked before the call" : "write 'value'");
            List<Term> at = called ? form.values(entry, "at") : List.of(new Term.Argument(0, "value"));
            Term unless = form.condition(entry, "unless");
            CallPattern call = form.call();
            if (call != null && id != null) {
                file.rules.add(new Rule.Sink(id, call, at, labels, ignored, unless, entry.place()));
            }
        }
    }
}
