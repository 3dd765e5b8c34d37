package dev.proviso.rules.section;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Node;
import dev.proviso.rules.model.CallPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the keys that stand in place of {@code call}: {@code field}, {@code variable}, {@code macro}, {@code type} and {@code use}. */
final class Subjects {

    private static final List<String> VALUE = List.of("value");

    private Subjects() {}

    static List<CallPattern> read(Fields entry, String key, Matching matching, FileContext file) {
        if (key.equals("call") || key.equals("entry") || key.equals("below")) {
            return CallReader.read(entry, key, matching, file.diagnostics);
        }
        CallPattern.Subject subject = CallPattern.Subject.valueOf(key.toUpperCase(Locale.ROOT));
        if (subject == CallPattern.Subject.USE) {
            return uses(entry);
        }
        if (!isSpelledAsName(entry, key, file)) {
            return List.of();
        }
        List<CallPattern> forms = new ArrayList<>();
        for (CallPattern form : CallReader.read(entry, key, Matching.ANY, file.diagnostics)) {
            String problem = problem(form, subject, key);
            if (problem != null) {
                file.diagnostics.error(form.place(), problem);
            } else if (subject == CallPattern.Subject.MACRO) {
                file.constantNames.add(form.name().get(0) + "()");
                forms.add(as(form, subject, form.parameters(), form.arguments()));
            } else {
                forms.add(as(
                        form,
                        subject,
                        subject == CallPattern.Subject.TYPE ? List.of() : VALUE,
                        subject == CallPattern.Subject.TYPE ? 0 : 1));
            }
        }
        return forms;
    }

    /** Catches the spellings of C, for which the advice about functions would mislead. */
    private static boolean isSpelledAsName(Fields entry, String key, FileContext file) {
        boolean sound = true;
        for (Node item : entry.optionalItems(key)) {
            String text = item instanceof Node.Scalar scalar ? scalar.text().strip() : "";
            String meant =
                    text.replaceFirst("^(struct|union|class) +", "").replaceFirst("(?<=\\w)(\\.|->)(?=\\w)", "::");
            if (!meant.equals(text) && (key.equals("field") || key.equals("type"))) {
                file.diagnostics.error(
                        item.place(),
                        (key.equals("field")
                                        ? "a member is named by its type, as TYPE::member"
                                        : "a type is named without its keyword")
                                + "; did you mean " + Diagnostics.quote(meant) + "?");
                sound = false;
            }
        }
        return sound;
    }

    private static @Nullable String problem(CallPattern form, CallPattern.Subject subject, String key) {
        if (subject == CallPattern.Subject.MACRO) {
            return form.name().size() == 1
                    ? null
                    : "a macro has one plain name, as in 'PEEK(address)'; write several as a list";
        }
        if (form.arguments() >= 0) {
            return "a " + key + " has no parameters; for a function write '"
                    + (subject == CallPattern.Subject.TYPE ? "entry" : "call")
                    + "', and for a call through a pointer 'call: {through: ...}'";
        }
        return subject == CallPattern.Subject.FIELD && form.name().size() == 1
                ? "name the member with its type, as in 'uart::" + form.displayName()
                        + "'; for a global write 'variable'"
                : null;
    }

    private static CallPattern as(
            CallPattern form, CallPattern.Subject subject, List<String> parameters, int arguments) {
        return new CallPattern(
                form.name(),
                form.pattern(),
                form.anchored(),
                parameters,
                arguments,
                form.variadic(),
                -1,
                CallPattern.Mode.ANY,
                false,
                subject,
                form.place());
    }

    private static List<CallPattern> uses(Fields entry) {
        return entry.placedWords("use").stream()
                .map(use -> new CallPattern(
                        List.of(use.text()),
                        null,
                        false,
                        VALUE,
                        1,
                        false,
                        -1,
                        CallPattern.Mode.ANY,
                        false,
                        CallPattern.Subject.USE,
                        use.place()))
                .toList();
    }
}
