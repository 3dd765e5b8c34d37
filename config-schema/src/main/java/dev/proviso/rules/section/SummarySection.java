package dev.proviso.rules.section;

import dev.proviso.rules.document.Node;
import dev.proviso.rules.document.Node.Scalar;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import dev.proviso.rules.section.Form.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one entry of {@code summaries} for one form of its call. */
final class SummarySection {
    private final FileContext file;
    private final Form form;

    private SummarySection(FileContext file, Form form) {
        this.file = file;
        this.form = form;
    }

    static void read(Fields entry, Matching matching, FileContext file) {
        for (Form form : Form.of(entry, "call", matching, file)) {
            new SummarySection(file, form).summary(entry);
        }
    }

    private void summary(Fields entry) {
        boolean pure = entry.flag("pure", false);
        boolean noreturn = entry.flag("noreturn", false);
        List<Summary.Requirement> requires = requirements(entry);
        List<Term> strings = form.terms(entry, "strings", Syntax.POINTER);
        List<Summary.Access> reads = accesses(entry, "reads");
        List<Term> keeps = form.terms(entry, "keeps", Syntax.POINTER);
        List<Term> changes = changes(entry);
        Summary.Format format = format(entry.mapping("format"));
        Summary.Effects effects = effects(entry);
        List<Summary.Case> cases = new ArrayList<>();
        for (Fields outcome : entry.entries("cases")) {
            cases.add(new Summary.Case(
                    form.condition(outcome, "when"),
                    effects(outcome),
                    form.terms(outcome, "keeps", Syntax.POINTER),
                    changes(outcome),
                    outcome.text("note")));
        }
        boolean mustUse = entry.flag("must-use", false);
        Term mustCheck = form.condition(entry, "must-check");
        if (mustCheck != null && !Terms.contains(mustCheck, Term.Return.class::isInstance)) {
            entry.error(
                    "must-check",
                    "'must-check' is the condition on the result that callers must decide, as in 'return == 0'");
        }
        CallPattern call = form.call();
        if (call != null) {
            file.rules.add(new Summary(
                    call,
                    requires,
                    strings,
                    reads,
                    keeps,
                    changes,
                    format,
                    effects,
                    List.copyOf(cases),
                    pure,
                    noreturn,
                    mustUse,
                    mustCheck,
                    entry.place()));
        }
    }

    /** {@code everything} stands for all that any code can reach, unless a parameter has that name. */
    private List<Term> changes(Fields fields) {
        CallPattern call = form.call();
        boolean everything = call != null
                && !call.parameters().contains("everything")
                && fields.node("changes") instanceof Scalar word
                && word.text().equals("everything");
        return everything ? List.of(new Term.Everything()) : form.terms(fields, "changes", Syntax.POINTER);
    }

    private List<Summary.Requirement> requirements(Fields entry) {
        Form before = form.withoutReturn("'requires' is about the arguments; did you mean 'ensures'?");
        List<Summary.Requirement> requirements = new ArrayList<>();
        for (Node item : entry.items("requires")) {
            Fields detail = Fields.of(item, file.diagnostics);
            Scalar text = detail == null ? entry.scalar("requires", item) : detail.scalar("check");
            Term check = before.parse(text, Syntax.EXPRESSION);
            String id = detail == null ? null : checkId(detail);
            String message = detail == null ? null : detail.text("message");
            String note = detail == null ? null : detail.text("note");
            if (text != null && check != null) {
                requirements.add(new Summary.Requirement(check, text.text().strip(), id, message, note, item.place()));
            }
        }
        return List.copyOf(requirements);
    }

    private @Nullable String checkId(Fields requirement) {
        String id = requirement.word("id");
        file.stateCheck(Objects.requireNonNullElse(id, ""), requirement, null);
        for (String key : List.of("cwe", "severity", "help")) {
            if (requirement.has(key) && !requirement.has("id")) {
                file.diagnostics.warning(
                        requirement.placeOf(key),
                        "'" + key + "' belongs to a check, so it has no effect until this requirement has an 'id'");
            }
        }
        return id;
    }

