package dev.proviso.checkers.resource;

import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.rules.model.Resource;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Term;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the rules say of each resource as a whole. */
final class Protocols {
    /** With this many times more functions that acquire than that release, a program doesn't mean to release. */
    private static final int HARDLY = 10;

    private final Map<String, Resource> resources = new HashMap<>();
    private final RuleIndex index;
    private final Program program;
    private final Map<String, Boolean> released = new ConcurrentHashMap<>();
    private final Map<String, Boolean> inPlace = new ConcurrentHashMap<>();
    private final Predicate<String> isReleased;
    private final Predicate<String> isInPlace;

    Protocols(RuleSet rules, RuleIndex index, Program program) {
        rules.resources().forEach(resource -> resources.put(resource.id(), resource));
        this.index = index;
        this.program = program;
        isReleased = program.premises().define("released", this::findReleased);
        isInPlace = program.premises().define("in place", id -> inPlace.computeIfAbsent(id, this::findInPlace));
    }

    String noun(String id) {
        Resource resource = resources.get(id);
        return resource == null ? id : resource.noun();
    }

    boolean leaks(String id) {
        Resource resource = resources.get(id);
        return resource == null || resource.leaks();
    }

    boolean isCounted(String id) {
        Resource resource = resources.get(id);
        return resource != null && resource.counted();
    }

    /** Whether some step of a resource that passes a test is about this function. */
    boolean has(Declaration function, String id, Predicate<Rule.ResourceStep> test) {
        return index.of(function).steps().stream()
                .map(Match::rule)
                .anyMatch(step -> step.resource().equals(id) && test.test(step));
    }

    @Nullable
    String firstState(String id) {
        Resource resource = resources.get(id);
        return resource == null || resource.states().isEmpty()
                ? null
                : resource.states().get(0);
    }

    /** Whether the code provides the resource's object itself, so that a variable's address is a fine handle. */
    boolean livesInPlace(String id) {
        return (!leaks(id) && !isCounted(id)) || isInPlace.test(id);
    }

    private boolean findInPlace(String id) {
        for (Routine routine : program.routines()) {
            for (Declaration function : routine.called()) {
                for (Match<Rule.ResourceStep> match : index.of(function).steps()) {
                    Rule.ResourceStep step = match.rule();
                    if (step.action() == Rule.Action.ACQUIRE
                            && step.resource().equals(id)
                            && namesObject(match, function)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static boolean namesObject(Match<Rule.ResourceStep> match, Declaration function) {
        if (match.rule().value() instanceof Term.Argument argument
                && match.position(argument.index()) < function.parameters().size()) {
            Type type =
                    function.parameters().get(match.position(argument.index())).type();
            return type instanceof Type.Ptr && !isOutParameter(type);
        }
        return match.rule().value() instanceof Term.This;
    }

    /** A pointer to a handle, as {@code Db **out} or {@code int fds[2]}. */
    static boolean isOutParameter(Type type) {
        return type instanceof Type.Ptr pointer
                && (pointer.target() instanceof Type.Ptr
                        || (pointer.target() instanceof Type.Int
                                && pointer.target().size() > 1));
    }

    /** Whether the path is inside one of the resource's own functions, where its rules for callers don't hold. */
    boolean isInside(Path path, String id) {
        for (Scope scope = path.frame().scope(); scope != null; scope = scope.caller()) {
            if (index.of(scope.routine().declaration()).steps().stream()
                    .anyMatch(m -> m.rule().resource().equals(id))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the program calls functions that release the resource, more than by way of exception. */
    boolean isEverReleased(String id) {
        return isReleased.test(id);
    }

    private boolean findReleased(String id) {
        return released.computeIfAbsent(id, key -> {
            Set<Routine> releasers = callers(id, step -> step.action() == Rule.Action.RELEASE && step.when() == null);
            // A program may do all its releasing through one wrapper.
            long releasing = program.routines().stream()
                    .filter(routine -> releasers.contains(routine)
                            || routine.callees().stream().anyMatch(releasers::contains))
                    .count();
            return releasing * HARDLY
                    > callers(id, step -> step.action() == Rule.Action.ACQUIRE).size();
        });
    }

    private Set<Routine> callers(String id, Predicate<Rule.ResourceStep> wanted) {
        return program.routines().stream()
                .filter(routine -> routine.called().stream().anyMatch(function -> has(function, id, wanted)))
                .collect(Collectors.toSet());
    }

    boolean hasBody(CallSite call) {
        return call.callee() == null || program.resolve(call.callee(), call.unit()) != null;
    }

    /** Whether only code outside the program can be the function's caller. */
    boolean isCalledOnlyFromOutside(Routine routine) {
        return routine.declaration().external() && !program.isCalled(routine);
    }

    /**
     * Whether one resource's release may be right for a handle of another: where either function is the program's, or the user's
     * function is given what the library made, the one may be built on the other.
     */
    boolean mayWrap(CallSite release, CallSite acquisition, String acquired) {
        return hasBody(release)
                || hasBody(acquisition)
                || (isLibrary(acquisition) && !isLibrary(release))
                || index.of(release).steps().stream()
                        .anyMatch(match -> match.rule().resource().equals(acquired)
                                && match.rule().value() instanceof Term.Argument);
    }

    private static boolean isLibrary(CallSite call) {
        return call.callee() != null && call.callee().systemHeader();
    }
}
