package dev.proviso.cli.authoring;

import dev.proviso.checkers.Checkers;
import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.cli.command.Invocation;
import dev.proviso.cli.command.RuleOptions;
import dev.proviso.cli.command.Subcommand;
import dev.proviso.cli.console.ExitCode;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.report.Words;
import dev.proviso.rules.convert.RuleWriter;
import dev.proviso.rules.convert.YamlMap;
import dev.proviso.rules.grammar.Signature;
import dev.proviso.rules.grammar.SyntaxException;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.model.Check;
import dev.proviso.rules.model.LoanStep;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Summary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code proviso rules}. */
@Command(name = "rules", header = "List the checks, or show the rules of one check or function.")
public final class RulesCommand implements Subcommand {
    private static final int WIDTH = 100;

    @Parameters(
            paramLabel = "ID|FUNCTION",
            arity = "0..1",
            description = "A check's id, a resource's id, or a function's name.")
    private @Nullable String name;

    @Mixin
    private RuleOptions options = new RuleOptions();

    @Override
    public int run(Invocation invocation) {
        RuleSet rules = options.load(invocation);
        SortedMap<String, Check> checks = Checkers.catalog(rules);
        List<String> lines = name == null ? table(checks, rules) : about(name, checks, rules);
        lines.forEach(
                line -> invocation.console().out().print(Mistake.printable(line).stripTrailing() + "\n"));
        return ExitCode.CLEAN;
    }

    private static List<String> table(SortedMap<String, Check> checks, RuleSet rules) {
        int width = checks.keySet().stream().mapToInt(String::length).max().orElse(1);
        List<String> lines = new ArrayList<>();
        for (Check check : checks.values()) {
            lines.add(String.format(
                    "%-" + width + "s  %-8s  %-8s  %s",
                    check.id(),
                    check.cwe() == 0 ? "" : "CWE-" + check.cwe(),
                    rules.disabled().contains(check.id()) ? "disabled" : Words.of(check.severity()),
                    Objects.requireNonNullElse(check.message(), "")));
        }
        return lines;
    }

    private static List<String> about(String name, SortedMap<String, Check> checks, RuleSet rules) {
        List<String> lines = new ArrayList<>();
        Check check = checks.get(name);
        if (check != null) {
            lines.addAll(describe(check, rules));
        }
        List<Rule> all = rules.all();
        List<Rule> related = all.stream().filter(rule -> belongsTo(rule, name)).toList();
        if (!related.isEmpty()) {
            lines.addAll(lines.isEmpty() ? List.of() : List.of(""));
            related.forEach(rule -> lines.add(
                    rule.call().place() + ": " + RuleWords.kind(rule) + " " + RuleWords.subject(rule.call())));
        }
        List<Rule> ofFunction = ofFunction(name, rules);
        if (!ofFunction.isEmpty()) {
            lines.addAll(lines.isEmpty() ? List.of() : List.of(""));
            lines.addAll(asYaml(ofFunction));
        }
        if (lines.isEmpty()) {
            SortedSet<String> known = new TreeSet<>(checks.keySet());
            all.forEach(rule -> known.add(rule.call().displayName()));
            throw new InputException(
                    "no check, resource or described function is named '" + name + "'" + Words.didYouMean(name, known));
        }
        return lines;
    }

    private static List<String> describe(Check check, RuleSet rules) {
        List<String> lines = new ArrayList<>();
        lines.add(check.id() + (check.message() == null ? "" : ": " + check.message()));
        lines.add((check.cwe() == 0 ? "" : "CWE-" + check.cwe() + ", ")
                + Words.of(check.severity())
                + (rules.disabled().contains(check.id())
                        ? ", disabled at " + rules.disabledAt().get(check.id())
                        : ""));
        StringBuilder line = new StringBuilder();
        for (String word : Objects.requireNonNullElse(check.help(), "").split("\\s+", -1)) {
            if (line.length() + word.length() > WIDTH) {
                lines.add(line.toString());
                line.setLength(0);
            }
            line.append(word).append(' ');
        }
        lines.addAll(check.help() == null ? List.of() : List.of(line.toString()));
        return lines;
    }

