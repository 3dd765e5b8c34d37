package dev.proviso.driver.library;

import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.Matches;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.driver.report.Gap;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.program.Program;
import dev.proviso.rules.model.Library;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One notice for each library that the code uses: that its pack is not loaded, or which of its functions can hide a leak.
 * They rest on declarations alone, so that every shard and every cached run says the same.
 */
public final class LibraryNotices {
    private static final int SHOWN_NAMES = 5;

    private LibraryNotices() {}

    public static List<Gap> of(RuleSet rules, Program program, RuleIndex index) {
        List<Gap> notices = new ArrayList<>();
        Set<String> headers = new HashSet<>();
        program.units().forEach(unit -> headers.addAll(unit.headers()));
        for (Library library : rules.libraries()) {
            if (LibraryUse.isIncluded(library, headers)) {
                LibraryUse use = LibraryUse.of(library, program);
                String notice = isLoaded(library, rules) ? undescribed(use, index) : unloaded(use);
                if (notice != null) {
                    notices.add(Gap.notice(notice));
                }
            }
        }
        return notices;
    }

    private static boolean isLoaded(Library library, RuleSet rules) {
        String file = library.pack().matches(".*[.](ya?ml|json)") ? library.pack() : library.pack() + ".yaml";
        return rules.contents().stream().anyMatch(name -> name.equals(file) || name.endsWith("/" + file));
    }

    private static @Nullable String unloaded(LibraryUse use) {
        return use.isLibraryItself()
                ? null
                : "the code uses " + use.library().name() + ", whose rules are not loaded; add --rules "
                        + use.library().pack();
    }

    /** A resource escapes at a call without a rule, which matters where the call takes a type that another one gives. */
    private static @Nullable String undescribed(LibraryUse use, RuleIndex index) {
        Set<Type> handles = new HashSet<>();
        for (Declaration function : use.called()) {
            for (Match<Rule.ResourceStep> step : index.of(function).steps()) {
                if (step.rule().action() == Rule.Action.ACQUIRE
                        && acquired(step, function) instanceof Type.Ptr handle) {
                    handles.add(handle.target());
                }
            }
        }
        List<String> names = use.called().stream()
                .filter(function -> !isDescribed(index.of(function)))
                .filter(function -> function.parameters().stream()
                        .anyMatch(parameter -> parameter.type() instanceof Type.Ptr pointer
                                && !pointer.constTarget()
                                && handles.contains(pointer.target())))
                .map(Declaration::displayName)
                .toList();
        if (names.isEmpty()) {
            return null;
        }
        String shown = String.join(", ", names.subList(0, Math.min(names.size(), SHOWN_NAMES)))
                + (names.size() > SHOWN_NAMES ? " and " + (names.size() - SHOWN_NAMES) + " more" : "");
        return use.library().pack() + " does not describe " + shown + ", so what "
                + (names.size() == 1 ? "it is" : "they are")
                + " given is not checked for leaks; 'proviso suggest' drafts the rules";
    }

    private static boolean isDescribed(Matches matches) {
        return matches.summary() != null || !matches.steps().isEmpty();
    }

    /** The result's type, or that of what is stored through an argument. */
    private static Type acquired(Match<Rule.ResourceStep> step, Declaration function) {
        if (step.rule().value() instanceof Term.Argument argument
                && step.position(argument.index()) < function.parameters().size()
                && function.parameters().get(step.position(argument.index())).type() instanceof Type.Ptr place) {
            return place.target();
        }
        return step.rule().value() instanceof Term.Return ? function.returnType() : Type.VOID;
    }
}
