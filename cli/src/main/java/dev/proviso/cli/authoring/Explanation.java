package dev.proviso.cli.authoring;

import dev.proviso.checkers.inspect.CallObserver;
import dev.proviso.checkers.inspect.CallObserver.Observation;
import dev.proviso.checkers.inspect.Standing;
import dev.proviso.checkers.inspect.ValueFacts;
import dev.proviso.checkers.match.MacroUse;
import dev.proviso.checkers.match.Matches;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.driver.audit.Signatures;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.program.Program;
import dev.proviso.rules.convert.RuleWriter;
import dev.proviso.rules.model.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words what the analysis saw at the calls of one line. */
final class Explanation {
    /** How many of the states in which different paths bring one value are shown. */
    private static final int MOST_STATES = 4;

    private static final Comparator<ValueFacts> TELLING_FIRST = Comparator.comparing(
                    (ValueFacts facts) -> facts.taints().isEmpty())
            .thenComparing(facts -> facts.losses().isEmpty());

    /** Inner calls end first, so this is the order in which they run. */
    private static final Comparator<Location> RUN_ORDER = Comparator.comparingInt(Location::endLine)
            .thenComparingInt(Location::endColumn)
            .thenComparing(Comparator.<Location>naturalOrder().reversed());

    private final Code code;
    private final RuleIndex index;
    private final SourceLine line;
    private final NearMisses nearMisses;
    private final Losses losses;
    private final Map<String, Set<Rule>> others;
    private final List<String> out = new ArrayList<>();

    Explanation(Code code, Program program, RuleIndex index, SourceLine line) {
        this.code = code;
        this.index = index;
        this.line = line;
        this.nearMisses = new NearMisses(code.rules(), code.parsed().units());
        this.others = RulesOnLine.find(program, index, line);
        this.losses = new Losses(program, index);
    }

    List<String> of(List<Instruction.Call> calls, CallObserver observer) {
        out.add(code.root().name(line.file().toString()) + ":" + line.number() + ": "
                + line.text().strip());
        SortedMap<Location, Map<String, List<Observation>>> seen = new TreeMap<>(RUN_ORDER);
        for (Observation observation : observer.observations()) {
            Declaration callee = observation.callee();
            MacroUse use = MacroUse.of(callee);
            if (use != null && use.moment() == MacroUse.Moment.USE) {
                continue;
            }
            seen.computeIfAbsent(observation.location(), at -> new LinkedHashMap<>())
                    .computeIfAbsent(callee == null ? "" : callee.key() + use, key -> new ArrayList<>())
                    .add(observation);
        }
        others.forEach((subject, rules) -> {
            out.addAll(List.of("", subject));
            rules.forEach(this::rule);
        });
        seen.values().forEach(byCallee -> byCallee.values().forEach(all -> reached(all, observer)));
        Set<String> said = new HashSet<>();
        for (Instruction.Call call : calls) {
            Declaration callee = Approaches.callee(call);
            if (MacroUse.of(callee) == null
                    && !seen.containsKey(call.location())
                    && said.add(call.location() + (callee == null ? "" : callee.key()))) {
                heading(call.location(), callee, callee == null ? Matches.NONE : index.of(callee), -1);
                out.add("  no explored path reaches this call: the code is dead, or an earlier fault ends every path");
            }
        }
        out.add("");
        if (calls.isEmpty() && others.isEmpty()) {
            out.add("there is no call on this line, or it is in code that is compiled out");
        }
        out.addAll(nearMisses.ofMacros(line.text()));
        return out;
    }

    private void heading(Location at, @Nullable Declaration callee, Matches matches, int arguments) {
        out.add("");
        if (callee == null) {
            out.add("call at column " + at.column() + " through a pointer whose target the path does not know");
            matches.rules().forEach(this::rule);
            out.addAll(matches.rules().isEmpty() ? List.of("  no rule matches") : List.of());
            return;
        }
        out.add("call of " + Signatures.form(callee) + " at column " + at.column()
                + (callee.location().line() == 0 ? "" : ", declared at " + place(callee.location())));
        matches.rules().forEach(this::rule);
        if (matches.rules().isEmpty()) {
            out.add("  no rule matches");
        }
        nearMisses.of(callee, arguments, matches.rules()).forEach(miss -> out.add("  " + miss));
    }

    private void rule(Rule rule) {
        out.add("  rule " + code.root().name(rule.place().file()) + ":"
                + rule.place().line() + ": " + RuleWords.effect(rule));
    }

    private void marker(MacroUse use, List<Observation> all) {
        out.add("");
        if (use.moment() == MacroUse.Moment.RESULT) {
            out.add("value of the macro " + use.name());
            value("return", null, all, Observation::result);
        } else {
            boolean stored = use.moment() == MacroUse.Moment.STORED;
            out.add((stored ? "store into" : "argument of") + " the macro " + use.name());
            value(
                    stored ? "return" : "arg" + use.index(),
                    null,
                    all,
                    one -> one.arguments().get(0));
        }
    }

