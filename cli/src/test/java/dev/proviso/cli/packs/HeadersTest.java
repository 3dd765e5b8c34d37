package dev.proviso.cli.packs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.checkers.match.CallMatcher;
import dev.proviso.checkers.match.TypeFit;
import dev.proviso.cli.Workspace;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.Frontend;
import dev.proviso.frontend.Lowered;
import dev.proviso.frontend.source.CompileJob;
import dev.proviso.frontend.source.Toolchain;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds every bundled C entry against the headers of glibc, SQLite and OpenSSL. */
class HeadersTest {
    /**
     * Besides Annex K's {@code _s} functions: {@code gets} left C in 2011, the next two came with glibc 2.38, and the last
     * is the front end's own.
     */
    private static final Set<String> NOT_IN_GLIBC =
            Set.of("gets", "strlcat", "strlcpy", "__builtin_variable_length_array");

    private static final Map<String, Declaration> DECLARED = new HashMap<>();
    private static final List<Rule> RULES = new ArrayList<>();
    private static final Set<String> CONSTANTS = new TreeSet<>();

    @BeforeAll
    static void readHeaders() {
        RuleSet rules = Packs.load("builtin:strict", "builtin:sqlite", "builtin:openssl");
        rules.all().stream()
                .filter(rule -> !rule.place().file().contains("cxx"))
                .filter(rule -> !rule.place().file().contains("other-systems"))
                .filter(rule -> !(rule instanceof Rule.Source source) || source.trigger() == Rule.Trigger.CALL)
                .forEach(RULES::add);
        Path file = Workspace.ROOT.resolve("cli/src/test/resources/dev/proviso/cli/packs/headers.c");
        Lowered lowered = new Frontend(new Toolchain(null, List.of()), rules.constantNames(), true)
                .lower(new CompileJob(file, Workspace.ROOT, List.of(), null));
        assertEquals(List.of(), lowered.problems());
        Unit unit = Objects.requireNonNull(lowered.unit());
        unit.declarations().forEach(function -> DECLARED.put(function.simpleName(), function));
        CONSTANTS.addAll(unit.constants().keySet());
        unit.variables().forEach(variable -> CONSTANTS.addAll(variable.name()));
    }

    @Test
    void everyFunctionExists() {
        SortedSet<String> missing = new TreeSet<>();
        for (Rule rule : RULES) {
            String name = rule.call().displayName();
            if (!DECLARED.containsKey(name) && !name.endsWith("_s")) {
                missing.add(name);
            }
        }
        missing.removeAll(NOT_IN_GLIBC);
        assertEquals(Set.of(), missing);
    }

    @Test
    void countsAndTypesFit() {
        assertEquals(List.of(), faults((rule, faults) -> {
            Declaration function = declaration(rule);
            String mismatch = CallMatcher.mismatch(rule.call(), function, -1);
            String why = mismatch != null ? mismatch : TypeFit.misfit(rule, function);
            if (why != null) {
                faults.add(why);
            }
        }));
    }

    @Test
    void onlyPointersAreComparedWithNull() {
        assertEquals(
                List.of(),
                faults((rule, faults) -> walk(rule, term -> {
                    if (term instanceof Term.Binary binary
                            && binary.right() instanceof Term.Null
                            && typeOf(binary.left(), declaration(rule)) instanceof Type.Int) {
                        faults.add("a number is compared with null");
                    }
                })));
    }

    /** A condition with an unknown name is skipped without a word. */
    @Test
    void everyConstantIsDefined() {
        assertEquals(
                List.of(),
                faults((rule, faults) -> walk(rule, term -> {
                    if (term instanceof Term.Name name && name.fallback() == null && !CONSTANTS.contains(name.name())) {
                        faults.add("nothing defines " + name.name());
                    }
                })));
    }

    /** A summary changes only what it names, so a number or a buffer that it forgets would look uninitialized. */
    @Test
    void summariesNameEveryPlaceForAResult() {
        assertEquals(List.of(), faults((rule, faults) -> {
            if (!(rule instanceof Summary summary) || summary.noreturn()) {
                return;
            }
            Set<Integer> named = new TreeSet<>();
            walk(rule, term -> {
                if (term instanceof Term.Argument argument) {
                    named.add(argument.index());
                }
            });
            // A va_list looks like a pointer, and is the format's business.
            named.add(rule.call().parameters().indexOf("list"));
            List<Declaration.Parameter> parameters = declaration(rule).parameters();
            for (int i = 0; i < parameters.size(); i++) {
                if (parameters.get(i).type() instanceof Type.Ptr pointer
                        && !pointer.constTarget()
                        && Type.isScalar(pointer.target())
                        && !named.contains(i)) {
                    faults.add("nothing is said of parameter " + i);
                }
            }
        }));
    }

    @Test
    void theCAndPosixPacksSummarizeOverAThousandFunctions() {
        long count = Packs.load("builtin:c", "builtin:posix").all().stream()
                .filter(Summary.class::isInstance)
                .map(rule -> rule.call().displayName())
                .filter(DECLARED::containsKey)
                .distinct()
                .count();
        assertTrue(count > 1000, count + " functions");
    }

    /** What the check finds in the rules for declared functions, each fault with its place. */
    private static List<String> faults(BiConsumer<Rule, List<String>> check) {
        List<String> all = new ArrayList<>();
        for (Rule rule : RULES) {
            if (DECLARED.containsKey(rule.call().displayName())) {
                List<String> faults = new ArrayList<>();
                check.accept(rule, faults);
                faults.forEach(
                        fault -> all.add(rule.place() + ": " + rule.call().displayName() + ": " + fault));
            }
        }
        return all;
    }

    private static Declaration declaration(Rule rule) {
        return Objects.requireNonNull(DECLARED.get(rule.call().displayName()));
    }

    private static Type typeOf(Term term, Declaration function) {
        if (term instanceof Term.Argument argument
                && argument.index() < function.parameters().size()) {
            return function.parameters().get(argument.index()).type();
        }
        return term instanceof Term.Return ? function.returnType() : Type.VOID;
    }

    private static void walk(Rule rule, Consumer<Term> visitor) {
        Packs.terms(rule).forEach(term -> Terms.walk(term, visitor));
    }
}
