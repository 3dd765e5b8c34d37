package dev.proviso.rules.attribute;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Summary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the attributes of one declaration say. A {@link Summary} among the rules is partial: it adds to what the body or
 * an unknown call does, and stands in for neither. A release step is about the deallocator that {@code malloc} names.
 */
public record AttributeRules(List<Rule> rules, List<Mistake> mistakes) {
    /** An attribute without surrounding underscores or a {@code gnu::} prefix. */
    public record Attr(String name, List<String> arguments, Place place) {}

    /**
     * The function that carries the attributes.
     *
     * @param name its qualified name
     * @param pointers for each parameter but {@code this}, whether it is a pointer
     */
    public record Declared(List<String> name, List<Boolean> pointers, boolean variadic, boolean hasThis) {
        CallPattern call(Place place) {
            return new CallPattern(
                    name,
                    null,
                    true,
                    List.of(),
                    pointers.size(),
                    variadic,
                    pointers.size(),
                    CallPattern.Mode.ANY,
                    false,
                    place);
        }
    }

    /** {@code loaded} tells which resource a deallocator belongs to. Attributes that mean nothing here are skipped. */
    public static AttributeRules of(Declared function, List<Attr> attributes, RuleSet loaded) {
        Diagnostics diagnostics = new Diagnostics();
        TaintAttributes taint = new TaintAttributes(function, diagnostics);
        GnuAttributes gnu = new GnuAttributes(function, loaded);
        // Each declaration of a function may repeat its attributes.
        Set<String> seen = new HashSet<>();
        for (Attr attribute : attributes) {
            Attr plain = attribute.name().endsWith("annotate") ? unwrap(attribute) : attribute;
            if (plain == null || !seen.add(plain.name() + plain.arguments())) {
                continue;
            }
            if (plain.name().startsWith(TaintAttributes.PREFIX)) {
                taint.add(plain);
            } else {
                gnu.add(plain);
            }
        }
        List<Rule> rules = new ArrayList<>(taint.rules());
        rules.addAll(gnu.rules());
        List<Mistake> mistakes = new ArrayList<>();
        for (Diagnostics.Diagnostic found : diagnostics.all()) {
            mistakes.add(new Mistake(found.severity(), found.place(), found.message(), ""));
        }
        return new AttributeRules(List.copyOf(rules), List.copyOf(mistakes));
    }

    /** {@code annotate("taint::src(0)")} as {@code taint::src} with {@code [0]}; null for others' annotations. */
    private static @Nullable Attr unwrap(Attr annotation) {
        if (annotation.arguments().isEmpty()) {
            return null;
        }
        String text = annotation.arguments().get(0).replace("\"", "").replace(" ", "");
        if (!text.startsWith(TaintAttributes.PREFIX)) {
            return null;
        }
        int open = text.indexOf('(');
        if (open < 0 || !text.endsWith(")")) {
            return new Attr(
                    text,
                    annotation.arguments().subList(1, annotation.arguments().size()),
                    annotation.place());
        }
        String list = text.substring(open + 1, text.length() - 1);
        return new Attr(
                text.substring(0, open), list.isEmpty() ? List.of() : List.of(list.split(",", -1)), annotation.place());
    }
}
