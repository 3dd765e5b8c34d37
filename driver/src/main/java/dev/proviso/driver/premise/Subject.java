package dev.proviso.driver.premise;

import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.Hash;
import dev.proviso.driver.codec.Link;
import dev.proviso.engine.exec.Analyzer;
import dev.proviso.engine.exec.EntryResult;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.program.Premises;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Knowledge;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A linked program, with the checkers' view of it. */
public final class Subject {
    /** The topic of what the checkers know of an entry function's callers. */
    static final String ENTRY = "its callers";

    final Program program;
    final RuleIndex index;
    final RoutineNames names;
    /** The last parts of the names of the constants and variables that rules use. */
    final Set<String> namedByRules = new HashSet<>();

    final Bodies loose;
    final Bodies exact;

    private final Map<String, List<Rule>> attributeRules = new HashMap<>();
    private final Link.Resolver links;
    private volatile @Nullable ToIntFunction<Routine> distances;

    public Subject(Program program, RuleIndex index, RuleSet rules, Checkout checkout) {
        this.program = program;
        this.index = index;
        this.names = new RoutineNames(program);
        Contents.Manner manner = Contents.Manner.loose(checkout);
        this.links = new ProgramLinks(names, manner);
        this.loose = new Bodies(this, manner);
        this.exact = new Bodies(this, manner.exactly());
        rules.constantNames().forEach(name -> namedByRules.add(name.substring(name.lastIndexOf(':') + 1)));
        for (Rule rule : index.attributeRules()) {
            List<String> name = rule.call().name();
            attributeRules
                    .computeIfAbsent(name.get(name.size() - 1), unused -> new ArrayList<>())
                    .add(rule);
        }
    }

    /** Call before any digest, with the distances that decide which calls are followed. */
    public void measure(ToIntFunction<Routine> by) {
        distances = by;
    }

    int distance(Routine routine) {
        return Objects.requireNonNull(distances).applyAsInt(routine);
    }

    /** Of a body at its very lines, with the declarations of what it names and some more plain data. */
    public long digest(Routine routine, List<Object> more) {
        return Hash.mix(
                loose.of(routine), exact.plain(routine.function().location().line(), more));
    }

    public Link.Resolver links() {
        return links;
    }

    public String name(Routine routine) {
        return names.of(routine);
    }

    /** Those that any unit's declarations give to functions of this name. */
    List<Rule> attributeRules(Declaration function) {
        return attributeRules.getOrDefault(function.simpleName(), List.of());
    }

    List<Object> entry(Routine routine) {
        return List.of(
                program.isCalled(routine), program.hasMain(), index.callers().areAllKnown(routine));
    }

    /** Explores a function, and adds to {@code questions} all that this asks of the program. */
    public EntryResult explore(Analyzer analyzer, Routine entry, List<Question> questions) {
        // Their first use reads every body, which must not count as this exploration's doing.
        entry(entry);
        index.entrySources(entry.declaration());
        Premises.Log log = new Premises.Log();
        log.about(ENTRY).routines().add(entry);
        Knowledge asked = new AskedKnowledge(analyzer.knowledge(), program, log).proxy();
        EntryResult result = Premises.within(log, () -> analyzer.analyze(entry.function(), asked));
        for (Premises.Asked about : log.questions()) {
            List<String> routines = about.routines().stream().map(names::of).toList();
            questions.add(new Question(about.topic(), List.copyOf(about.subjects()), routines));
        }
        return result;
    }
}
