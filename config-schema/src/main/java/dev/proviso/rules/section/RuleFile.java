package dev.proviso.rules.section;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.LimitException;
import dev.proviso.rules.document.Node;
import dev.proviso.rules.document.Node.Scalar;
import dev.proviso.rules.document.YamlReader;
import dev.proviso.rules.grammar.Scope;
import dev.proviso.rules.grammar.Signature;
import dev.proviso.rules.grammar.SyntaxException;
import dev.proviso.rules.grammar.TermParser;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.schema.RuleSchema;
import dev.proviso.rules.schema.Validated;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One file, read. Its documents count as if they were one. */
public record RuleFile(Declarations declarations, List<Rule> rules) {
    /** Loads an included file, and gives the constants that it makes known. */
    public interface Includer {
        Map<String, BigInteger> include(Declarations.Word path);
    }

    /** The rules are only usable if no error was added to {@code diagnostics}. */
    public static RuleFile read(String name, String text, Includer includer, Diagnostics diagnostics) {
        int before = diagnostics.count();
        FileContext file = new FileContext(diagnostics);
        SettingsSections settings = new SettingsSections(diagnostics);
        List<Declarations.Word> includes = new ArrayList<>();
        List<Declarations.Word> disabled = new ArrayList<>();
        List<Declarations.Constant> constants = new ArrayList<>();
        for (Node document : YamlReader.read(name, text, diagnostics)) {
            Validated validated = RuleSchema.validate(document, diagnostics);
            Fields top = Fields.of(validated.document(), diagnostics);
            if (top == null) {
                continue;
            }
            for (Node item : top.optionalItems("include")) {
                Scalar path = top.scalar("include", item);
                if (path != null) {
                    includes.add(new Declarations.Word(path.text().strip(), path.place()));
                    file.constants.putAll(includer.include(includes.get(includes.size() - 1)));
                }
            }
            Declarations.Word handles = ClangSections.handles(top);
            if (handles != null) {
                includer.include(handles);
            }
            for (Node item : top.optionalItems("disable")) {
                Scalar id = top.word(item);
                if (id != null) {
                    disabled.add(new Declarations.Word(id.text(), id.place()));
                }
            }
            constants(top, file, constants);
            try {
                settings.read(top);
                sections(top, file, settings);
                validated.finish();
            } catch (LimitException e) {
                e.report(diagnostics);
                break;
            }
        }
        boolean says = !(file.rules.isEmpty() && file.checks.isEmpty() && file.resources.isEmpty())
                || !(includes.isEmpty() && disabled.isEmpty() && constants.isEmpty() && settings.isEmpty());
        if (!says && diagnostics.count() == before) {
            diagnostics.warning(new Place(name, 1, 1), "this file is empty: it holds no rules");
        }
        // An entry without an id has been reported, and was read on only for its other mistakes.
        file.checks.removeIf(check -> check.id().isEmpty());
        file.resources.removeIf(resource -> resource.id().isEmpty());
        return new RuleFile(
                new Declarations(
                        includes,
                        constants,
                        disabled,
                        file.checks,
                        file.resources,
                        List.copyOf(file.constantNames),
                        settings.settings()),
                file.rules);
    }

    private static void constants(Fields top, FileContext file, List<Declarations.Constant> own) {
        CallPattern none = new CallPattern(
                List.of("constants"), null, false, List.of(), 0, false, -1, CallPattern.Mode.ANY, false, top.place());
        Scope scope = new Scope(none, Set.of(), file.constants, "a constant is a number");
        for (Node.Pair pair : top.pairs("constants")) {
            String name = pair.key().text();
            BigInteger value = constant(pair.value() instanceof Scalar text ? text : null, scope, file.diagnostics);
            if (!Arrays.stream(name.split("::", -1)).allMatch(Signature::isParameterName)) {
                file.diagnostics.error(pair.key().place(), Diagnostics.quote(name) + " cannot be a constant's name");
            } else if (value != null) {
                file.constants.put(name, value);
                own.add(new Declarations.Constant(name, value));
            }
        }
    }

    private static @Nullable BigInteger constant(@Nullable Scalar text, Scope scope, Diagnostics diagnostics) {
        if (text == null) {
            return null;
        }
        if (text.isAbsent()) {
            diagnostics.error(text.place(), "YAML reads " + text.text() + " as no value; a constant is a whole number");
            return null;
        }
        try {
            BigInteger value = Terms.constant(TermParser.expression(text.text(), scope), Map.of());
            if (value == null) {
                diagnostics.error(
                        text.place(),
                        Diagnostics.quote(text.text())
                                + " is no whole number, nor arithmetic on the constants above it");
            }
            return value;
        } catch (SyntaxException e) {
            diagnostics.error(text.placeAt(e.offset()), e.words());
            return null;
        }
    }

    private static void sections(Fields top, FileContext file, SettingsSections settings) {
        Fields defaults = top.mapping("defaults");
        Matching matching = defaults == null ? Matching.ANY : Matching.ANY.refinedBy(defaults);
        for (Fields check : top.entries("checks")) {
            String id = Objects.requireNonNullElse(check.word("id"), "");
            file.stateCheck(id, check, check.text("message"));
            settings.scope(id, check);
        }
        TaintSections taint = new TaintSections(file, matching);
        top.entries("sources").forEach(taint::source);
        top.entries("propagators").forEach(taint::propagator);
        top.entries("filters").forEach(taint::filter);
        top.entries("callbacks").forEach(taint::callback);
        top.entries("sinks").forEach(taint::sink);
        top.entries("summaries").forEach(entry -> SummarySection.read(entry, matching, file));
        top.entries("resources").forEach(entry -> ResourceSection.read(entry, matching, file));
        top.entries("loans").forEach(entry -> LoanSection.read(entry, matching, file));
        top.entries("bans").forEach(entry -> PolicySections.ban(entry, matching, file));
        top.entries("invariants").forEach(entry -> PolicySections.invariant(entry, matching, file));
        ClangSections clang = new ClangSections(file, matching);
        top.entries("Propagations").forEach(clang::propagation);
        top.entries("Filters").forEach(clang::filter);
        top.entries("Sinks").forEach(clang::sink);
    }
}
