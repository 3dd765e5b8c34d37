package dev.proviso.checkers.inspect;

import dev.proviso.checkers.match.Matches;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.resource.ResourceChecker;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds the calls of external functions that are given tracked data of which no rule speaks. Safe for any number of threads. */
public final class GapObserver implements Checker {
    /**
     * One call at which tracked data vanishes.
     *
     * @param described it has rules, but none that speaks of this data
     * @param untrusted the positions of the arguments that carry taint; -1 is {@code this}
     * @param resources the ids of the resources that escape, by position
     */
    public record Gap(
            Location location,
            Declaration callee,
            boolean described,
            SortedSet<Integer> untrusted,
            SortedMap<Integer, String> resources) {}

    private record Site(Location location, String callee) {}

    private final RuleIndex index;
    private final Program program;
    private final Map<Site, Gap> gaps = new ConcurrentHashMap<>();

    public GapObserver(RuleIndex index, Program program) {
        this.index = index;
        this.program = program;
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.on(Event.BeforeCall.class, (path, event) -> before(path, event.call()));
    }

    private void before(Path path, CallSite call) {
        Declaration callee = call.callee();
        if (callee == null || callee.isMacro() || program.resolve(callee, call.unit()) != null) {
            return;
        }
        Matches matches = index.of(call);
        List<Rule> rules = matches.rules().stream()
                .filter(rule -> matches.partial() == null
                        || !rule.equals(matches.partial().rule()))
                .toList();
        // A pack leaves a status or a handle clean on purpose.
        if (rules.stream().anyMatch(rule -> rule.place().isBundled())) {
            return;
        }
        boolean losesTaint = rules.stream().noneMatch(GapObserver::speaksOfTaint);
        boolean losesResources =
                rules.stream().noneMatch(rule -> rule instanceof Summary || rule instanceof Rule.ResourceStep);
        Gap gap = new Gap(call.location(), callee, !rules.isEmpty(), new TreeSet<>(), new TreeMap<>());
        List<Taint> taints = LossTracer.taints(path, call);
        for (int i = 0; i < taints.size(); i++) {
            boolean receiver = i == call.arguments().size();
            Value value = receiver ? call.receiver() : call.arguments().get(i);
            String resource = value == null ? null : ResourceChecker.ownedResource(path, value);
            if (losesTaint && !taints.get(i).isEmpty()) {
                gap.untrusted.add(receiver ? -1 : i);
            }
            if (losesResources && resource != null) {
                gap.resources.put(receiver ? -1 : i, resource);
            }
        }
        if (!gap.untrusted.isEmpty() || !gap.resources.isEmpty()) {
            gaps.merge(new Site(call.location(), callee.key()), gap, GapObserver::union);
        }
    }

    /** Whether a rule says what becomes of the untrusted data that a call is given. */
    private static boolean speaksOfTaint(Rule rule) {
        if (rule instanceof Summary summary) {
            return Stream.concat(
                            Stream.of(summary.effects()),
                            summary.cases().stream().map(Summary.Case::effects))
                    .anyMatch(effects -> !effects.copies().isEmpty()
                            || effects.ensures().stream().anyMatch(GapObserver::derivesResult));
        }
        return rule instanceof Rule.Propagator
                || rule instanceof Rule.Filter
                || rule instanceof Rule.Callback
                || rule instanceof Rule.Source;
    }

    private static boolean derivesResult(Term condition) {
        return Terms.contains(
                condition,
                part -> (part instanceof Term.Apply apply && apply.function() == Term.Builtin.WITHIN)
                        || (part instanceof Term.Binary test
                                && test.operator() == Term.BinaryOperator.EQUAL
                                && test.left() instanceof Term.Return
                                && test.right() instanceof Term.Argument));
    }

    private static Gap union(Gap known, Gap more) {
        known.untrusted.addAll(more.untrusted);
        more.resources.forEach(
                (position, id) -> known.resources.merge(position, id, (a, b) -> a.compareTo(b) < 0 ? a : b));
        return known;
    }

    /** In the order of their places. */
    public List<Gap> gaps() {
        return gaps.values().stream()
                .sorted(Comparator.comparing(Gap::location).thenComparing(gap -> gap.callee.key()))
                .toList();
    }
}
