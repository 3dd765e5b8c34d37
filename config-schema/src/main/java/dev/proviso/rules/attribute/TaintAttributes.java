package dev.proviso.rules.attribute;

import dev.proviso.rules.attribute.AttributeRules.Attr;
import dev.proviso.rules.attribute.AttributeRules.Declared;
import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Spelling;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import dev.proviso.rules.section.ClangSections;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers a declaration's {@code taint::} attributes, whose indexes and meanings are those of Clang's format. */
final class TaintAttributes {
    static final String PREFIX = "taint::";

    private static final List<String> NAMES = List.of("src", "dst", "varSrc", "varDst", "filter", "sink");

    private final Declared function;
    private final Diagnostics diagnostics;
    private final List<Term> from = new ArrayList<>();
    private final List<Term> to = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private @Nullable Place flow;
    private boolean faulty;

    TaintAttributes(Declared function, Diagnostics diagnostics) {
        this.function = function;
        this.diagnostics = diagnostics;
    }

    void add(Attr attribute) {
        String name = attribute.name().substring(PREFIX.length());
        Place place = attribute.place();
        if (!NAMES.contains(name)) {
            complain(attribute, "is unknown" + Spelling.hint(name, NAMES, "the taint attributes are"));
            return;
        }
        List<Term> values = values(attribute, name);
        if (values.isEmpty()) {
            return;
        }
        CallPattern call = function.call(place);
        switch (name) {
            case "filter" -> rules.add(new Rule.Filter(call, values, List.of(), null, place));
            case "sink" ->
                rules.add(new Rule.Sink(ClangSections.USER_SINK, call, values, List.of(), List.of(), null, place));
            default -> {
                (name.equals("src") || name.equals("varSrc") ? from : to).addAll(values);
                flow = flow == null ? place : flow;
            }
        }
    }

    private List<Term> values(Attr attribute, String name) {
        boolean variadic = name.startsWith("var");
        if (attribute.arguments().isEmpty()
                || (variadic && attribute.arguments().size() > 1)) {
            complain(attribute, "needs " + (variadic ? "one" : "an") + " index, as in '" + PREFIX + name + "(0)'");
            return List.of();
        }
        List<Term> values = new ArrayList<>();
        for (String index : attribute.arguments()) {
            Term value = ClangSections.valueAt(index.replace(" ", ""));
            int count = function.pointers().size();
            if (value == null) {
                complain(
                        attribute,
                        "has " + Diagnostics.quote(index) + ": arguments count from 0, and -1 is the return value");
            } else if (!(value instanceof Term.Argument argument)) {
                if (variadic || name.equals("sink")) {
                    complain(attribute, "cannot take -1, the return value");
                } else {
                    values.add(value);
                }
            } else if (argument.index() >= count && !function.variadic()) {
                complain(
                        attribute,
                        "has the index " + argument.index() + ", but '" + String.join("::", function.name()) + "' has "
                                + count + (count == 1 ? " parameter" : " parameters") + ", counted from 0");
            } else {
                values.add(variadic ? new Term.Varargs(argument.index()) : value);
            }
        }
        return List.copyOf(values);
    }

    private void complain(Attr attribute, String words) {
        faulty |= !attribute.name().endsWith("sink") && !attribute.name().endsWith("filter");
        diagnostics.warning(attribute.place(), "the attribute " + Diagnostics.quote(attribute.name()) + " " + words);
    }

    List<Rule> rules() {
        // Half of a flow would mean something else: without its 'src', a propagator is a source.
        if (flow == null || faulty) {
            return rules;
        }
        List<Rule> all = new ArrayList<>(rules);
        CallPattern call = function.call(flow);
        if (to.isEmpty()) {
            diagnostics.warning(
                    flow, "'taint::src' names where taint comes from, and does nothing without 'taint::dst'");
        } else if (from.isEmpty()) {
            all.add(0, new Rule.Source(call, Rule.Trigger.CALL, List.copyOf(to), ClangSections.LABEL, null, flow));
        } else {
            all.add(0, new Rule.Propagator(call, List.copyOf(from), List.copyOf(to), null, false, flow));
        }
        return all;
    }
}