    private static boolean belongsTo(Rule rule, String id) {
        if (rule instanceof Rule.Sink sink) {
            return sink.id().equals(id);
        } else if (rule instanceof Rule.Ban ban) {
            return ban.id().equals(id);
        } else if (rule instanceof LoanStep step) {
            return step.check().equals(id);
        } else if (rule instanceof Rule.Propagator flow) {
            return flow.cleanFor().contains(id);
        } else if (rule instanceof Rule.Filter filter) {
            return filter.checks().contains(id);
        } else if (rule instanceof Rule.ResourceStep step) {
            return Stream.of("", "-leak", "-double-release", "-use-after-release", "-wrong-release", "-order")
                    .anyMatch(ending -> id.equals(step.resource() + ending));
        }
        return rule instanceof Summary summary
                && (summary.requires().stream().anyMatch(required -> id.equals(required.id()))
                        || (summary.mustCheck() != null && id.equals(Catalog.UNUSED_RESULT)));
    }

    private static List<Rule> ofFunction(String name, RuleSet rules) {
        List<String> parts;
        try {
            parts = Signature.parse(name).name();
        } catch (SyntaxException notAFunction) {
            return List.of();
        }
        List<Rule> found = ofName(parts, rules);
        if (found.stream().anyMatch(rule -> rule.call().name().equals(parts))) {
            return found;
        }
        List<String> declared = asDeclared(parts, rules);
        List<Rule> aliased = ofName(declared, rules);
        return found.isEmpty()
                        || aliased.stream().anyMatch(rule -> rule.call().name().equals(declared))
                ? aliased
                : found;
    }

    /** With no code at hand, aliases are known only by the library's habits: {@code std::string}, {@code __builtin_memcpy}. */
    private static List<String> asDeclared(List<String> parts, RuleSet rules) {
        Set<String> known = rules.all().stream()
                .flatMap(rule -> rule.call().name().stream())
                .collect(Collectors.toSet());
        return parts.stream()
                .map(part -> part.replaceFirst("^__builtin_(?=.)", "").replaceFirst("^__(.+)_chk$", "$1"))
                .map(part -> Stream.of("basic_" + part, "basic_" + part.replaceFirst("^(w|u8|u16|u32)", ""))
                        .filter(known::contains)
                        .findFirst()
                        .orElse(part))
                .toList();
    }

    private static List<Rule> ofName(List<String> parts, RuleSet rules) {
        String last = parts.get(parts.size() - 1);
        List<Rule> named = Stream.concat(
                        rules.named(last).stream(),
                        rules.indirect().stream()
                                .filter(rule -> rule.call().name().lastIndexOf(last)
                                                == rule.call().name().size() - 1
                                        && rule.call().pattern() == null))
                .toList();
        // 'free' is the C function if there is one, and only else every method of that name.
        List<Rule> exact =
                named.stream().filter(rule -> rule.call().name().equals(parts)).toList();
        Stream<Rule> byName = !exact.isEmpty()
                ? exact.stream()
                : named.stream()
                        .filter(rule -> rule.call().name().containsAll(parts)
                                || parts.containsAll(rule.call().name()));
        Stream<Rule> byPattern = rules.patterned().stream()
                .filter(rule -> Objects.requireNonNull(rule.call().pattern()).matches(String.join("::", parts)));
        return Stream.concat(byName, byPattern).sorted(rules.loadOrder()).toList();
    }

    /** A rule file to copy from, with each entry's place above it. */
    private static List<String> asYaml(List<Rule> rules) {
        Map<String, StringBuilder> sections = new LinkedHashMap<>();
        for (Rule rule : rules) {
            YamlMap entry = RuleWriter.entry(rule);
            sections.computeIfAbsent(RuleWriter.section(rule), section -> new StringBuilder(section + ":\n"))
                    .append("  # ")
                    .append(Mistake.printable(rule.place().toString()))
                    .append('\n')
                    .append(entry.asItem(2));
        }
        return String.join("", sections.values()).lines().toList();
    }
}
