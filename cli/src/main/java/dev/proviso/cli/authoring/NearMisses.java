package dev.proviso.cli.authoring;

import dev.proviso.checkers.match.CallMatcher;
import dev.proviso.checkers.match.TypeFit;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Unit;
import dev.proviso.rules.document.Spelling;
import dev.proviso.rules.grammar.Spelled;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules that look as if they were meant for a call and do not apply to it, each with the reason. */
final class NearMisses {
    private static final int MOST = 6;

    private final RuleSet rules;
    private final Set<String> macros = new HashSet<>();
    /** The names in the user's rules that the code declares nowhere: those may be misspelt. */
    private final Set<String> idleNames = new LinkedHashSet<>();

    NearMisses(RuleSet rules, List<Unit> units) {
        this.rules = rules;
        for (Rule rule : rules.own()) {
            List<String> name = rule.call().subject() == CallPattern.Subject.CALL
                    ? rule.call().name()
                    : List.<String>of();
            idleNames.addAll(name.subList(Math.max(0, name.size() - 1), name.size()));
        }
        for (Unit unit : units) {
            macros.addAll(unit.macros());
            unit.declarations().forEach(declaration -> idleNames.remove(declaration.simpleName()));
        }
    }

    /** {@code arguments} is the call's count, or -1. */
    List<String> of(Declaration callee, int arguments, List<Rule> matching) {
        List<Rule> candidates = new ArrayList<>(rules.named(callee.simpleName()));
        Spelling.nearest(callee.simpleName(), idleNames, MOST).stream()
                .flatMap(name -> rules.named(name).stream())
                .filter(rule -> !rule.place().isBundled())
                .forEach(candidates::add);
        rules.patterned().stream()
                .filter(rule -> !rule.place().isBundled())
                .filter(rule -> Objects.requireNonNull(rule.call().pattern())
                        .matcher(callee.displayName())
                        .find())
                .forEach(candidates::add);
        candidates.sort(Comparator.comparing(rule -> rule.place().isBundled()));
        List<String> misses = new ArrayList<>();
        for (Rule rule : candidates) {
            // Another form of an entry that matches is no miss.
            boolean applies = matching.stream().anyMatch(match -> match.place().equals(rule.place()));
            String why = applies ? null : why(rule, callee, arguments, matching);
            if (why != null) {
                misses.add(line(rule, why));
            }
        }
        return misses.stream().distinct().limit(MOST).toList();
    }

    private static @Nullable String why(Rule rule, Declaration callee, int arguments, List<Rule> matching) {
        String mismatch = CallMatcher.mismatch(rule.call(), callee, arguments);
        mismatch = mismatch != null ? mismatch : TypeFit.misfit(rule, callee);
        if (mismatch == null) {
            if (rule instanceof Rule.Source source && source.trigger() != Rule.Trigger.CALL) {
                return source.handler() != null
                        ? "it marks the parameters of the function that is given here"
                        : "it is " + (source.trigger() == Rule.Trigger.ENTRY ? "an 'entry'" : "a 'variable'")
                                + " source, which no call triggers";
            }
            if (rule instanceof Rule.Invariant) {
                return "an invariant is assumed where the function starts, and asks nothing of a call";
            }
            if (!(rule instanceof Summary)) {
                return "the types of the arguments do not fit";
            }
            // The packs refine their own general summaries with later ones.
            boolean refined = rule.place().isBundled()
                    && matching.stream()
                            .anyMatch(match ->
                                    match instanceof Summary && match.place().isBundled());
            return refined ? null : "a summary that was loaded later replaces it";
        }
        // The packs describe many overloads, and many classes' methods of one name: those are no surprise.
        boolean expected = !matching.isEmpty()
                || (rule.call().name().size() > 1
                        && !callee.name().containsAll(rule.call().name()));
        if (rule.place().isBundled() && expected) {
            return null;
        }
        boolean partial =
                rule.call().pattern() != null && !rule.call().pattern().matches(callee.displayName());
        return partial
                ? "a pattern must match the whole name, '" + callee.displayName() + "'"
                : "this function differs: " + mismatch;
    }

    /** The user's rules for the macros that a line of source uses. */
    List<String> ofMacros(String source) {
        return Arrays.stream(source.split("\\W+"))
                .distinct()
                .filter(word -> macros.contains(word) && idleNames.contains(word))
                .flatMap(word -> rules.named(word).stream())
                .filter(rule -> !rule.place().isBundled())
                .map(rule -> line(rule, "it is a macro, and rules see the code after macros are expanded"))
                .toList();
    }

    private static String line(Rule rule, String why) {
        Place place = rule.call().place();
        return "near miss " + place.file() + ":" + place.line() + ": " + RuleWords.kind(rule) + " "
                + Spelled.call(rule.call()) + ": " + why;
    }
}
