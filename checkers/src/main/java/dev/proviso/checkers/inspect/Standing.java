package dev.proviso.checkers.inspect;

import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.loan.LoanChecker;
import dev.proviso.checkers.resource.ResourceFacts;
import dev.proviso.checkers.term.Operand;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.GhostFields;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.RuleSet;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One thing that rules have made of a value: a resource, a loan, or its ghost fields. {@code escape} is where the path stopped answering for it. */
public record Standing(
        String words, @Nullable Location since, @Nullable Location escape) {
    static List<Standing> of(Path path, Value value, Type type, RuleSet rules) {
        List<ResourceFacts.Status> statuses = new ArrayList<>(ResourceFacts.of(
                path,
                value,
                id -> rules.resources().stream()
                        .anyMatch(resource -> resource.id().equals(id) && resource.counted())));
        Stream.ofNullable(LoanChecker.status(path, new Operand(value, type, null)))
                .forEach(statuses::add);
        List<Standing> all = new ArrayList<>(statuses.stream()
                .map(status -> new Standing(status.words(), status.since(), status.escape()))
                .toList());
        String ghosts = ghosts(path, GhostFields.of(path.memory(), value));
        if (!ghosts.isEmpty()) {
            all.add(new Standing(ghosts, null, null));
        }
        return all;
    }

    /** As {@code $depth is 1, $open is 0}. One that was only looked at, and of which nothing is known, is left out. */
    static String ghosts(Path path, SortedMap<String, Value> ghosts) {
        StringJoiner words = new StringJoiner(", ");
        ghosts.forEach((name, value) -> {
            RangeSet range =
                    value instanceof Num number ? Words.open(path.facts().range(number)) : null;
            if (range != null && range.single() != null) {
                words.add(name + " is " + range.single());
            } else if (!(value instanceof Num number
                    && number.asSymbol() != null
                    && number.symbol(0).isAddress())) {
                words.add(name + " is " + Explainer.explain(value));
            }
        });
        return words.toString();
    }
}