    private void reached(List<Observation> all, CallObserver observer) {
        Observation first = all.get(0);
        Declaration callee = first.callee();
        MacroUse use = MacroUse.of(callee);
        if (use != null) {
            marker(use, all);
            return;
        }
        heading(first.location(), callee, first.matches(), first.arguments().size());
        List<String> handlings =
                all.stream().map(Explanation::handling).distinct().sorted().toList();
        for (int i = 0; i < handlings.size(); i++) {
            out.add((i == 0 ? "  " : "  on another path, ") + handlings.get(i));
        }
        all.stream()
                .map(Observation::ghosts)
                .filter(ghosts -> !ghosts.isEmpty())
                .distinct()
                .sorted()
                .limit(MOST_STATES)
                .forEach(ghosts -> out.add("  on a path to here, " + ghosts));
        value("this", null, all, Observation::receiver);
        List<String> names = callee == null ? List.of() : Signatures.parameters(callee);
        for (int i = 0; i < first.arguments().size(); i++) {
            int position = i;
            value(
                    i < names.size() ? names.get(i) : "arg" + i,
                    callee != null && i < names.size()
                            ? callee.parameters().get(i).type()
                            : null,
                    all,
                    one -> position < one.arguments().size() ? one.arguments().get(position) : null);
        }
        value("return", callee == null ? null : callee.returnType(), all, Explanation::result);
        if (callee != null && first.matches().summary() == null) {
            inferred(observer.inferred(callee));
        }
    }

    private void inferred(List<Rule> rules) {
        if (!rules.isEmpty()) {
            out.add("  inferred from its body, for calls that are not followed (a rule of yours wins):");
            RuleWriter.sections(rules).lines().filter(text -> !text.isBlank()).forEach(text -> out.add("    " + text));
        }
    }

    /** With only the losses in this call: the earlier ones stand under its arguments. */
    private static @Nullable ValueFacts result(Observation call) {
        ValueFacts all = call.result();
        if (all == null) {
            return null;
        }
        List<ValueFacts.Loss> own = all.losses().stream()
                .filter(loss -> call.handling() == Event.Handling.FOLLOWED
                        || loss.location().equals(call.location()))
                .toList();
        return all.withLosses(own);
    }

    private static String handling(Observation observation) {
        Event.Handling handling = observation.handling();
        if (handling == null) {
            return "a path ends in this call";
        }
        return switch (handling) {
            case DESCRIBED -> "its description stands in for its body";
            case FOLLOWED -> "its body is followed";
            case UNKNOWN -> "no body is followed, so what it can write to may change";
        };
    }

    private void value(
            String name, @Nullable Type type, List<Observation> all, Function<Observation, @Nullable ValueFacts> part) {
        List<List<String>> states = all.stream()
                .map(part)
                .filter(Objects::nonNull)
                .map(facts -> facts.withLosses(losses.of(facts, type)))
                .sorted(TELLING_FIRST)
                .map(this::describe)
                .distinct()
                .toList();
        for (int i = 0; i < Math.min(states.size(), MOST_STATES); i++) {
            out.add("  " + name + (i == 0 ? ": " : ", on another path: ")
                    + states.get(i).get(0));
            states.get(i).stream().skip(1).forEach(detail -> out.add("    " + detail));
        }
        if (states.size() > MOST_STATES) {
            out.add("  " + name + ": and " + Words.count(states.size() - MOST_STATES, "more state"));
        }
    }

    private List<String> describe(ValueFacts facts) {
        List<String> parts = new ArrayList<>(List.of(facts.words(), facts.range(), facts.size()));
        Stream<String> taints = facts.taints().stream()
                .map(source -> (source.hostile() ? "untrusted (" : "labelled (") + source.label() + ") since "
                        + place(source.origin())
                        + (source.cleanedFor().isEmpty()
                                ? ""
                                : ", cleaned for " + String.join(", ", source.cleanedFor())));
        parts.addAll(facts.taints().isEmpty() ? List.of("clean") : taints.toList());
        String summary =
                parts.stream().filter(text -> !text.isEmpty()).distinct().collect(Collectors.joining("; "));
        Stream<String> lost = facts.losses().stream()
                .map(loss -> "taint was lost at " + place(loss.location()) + ": " + loss.reason());
        return Stream.of(
                        Stream.of(summary),
                        facts.standings().stream().map(this::words),
                        facts.afterwards().stream().map(one -> "after the call: " + words(one)),
                        lost.distinct())
                .flatMap(lines -> lines)
                .toList();
    }

    private String words(Standing standing) {
        Location since = standing.since();
        Location escape = standing.escape();
        return standing.words()
                + (escape != null
                        ? " (at " + place(escape) + ")"
                        : since == null ? "" : " (since " + place(since) + ")");
    }

    private String place(Location location) {
        return code.root().name(location.file()) + ":" + location.line();
    }
}
