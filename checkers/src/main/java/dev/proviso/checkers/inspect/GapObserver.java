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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the calls of undescribed external functions that are given tracked data. Safe for any number of threads. */
public final class GapObserver implements Checker {
    /**
     * One call at which tracked data vanishes.
     *
     * @param untrusted the positions of the arguments that carry taint; -1 is {@code this}
     * @param resources the ids of the resources that escape, by position
     */
    public record Gap(
            Location location,
            Declaration callee,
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
        if (callee == null || program.resolve(callee, call.unit()) != null) {
            return;
        }
        Matches matches = index.of(call);
        if (matches.rules().size() > (matches.partial() == null ? 0 : 1)) {
            return;
        }
        Gap gap = new Gap(call.location(), callee, new TreeSet<>(), new TreeMap<>());
        List<Taint> taints = LossTracer.taints(path, call);
        for (int i = 0; i < taints.size(); i++) {
            boolean receiver = i == call.arguments().size();
            Value value = receiver ? call.receiver() : call.arguments().get(i);
            String resource = value == null ? null : ResourceChecker.ownedResource(path, value);
            if (!taints.get(i).isEmpty()) {
                gap.untrusted.add(receiver ? -1 : i);
            }
            if (resource != null) {
                gap.resources.put(receiver ? -1 : i, resource);
            }
        }
        if (!gap.untrusted.isEmpty() || !gap.resources.isEmpty()) {
            gaps.merge(new Site(call.location(), callee.key()), gap, GapObserver::union);
        }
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
