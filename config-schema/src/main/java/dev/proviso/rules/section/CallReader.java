package dev.proviso.rules.section;

import com.google.re2j.Pattern;
import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Limits;
import dev.proviso.rules.document.Node;
import dev.proviso.rules.document.Node.Scalar;
import dev.proviso.rules.grammar.Patterns;
import dev.proviso.rules.grammar.Signature;
import dev.proviso.rules.grammar.SyntaxException;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the value of {@code call}: a form, the long form, or a list of these. */
final class CallReader {
    private final Diagnostics diagnostics;
    private final List<CallPattern> calls = new ArrayList<>();

    private CallPattern.Subject subject = CallPattern.Subject.CALL;

    private CallReader(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** The sound forms under {@code key}. */
    static List<CallPattern> read(Fields entry, String key, Matching outer, Diagnostics diagnostics) {
        CallReader reader = new CallReader(diagnostics);
        Matching matching = outer.refinedBy(entry);
        for (Node item : entry.items(key)) {
            if (item instanceof Node.Mapping mapping) {
                reader.longForm(new Fields(mapping, diagnostics), matching);
                continue;
            }
            Signature signature = reader.signature(entry.scalar(key, item));
            if (signature != null) {
                reader.add(signature, null, -1, -1, matching, item.place());
            }
        }
        return reader.calls;
    }

    private void longForm(Fields form, Matching outer) {
        Matching matching = outer.refinedBy(form);
        String key = form.oneOf("name", "pattern", "through");
        subject = "through".equals(key) ? CallPattern.Subject.THROUGH : CallPattern.Subject.CALL;
        int declared = form.number("params", 0, Limits.ARGUMENTS);
        int arguments = form.number("args", 0, Limits.ARGUMENTS);
        if ("pattern".equals(key)) {
            Scalar text = form.scalar("pattern");
            Pattern pattern = text == null ? null : pattern(text);
            if (text != null && pattern != null) {
                Signature none = new Signature(List.of(), false, false, List.of(), false);
                add(none, pattern, arguments, declared, matching, text.place());
            }
        } else if (key != null) {
            for (Scalar name : names(form, key)) {
                Signature signature = signature(name);
                if (signature != null && fits(signature, arguments, form)) {
                    add(signature, null, arguments, declared, matching, name.place());
                }
            }
        }
        subject = CallPattern.Subject.CALL;
    }

    /** A list under {@code name} is the parts of one name, unless its items are evidently whole forms. */
    private static List<Scalar> names(Fields form, String key) {
        List<Scalar> items = new ArrayList<>();
        boolean parts = key.equals("name");
        List<Node> nodes = form.items(key);
        for (int i = 0; i < nodes.size(); i++) {
            Scalar item = form.scalar(key, nodes.get(i));
            if (item != null) {
                items.add(item);
                parts &= i == nodes.size() - 1
                        || !(item.text().contains("(") || item.text().indexOf("::", 1) > 0);
            }
        }
        if (!parts || items.size() < 2) {
            return items;
        }
        String joined = items.stream().map(Scalar::text).collect(Collectors.joining("::"));
        return List.of(new Scalar(joined, false, -1, items.get(0).place()));
    }

    private static boolean fits(Signature signature, int arguments, Fields form) {
        int named = signature.parameters().size();
        if (arguments < 0 || !signature.listed() || arguments == named || (signature.variadic() && arguments > named)) {
            return true;
        }
        form.error("args", "'args' is " + arguments + ", but the name lists " + named + "; no call can have both");
        return false;
    }

    private @Nullable Signature signature(@Nullable Scalar text) {
        if (text == null) {
            return null;
        }
        try {
            return Signature.parse(text.text());
        } catch (SyntaxException e) {
            diagnostics.error(text.placeAt(e.offset()), e.words());
            return null;
        }
    }

    private @Nullable Pattern pattern(Scalar text) {
        try {
            return Patterns.compile(text.text().strip(), 0);
        } catch (SyntaxException e) {
            diagnostics.error(text.place(), e.words());
            return null;
        }
    }

    private void add(
            Signature form, @Nullable Pattern pattern, int arguments, int declared, Matching matching, Place place) {
        int count =
                arguments >= 0 || !form.listed() ? arguments : form.parameters().size();
        calls.add(new CallPattern(
                form.name(),
                pattern,
                form.anchored(),
                form.parameters(),
                count,
                form.variadic() && arguments < 0,
                declared,
                matching.mode(),
                matching.systemHeader(),
                subject,
                place));
    }
}
