package dev.proviso.cli.packs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.proviso.checkers.match.CallMatcher;
import dev.proviso.cli.Workspace;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.Frontend;
import dev.proviso.frontend.Lowered;
import dev.proviso.frontend.source.CompileJob;
import dev.proviso.frontend.source.Toolchain;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A pack's rules for calls, beside what the library's real headers declare.
 *
 * @param constants the macros, enumerators and variables that the rules name and the headers define
 */
record Headers(List<Rule> rules, Map<String, Declaration> declared, Set<String> constants) {
    static final Path FOLDER = Workspace.ROOT.resolve("cli/src/test/resources/dev/proviso/cli/packs");

    private static final Map<Library, Headers> READ = new EnumMap<>(Library.class);

    static synchronized Headers of(Library library) {
        return READ.computeIfAbsent(library, Headers::read);
    }

    /** The C library's headers stand for builtin:c and builtin:strict too, but for what other systems add. */
    private static Headers read(Library library) {
        boolean c = library == Library.POSIX;
        RuleSet rules = Packs.load(c ? "builtin:strict" : library.pack());
        List<Rule> calls = rules.all().stream()
                .filter(rule -> !rule.place().file().matches(".*(cxx|other-systems).*"))
                .filter(rule -> rule.call().subject() == CallPattern.Subject.CALL)
                .filter(rule -> !(rule instanceof Rule.Source source)
                        || source.trigger() == Rule.Trigger.CALL
                        || source.trigger() == Rule.Trigger.CALLBACK)
                .toList();
        Path file = FOLDER.resolve(library.folder() + ".c");
        Lowered lowered = new Frontend(new Toolchain(library.compiler(), List.of()), rules.constantNames(), true)
                .lower(new CompileJob(file, Workspace.ROOT, library.compilerFlags(), null));
        assertEquals(List.of(), lowered.problems());
        Unit unit = Objects.requireNonNull(lowered.unit());
        Map<String, Declaration> declared = new TreeMap<>();
        unit.declarations().forEach(function -> declared.put(function.simpleName(), function));
        Set<String> constants = new TreeSet<>(unit.constants().keySet());
        unit.variables().forEach(variable -> constants.addAll(variable.name()));
        return new Headers(calls, declared, constants);
    }

    /** The function that a rule names, or those that its pattern matches. */
    List<Declaration> functions(Rule rule) {
        CallPattern call = rule.call();
        if (call.pattern() == null) {
            Declaration function = declared.get(call.displayName());
            return function == null ? List.of() : List.of(function);
        }
        return declared.values().stream()
                .filter(function -> CallMatcher.mismatch(call, function, -1) == null)
                .toList();
    }
}
