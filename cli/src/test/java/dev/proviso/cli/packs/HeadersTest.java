package dev.proviso.cli.packs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.checkers.match.CallMatcher;
import dev.proviso.checkers.match.TypeFit;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Type;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds every bundled C entry against the real headers of its library. */
class HeadersTest {
    /** What only another version or configuration of a library declares, besides Annex K's {@code _s} functions. */
    private static final Set<String> ELSEWHERE = Set.of(
            "gets",
            "strlcat",
            "strlcpy",
            "__builtin_variable_length_array",
            "SSL_get_peer_certificate",
            "_PyArg_ParseTuple_SizeT",
            "_PyArg_ParseTupleAndKeywords_SizeT",
            "mutex_lock_nested",
            "mutex_lock_interruptible_nested",
            "mutex_lock_killable_nested");

    /** These store nothing new through a pointer that is not declared const. */
    private static final Set<String> ONLY_READING = Set.of(
            "sqlite3_free_table",
            "g_strfreev",
            "g_strdupv",
            "g_prefix_error",
            "PyArg_ParseTupleAndKeywords",
            "CreateProcessA",
            "CreateProcessW");

    @ParameterizedTest
    @EnumSource
    void everyFunctionExists(Library library) {
        Headers headers = Headers.of(library);
        SortedSet<String> missing = new TreeSet<>();
        for (Rule rule : headers.rules()) {
            String name = rule.call().displayName();
            if (headers.functions(rule).isEmpty() && !name.endsWith("_s") && !ELSEWHERE.contains(name)) {
                missing.add(name);
            }
        }
        assertEquals(Set.of(), missing);
    }

    /** A pattern leaves it to the types which of its functions it means, so one that fits is enough. */
    @ParameterizedTest
    @EnumSource
    void countsAndTypesFit(Library library) {
        Headers headers = Headers.of(library);
        assertNone(library, (rule, function) -> {
            String mismatch = CallMatcher.mismatch(rule.call(), function, -1);
            String why = mismatch != null ? mismatch : TypeFit.misfit(rule, function);
            boolean anotherFits = why != null
                    && rule.call().pattern() != null
                    && headers.functions(rule).stream().anyMatch(other -> TypeFit.misfit(rule, other) == null);
            return Stream.ofNullable(anotherFits ? null : why);
        });
    }

    /** A condition with an unknown name is skipped without a word. */
    @ParameterizedTest
    @EnumSource
    void everyConstantIsDefined(Library library) {
        Set<String> defined = Headers.of(library).constants();
        assertNone(
                library,
                (rule, function) -> parts(rule).stream()
                        .filter(term -> term instanceof Term.Name name
                                && name.fallback() == null
                                && !defined.contains(name.name()))
                        .map(term -> "nothing defines " + ((Term.Name) term).name()));
    }

    /** A summary changes only what it names, so a number or a buffer that it forgets would look uninitialized. */
    @ParameterizedTest
    @EnumSource
    void summariesNameEveryPlaceForAResult(Library library) {
        assertNone(library, (rule, function) -> {
            if (!(rule instanceof Summary summary)
                    || summary.noreturn()
                    || ONLY_READING.contains(function.simpleName())) {
                return Stream.empty();
            }
            Set<Integer> named = parts(rule).stream()
                    .filter(Term.Argument.class::isInstance)
                    .map(term -> ((Term.Argument) term).index())
                    .collect(Collectors.toCollection(TreeSet::new));
            // A va_list looks like a pointer, and is the format's business. What is freed holds no result.
            Stream.of("list", "block", "reserved")
                    .forEach(name -> named.add(rule.call().parameters().indexOf(name)));
            List<String> faults = new ArrayList<>();
            for (int i = 0; i < function.parameters().size(); i++) {
                if (function.parameters().get(i).type() instanceof Type.Ptr pointer
                        && !pointer.constTarget()
                        && Type.isScalar(pointer.target())
                        && !named.contains(i)) {
                    faults.add("nothing is said of parameter " + i);
                }
            }
            return faults.stream();
        });
    }

    @Test
    void theCAndPosixPacksSummarizeOverAThousandFunctions() {
        Headers headers = Headers.of(Library.POSIX);
        long count = headers.rules().stream()
                .filter(Summary.class::isInstance)
                .flatMap(rule -> headers.functions(rule).stream())
                .map(Declaration::simpleName)
                .distinct()
                .count();
        assertTrue(count > 1000, count + " functions");
    }

    /** A function counts where a summary or a resource's rule fits it, since only those keep a leak in sight. */
    @ParameterizedTest
    @CsvSource({"OPENSSL, 200", "SQLITE, 80"})
    void theMostImportedFunctionsAreDescribed(Library library, int count) throws IOException {
        SortedSet<String> wanted =
                Files.readAllLines(Headers.FOLDER.resolve(library.folder() + "-imports.txt")).stream()
                        .filter(line -> !line.startsWith("#"))
                        .flatMap(line -> Stream.of(line.split(" ")))
                        .collect(Collectors.toCollection(TreeSet::new));
        assertEquals(count, wanted.size());
        Headers headers = Headers.of(library);
        for (Rule rule : headers.rules()) {
            if (rule instanceof Summary || rule instanceof Rule.ResourceStep) {
                headers.functions(rule).stream()
                        .filter(function -> TypeFit.misfit(rule, function) == null)
                        .forEach(function -> wanted.remove(function.simpleName()));
            }
        }
        assertEquals(Set.of(), wanted);
    }

    private static void assertNone(Library library, BiFunction<Rule, Declaration, Stream<String>> check) {
        Headers headers = Headers.of(library);
        List<String> faults = new ArrayList<>();
        for (Rule rule : headers.rules()) {
            for (Declaration function : headers.functions(rule)) {
                check.apply(rule, function)
                        .forEach(fault -> faults.add(rule.place() + ": " + function.simpleName() + ": " + fault));
            }
        }
        assertEquals(List.of(), faults);
    }

    private static List<Term> parts(Rule rule) {
        List<Term> parts = new ArrayList<>();
        Packs.terms(rule).forEach(term -> Terms.walk(term, parts::add));
        return parts;
    }
}
