package dev.proviso.engine.finding;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes one finding of those that one mistake gives. It runs once, on all the findings of a program. */
public final class Causes {
    /** Starts a cause that the whole program shares, whatever the function and the origin. */
    public static final String EVERYWHERE = "everywhere ";

    /** The same, for a cause that is one finding however few its places are. */
    public static final String SHARED = "shared ";

    /** Starts a cause that lies in what a caller gave, so that each origin has its own. */
    public static final String GIVEN = "given ";

    /** Fewer findings of a cause that is everywhere are worth a look each. */
    private static final int MANY = 8;

    /** As many sources in one file, of one sink. */
    private static final int MANY_SOURCES = 4;

    private Causes() {}

    /** The first finding of each cause, with the places of those that are just as sure. The order stays. */
    public static List<Finding> group(List<Finding> findings) {
        Map<Object, List<Finding>> groups = new LinkedHashMap<>();
        findings.forEach(finding ->
                groups.computeIfAbsent(key(finding), key -> new ArrayList<>()).add(finding));
        IdentityHashMap<Finding, Finding> leaders = new IdentityHashMap<>();
        for (List<Finding> group : groups.values()) {
            Finding first = group.get(0);
            boolean ofSink = first.cause().isEmpty();
            if (group.size() < (ofSink ? MANY_SOURCES : first.cause().startsWith(EVERYWHERE) ? MANY : 1)) {
                group.forEach(finding -> leaders.put(finding, finding));
            } else {
                leaders.put(
                        first,
                        first.alsoAt(group.stream()
                                .skip(1)
                                .map(other -> ofSink && !other.steps().isEmpty()
                                        ? other.steps().get(0)
                                        : new Step(other.location(), other.message(), 0))
                                .toList()));
            }
        }
        return findings.stream().filter(leaders::containsKey).map(leaders::get).toList();
    }

    private static Object key(Finding finding) {
        if (finding.cause().startsWith(EVERYWHERE) || finding.cause().startsWith(SHARED)) {
            return List.of(finding.check(), finding.confidence(), finding.cause());
        }
        return finding.cause().isEmpty()
                ? List.of(
                        finding.check(),
                        finding.confidence(),
                        finding.location(),
                        finding.message(),
                        finding.origin().file())
                : List.of(finding.check(), finding.confidence(), finding.cause(), finding.function(), finding.origin());
    }
}
