package dev.proviso.rules.convert;

import dev.proviso.rules.grammar.Spelled;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.LoanStep;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import dev.proviso.rules.section.ClangSections;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes rules of the model as entries of a native file, which load as the same rules. */
public final class RuleWriter {
    private RuleWriter() {}

    /** The sections that hold these rules. What files say of checks, constants and resources as a whole is not in it. */
    public static String sections(List<Rule> rules) {
        Map<String, List<YamlMap>> sections = new LinkedHashMap<>();
        for (Rule rule : rules) {
            sections.computeIfAbsent(section(rule), name -> new ArrayList<>()).add(entry(rule));
        }
        StringJoiner out = new StringJoiner("\n");
        sections.forEach(
                (name, entries) -> out.add(new YamlMap().put(name, entries).text(0)));
        return out.toString();
    }

    public static String section(Rule rule) {
        if (rule instanceof LoanStep) {
            return "loans";
        }
        if (rule instanceof Summary) {
            return "summaries";
        }
        return rule instanceof Rule.ResourceStep
                ? "resources"
                : rule.getClass().getSimpleName().toLowerCase(Locale.ROOT) + "s";
    }

    public static YamlMap entry(Rule rule) {
        YamlMap entry = new YamlMap();
        if (rule instanceof Rule.Source source) {
            Rule.Handler handler = source.handler();
            return call(entry, handler != null ? "call" : word(source.trigger()), rule.call(), source.to())
                    .put("callback", handler == null ? null : Spelled.call(handler.form()))
                    .put("to", terms(source.to()))
                    .put("label", source.label().equals(ClangSections.LABEL) ? null : source.label())
                    .put("when", term(source.when()));
        } else if (rule instanceof Rule.Propagator flow) {
            return call(
                            entry,
                            "call",
                            rule.call(),
                            Stream.concat(flow.from().stream(), flow.to().stream())
                                    .toList())
                    .put("from", terms(flow.from()))
                    .put("to", terms(flow.to()))
                    .put("when", term(flow.when()))
                    .flag("overwrite", flow.overwrite())
                    .flag("same", flow.same())
                    .put("clean-for", flow.cleanFor());
        } else if (rule instanceof Rule.Filter filter) {
            return call(entry, "call", rule.call(), filter.clean())
                    .put("clean", terms(filter.clean()))
                    .put("for", filter.checks())
                    .put("when", term(filter.when()));
        } else if (rule instanceof Rule.Callback back) {
            return call(entry, "call", rule.call(), back.with())
                    .put("calls", terms(back.calls()))
                    .put("with", terms(back.with()))
                    .put("from", terms(back.from()))
                    .flag("forwards", back.forwards())
                    .put("creates", term(back.creates()));
        } else if (rule instanceof Rule.Sink sink) {
            return call(entry.put("id", sink.id()), "call", rule.call(), sink.at())
                    .put("at", rule.call().subject().isCalled() ? terms(sink.at()) : null)
                    .put("labels", sink.labels())
                    .put("ignore-labels", sink.ignoredLabels())
                    .put("unless", term(sink.unless()));
        } else if (rule instanceof Rule.ResourceStep step) {
            YamlMap inner = call(new YamlMap(), "call", rule.call(), List.of())
                    .put("value", (step.value() instanceof Term.Name ? "::" : "") + term(step.value()))
                    .put("when", term(step.when()))
                    .put("kind", step.kinds())
                    .put("from", step.from())
                    .put("to", step.to())
                    .flag("proven", step.proven())
                    .put("message", step.message());
            String key = step.action() == Rule.Action.TRANSITION ? "transitions" : word(step.action());
            return entry.put("id", step.resource()).put(key, List.of(inner));
        }
        if (rule instanceof Rule.Ban ban) {
            return call(entry.put("id", ban.id()), "call", rule.call(), List.of())
                    .put("when", term(ban.when()))
                    .put(
                            "below",
                            ban.below().stream()
                                    .map(caller -> form(caller, Spelled.call(caller)))
                                    .toList())
                    .put("message", ban.message());
        } else if (rule instanceof Rule.Invariant invariant) {
            return call(entry, "entry", rule.call(), List.of()).put("holds", terms(invariant.holds()));
        }
        return rule instanceof LoanStep step ? loan(step) : summary((Summary) rule);
    }

    private static YamlMap loan(LoanStep step) {
        boolean passes = step.action() == LoanStep.Action.PASS;
        String party = passes ? "from" : step.action().compareTo(LoanStep.Action.HOLD) >= 0 ? "holder" : "owner";
        YamlMap inner = call(new YamlMap(), "call", step.call(), List.of())
                .put("value", term(step.value()))
                .put(party, term(step.party()))
                .put("slot", term(step.slot()))
                .put("when", term(step.when()))
                .put("kind", step.kinds());
        return new YamlMap()
                .put("id", step.check())
                .put("noun", step.noun())
                .put(passes ? "lend" : word(step.action()), List.of(inner));
    }