    private Summary.@Nullable Format format(@Nullable Fields format) {
        String key = format == null ? null : format.oneOf("print", "scan", "scan-sized");
        if (format == null || key == null) {
            return null;
        }
        Term string = form.term(format, key, Syntax.VALUE);
        Term input = form.term(format, "input", Syntax.VALUE);
        Summary.FormatStyle style =
                Summary.FormatStyle.valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
        return string == null ? null : new Summary.Format(style, string, input);
    }

    private Summary.Effects effects(Fields fields) {
        List<Summary.Copy> copies = new ArrayList<>();
        for (Fields copy : fields.entries("copies")) {
            Term from = form.term(copy, "from", Syntax.POINTER);
            Term to = form.term(copy, "to", Syntax.POINTER);
            Term count = form.term(copy, "count", Syntax.EXPRESSION);
            if (from != null && to != null && count != null) {
                copies.add(new Summary.Copy(from, to, count));
            }
        }
        List<Summary.Fill> fills = new ArrayList<>();
        for (Fields fill : fields.entries("fills")) {
            Term to = form.term(fill, "to", Syntax.POINTER);
            Term value = form.term(fill, "value", Syntax.EXPRESSION);
            Term count = form.term(fill, "count", Syntax.EXPRESSION);
            if (to != null && value != null && count != null) {
                fills.add(new Summary.Fill(to, value, count));
            }
        }
        List<Term> ensures = form.terms(fields, "ensures", Syntax.EXPRESSION);
        if (ensures.stream().anyMatch(SummarySection::changesPathGhost)) {
            fields.error(
                    "ensures",
                    "'ensures' cannot change a ghost of the path; write it under 'sets', as in '$depth: $depth + 1'");
        }
        return new Summary.Effects(
                allocation(fields.mapping("allocates")),
                accesses(fields, "writes"),
                List.copyOf(copies),
                List.copyOf(fills),
                assignments(fields),
                ensures,
                form.terms(fields, "unsets", Syntax.POINTER));
    }

    private static boolean changesPathGhost(Term condition) {
        return Terms.contains(
                condition,
                part -> part instanceof Term.Apply old
                        && old.function() == Term.Builtin.OLD
                        && old.arguments().get(0) instanceof Term.PathGhost);
    }

    private Summary.@Nullable Allocation allocation(@Nullable Fields allocation) {
        if (allocation == null) {
            return null;
        }
        return new Summary.Allocation(
                Objects.requireNonNullElse(form.term(allocation, "value", Syntax.VALUE), new Term.Return()),
                form.term(allocation, "bytes", Syntax.EXPRESSION),
                Objects.requireNonNullElse(
                        allocation.choice("content", Summary.Initial.values()), Summary.Initial.UNKNOWN));
    }

    private List<Summary.Access> accesses(Fields fields, String key) {
        List<Summary.Access> accesses = new ArrayList<>();
        for (Node.Pair pair : fields.pairs(key)) {
            Term pointer = form.parse(pair.key(), Syntax.POINTER);
            Term count = form.parse(fields.scalar(key, pair.value()), Syntax.EXPRESSION);
            if (pointer != null && count != null) {
                accesses.add(new Summary.Access(pointer, count));
            }
        }
        return List.copyOf(accesses);
    }

    private List<Summary.Assignment> assignments(Fields fields) {
        List<Summary.Assignment> assignments = new ArrayList<>();
        for (Node.Pair pair : fields.pairs("sets")) {
            Term target = form.parse(pair.key(), Syntax.POINTER);
            Term value = form.parse(fields.scalar("sets", pair.value()), Syntax.EXPRESSION);
            if (target instanceof Term.Binary || target instanceof Term.Apply || target instanceof Term.Unary) {
                file.diagnostics.error(
                        pair.key().place(), "this cannot be assigned; 'sets' stores into a field or an element");
            } else if (target != null && value != null) {
                assignments.add(new Summary.Assignment(target, value));
            }
        }
        return List.copyOf(assignments);
    }
}
