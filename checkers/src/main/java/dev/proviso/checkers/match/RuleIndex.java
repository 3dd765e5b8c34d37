package dev.proviso.checkers.match;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.program.Program;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.FolderRules;
import dev.proviso.rules.model.LoanStep;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Summary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Looks rules up by the callee's name, once for each declaration and argument count. Safe for any number of threads. */
public final class RuleIndex {
    /** Declarations are compared by identity, since their own equality is deep. */
    private record Site(Declaration function, int arguments) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(Object other) {
            return other instanceof Site that && function == that.function && arguments == that.arguments;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(function) + arguments;
        }
    }

    /** A global variable whose data is untrusted. */
    public record VariableSource(Global variable, Rule.Source rule) {}

    private static final int ENTRY = -2;

    private final RuleSet rules;
    private final PatternedRules patterned;
    private final AttributeIndex attributes;
    private final Map<Site, Matches> freestanding = new ConcurrentHashMap<>();
    private final IndirectRules indirect;
    private final CallbackSources handlers;
    private final Callers callers;
    private final Map<Site, Matches> cache = new ConcurrentHashMap<>();
    private final Map<String, VariableSource> variables = new HashMap<>();

    public RuleIndex(RuleSet rules, Program program) {
        this.rules = rules;
        this.patterned = new PatternedRules(rules);
        this.attributes = new AttributeIndex(rules, program);
        this.indirect = new IndirectRules(rules, program);
        this.callers = new Callers(program);
        this.handlers = new CallbackSources(program);
        Set<String> seen = new HashSet<>();
        for (Unit unit : program.units()) {
            for (Global variable : unit.variables()) {
                if (seen.add(variable.key())) {
                    addVariable(variable);
                }
            }
        }
    }

    private void addVariable(Global variable) {
        List<Rule> candidates =
                new ArrayList<>(rules.named(variable.name().get(variable.name().size() - 1)));
        candidates.addAll(patterned.fitting(variable.name()));
        for (Rule rule : candidates) {
            if (rule instanceof Rule.Source source
                    && source.trigger() == Rule.Trigger.VARIABLE
                    && (variable.external() || source.call().mode() != CallPattern.Mode.C_LIBRARY)
                    && CallMatcher.nameFits(source.call(), variable.name())) {
                variables.put(variable.key(), new VariableSource(variable, source));
            }
        }
    }

    /** The program's variables that are sources, by key. */
    public Map<String, VariableSource> variableSources() {
        return Collections.unmodifiableMap(variables);
    }

    public Callers callers() {
        return callers;
    }

    public IndirectRules indirect() {
        return indirect;
    }

    public List<Rule> attributeRules() {
        return attributes.rules();
    }

    public List<Mistake> mistakes() {
        return attributes.mistakes();
    }

    public Matches of(CallSite call) {
        Matches matches = anywhere(call);
        Declaration callee = call.callee();
        FolderRules scopes = rules.folderRules();
        if (scopes.folders().isEmpty()) {
            return matches;
        }
        Predicate<Rule> holds = rule -> scopes.holds(rule, call.location().file())
                || scopes.holds(rule, call.unit().file());
        if (matches.rules().stream().allMatch(holds)) {
            return matches;
        }
        return callee == null
                ? Matches.NONE
                : find(callee, call.arguments().size(), call.instruction().argumentTypes(), holds);
    }

    /** As if the rules of every subfolder held here. */
    private Matches anywhere(CallSite call) {
        Declaration callee = call.callee();
        List<Match<Rule>> through = indirect.through(call);
        if (!through.isEmpty()) {
            return find(call, through);
        }
        if (callee == null) {
            return Matches.NONE;
        }
        // Without an operating system, a library function's name is the program's own unless a system header declares
        // it.
        if (call.unit().platform().freestanding()
                && !callee.systemHeader()
                && !callee.simpleName().startsWith("__builtin_")) {
            return freestanding.computeIfAbsent(
                    new Site(callee, call.arguments().size()), site -> withoutLibrary(call, callee));
        }
        int count = call.arguments().size();
        // Without a prototype, the types of the arguments decide, and they differ from call to call.
        if (callee.parameters().isEmpty() && count > 0) {
            return find(callee, count, call.instruction().argumentTypes());
        }
        return lookUp(callee, count);
    }

    private Matches withoutLibrary(CallSite call, Declaration callee) {
        return find(
                callee,
                call.arguments().size(),
                call.instruction().argumentTypes(),
                rule -> rule.call().mode() != CallPattern.Mode.C_LIBRARY);
    }

    /** The rules for calls of a function with as many arguments as it declares. */
    public Matches of(Declaration function) {
        return lookUp(
                function,
                function.parameters().isEmpty() && function.variadic()
                        ? -1
                        : function.parameters().size());
    }

    /** The sources that fire when the function is entered. */
    public List<Match<Rule.Source>> entrySources(Declaration function) {
        List<Match<Rule.Source>> own = lookUp(function, ENTRY).sources();
        List<Match<Rule.Source>> given = handlers.of(function, this::callbackSources);
        return given.isEmpty()
                ? own
                : Stream.concat(own.stream(), given.stream()).toList();
    }

    public List<Match<Rule.Invariant>> entryInvariants(Declaration function) {
        return lookUp(function, ENTRY).invariants();
    }

    private List<Rule.Source> callbackSources(Declaration function, int count) {
        return lookUp(function, count).sources().stream()
                .map(Match::rule)
                .filter(source -> source.handler() != null)
                .toList();
    }

    /** The rules of the member that a call goes through, and those of its target that say something else. */
    private Matches find(CallSite call, List<Match<Rule>> through) {
        Declaration callee = call.callee();
        List<Match<Rule>> all = new ArrayList<>();
        if (callee != null) {
            all.addAll(matching(
                    candidates(callee),
                    callee,
                    call.arguments().size(),
                    List.of(),
                    call.instruction().argumentTypes()));
        }
        all.removeIf(own -> own.rule() instanceof Rule.ResourceStep step
                && through.stream()
                        .anyMatch(other -> other.rule() instanceof Rule.ResourceStep same
                                && same.resource().equals(step.resource())
                                && same.action() == step.action()));
        all.addAll(through);
        return sorted(all, Rule.Trigger.CALL, select(all, Summary.class), List.of());
    }

    private Matches lookUp(Declaration function, int count) {
        Site site = new Site(function, count);
        Matches matches = cache.get(site);
        if (matches == null) {
            matches = find(function, count, List.of());
            cache.put(site, matches);
        }
        return matches;
    }

    private Matches find(Declaration function, int count, List<Type> argumentTypes) {
        return find(function, count, argumentTypes, rule -> true);
    }

    private Matches find(Declaration function, int count, List<Type> argumentTypes, Predicate<Rule> wanted) {
        if (function.isMacro()) {
            return Matches.NONE;
        }
        Rule.Trigger trigger = count == ENTRY ? Rule.Trigger.ENTRY : Rule.Trigger.CALL;
        int arguments = count == ENTRY ? function.parameters().size() : count;
        List<Integer> extra = HardenedCall.extraArguments(function, argumentTypes);
        List<Match<Rule>> loaded = matching(
                candidates(function).stream().filter(wanted).toList(), function, arguments, extra, argumentTypes);
        List<Match<Rule>> own = matching(attributes.of(function), function, arguments, extra, argumentTypes);
        if (loaded.isEmpty() && own.isEmpty()) {
            return Matches.NONE;
        }
        List<Match<Summary>> summaries = select(loaded, Summary.class);
        List<Match<Summary>> partial = summaries.isEmpty() ? select(own, Summary.class) : List.of();
        List<Match<Rule>> all = new ArrayList<>(loaded);
        // The library's headers repeat what its pack says, in coarser terms.
        if (!function.systemHeader() || loaded.isEmpty()) {
            all.addAll(own);
        }
        return sorted(all, trigger, summaries, partial);
    }

    private static Matches sorted(
            List<Match<Rule>> all, Rule.Trigger trigger, List<Match<Summary>> summaries, List<Match<Summary>> partial) {
        return new Matches(
                select(all, Rule.Source.class).stream()
                        .filter(m -> m.rule().trigger() == trigger
                                || (trigger == Rule.Trigger.CALL && m.rule().handler() != null))
                        .toList(),
                select(all, Rule.Propagator.class),
                select(all, Rule.Filter.class),
                select(all, Rule.Sink.class),
                select(all, Rule.Callback.class),
                select(all, Rule.ResourceStep.class),
                select(all, LoanStep.class),
                select(all, Rule.Ban.class),
                select(all, Rule.Invariant.class),
                summaries.isEmpty() ? null : summaries.get(summaries.size() - 1),
                partial.isEmpty() ? null : partial.get(0));
    }

    private List<Rule> candidates(Declaration function) {
        Set<String> names = new LinkedHashSet<>(List.of(function.simpleName()));
        names.add(HardenedCall.plainName(function.simpleName()));
        function.otherNames().forEach(name -> names.add(name.get(name.size() - 1)));
        Set<Rule> fitting = Collections.newSetFromMap(new IdentityHashMap<>(2));
        fitting.addAll(patterned.fitting(function.name()));
        fitting.addAll(patterned.fitting(List.of(HardenedCall.plainName(function.simpleName()))));
        function.otherNames().forEach(name -> fitting.addAll(patterned.fitting(name)));
        List<Rule> candidates = new ArrayList<>(fitting);
        names.forEach(name -> candidates.addAll(rules.named(name)));
        candidates.sort(rules.loadOrder());
        return candidates;
    }

    private static List<Match<Rule>> matching(
            List<Rule> candidates, Declaration function, int count, List<Integer> extra, List<Type> argumentTypes) {
        List<Match<Rule>> matches = new ArrayList<>();
        for (Rule rule : candidates) {
            Match<Rule> match = new Match<>(rule, rule.call().mode() == CallPattern.Mode.C_LIBRARY ? extra : List.of());
            int given = count < 0 || !function.parameters().isEmpty()
                    ? count
                    : count - match.skipped().size();
            if (CallMatcher.mismatch(rule.call(), function, given) == null
                    && TypeFit.misfit(match, function, count, argumentTypes) == null) {
                matches.add(match);
            }
        }
        return matches;
    }

    private static <R extends Rule> List<Match<R>> select(List<Match<Rule>> matches, Class<R> kind) {
        return matches.stream()
                .filter(match -> kind.isInstance(match.rule()))
                .map(match -> new Match<>(kind.cast(match.rule()), match.skipped(), match.through()))
                .toList();
    }
}