    private static YamlMap call(YamlMap entry, String key, CallPattern call, List<Term> values) {
        String form = Spelled.call(call);
        for (Term value : values) {
            // Clang's format says where the variadic arguments begin, and has no parameter list.
            if (value instanceof Term.Varargs rest && call.arguments() < 0 && call.declaredParameters() < 0) {
                form = IntStream.range(0, rest.first())
                        .mapToObj(i -> "arg" + i + ", ")
                        .collect(Collectors.joining("", Spelled.call(call) + "(", "...)"));
            }
        }
        boolean named = call.subject() == CallPattern.Subject.CALL || call.subject() == CallPattern.Subject.THROUGH;
        return entry.put(named ? key : word(call.subject()), form(call, form))
                .put("mode", call.mode() == CallPattern.Mode.ANY ? null : word(call.mode()))
                .flag("system-header", call.systemHeader());
    }

    /** The short form, or the long one where that cannot say it all. */
    private static Object form(CallPattern call, String form) {
        boolean through = call.subject() == CallPattern.Subject.THROUGH;
        YamlMap longForm = new YamlMap()
                .put(
                        through ? "through" : call.pattern() == null ? "name" : "pattern",
                        call.pattern() == null ? form : call.displayName())
                .put(
                        "args",
                        call.pattern() == null
                                        || call.arguments() < 0
                                        || !call.subject().isCalled()
                                ? null
                                : call.arguments())
                .put("params", call.declaredParameters() < 0 ? null : call.declaredParameters());
        return call.pattern() == null && call.declaredParameters() < 0 && !through ? form : longForm;
    }

    private static YamlMap summary(Summary summary) {
        List<Object> requires = new ArrayList<>();
        for (Summary.Requirement requirement : summary.requires()) {
            YamlMap detail = new YamlMap()
                    .put("id", requirement.id())
                    .put("message", requirement.message())
                    .put("note", requirement.note());
            requires.add(
                    detail.isEmpty()
                            ? requirement.text()
                            : new YamlMap().put("check", requirement.text()).putAll(detail));
        }
        Summary.Format format = summary.format();
        YamlMap entry = call(new YamlMap(), "call", summary.call(), List.of())
                .put("requires", requires)
                .put("strings", terms(summary.strings()))
                .put("reads", accesses(summary.reads()))
                .put("keeps", terms(summary.keeps()))
                .put("changes", terms(summary.changes()));
        if (format != null) {
            entry.put(
                    "format",
                    new YamlMap()
                            .put(word(format.style()), term(format.string()))
                            .put("input", term(format.input())));
        }
        List<YamlMap> cases = new ArrayList<>();
        for (Summary.Case outcome : summary.cases()) {
            cases.add(effects(new YamlMap().put("when", term(outcome.when())), outcome.effects())
                    .put("keeps", terms(outcome.keeps()))
                    .put("changes", terms(outcome.changes()))
                    .put("note", outcome.note()));
        }
        return effects(entry, summary.effects())
                .put("cases", cases)
                .flag("pure", summary.pure())
                .flag("noreturn", summary.noreturn())
                .flag("must-use", summary.mustUse())
                .put("must-check", term(summary.mustCheck()));
    }

    private static YamlMap effects(YamlMap entry, Summary.Effects effects) {
        Summary.Allocation allocation = effects.allocates();
        if (allocation != null) {
            entry.put(
                    "allocates",
                    new YamlMap()
                            .put("value", term(allocation.value()))
                            .put("bytes", term(allocation.bytes()))
                            .put("content", word(allocation.content())));
        }
        List<YamlMap> copies = new ArrayList<>();
        for (Summary.Copy copy : effects.copies()) {
            copies.add(new YamlMap()
                    .put("from", term(copy.from()))
                    .put("to", term(copy.to()))
                    .put("count", term(copy.count())));
        }
        List<YamlMap> fills = new ArrayList<>();
        for (Summary.Fill fill : effects.fills()) {
            fills.add(new YamlMap()
                    .put("to", term(fill.to()))
                    .put("value", term(fill.value()))
                    .put("count", term(fill.count())));
        }
        return entry.put("writes", accesses(effects.writes()))
                .put("copies", copies)
                .put("fills", fills)
                .put(
                        "sets",
                        effects.sets().stream()
                                .map(set -> pair(set.target(), set.value()))
                                .toList())
                .put("ensures", terms(effects.ensures()))
                .put("unsets", terms(effects.unsets()));
    }

    private static @Nullable Object accesses(List<Summary.Access> accesses) {
        List<YamlMap> pairs = accesses.stream()
                .map(access -> pair(access.pointer(), access.count()))
                .toList();
        return pairs.size() == 1 ? pairs.get(0) : pairs;
    }

    private static YamlMap pair(Term key, Term value) {
        return new YamlMap().put(Spelled.term(key), Spelled.term(value));
    }

    private static List<String> terms(List<Term> terms) {
        return terms.stream().map(Spelled::term).toList();
    }

    private static @Nullable String term(@Nullable Term term) {
        return term == null ? null : Spelled.term(term);
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
