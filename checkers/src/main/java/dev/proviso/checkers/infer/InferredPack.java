package dev.proviso.checkers.infer;

import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Effects;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Knowledge;
import dev.proviso.engine.summary.Reach;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.rules.model.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules with which a library's clients can be checked from its headers alone. */
public final class InferredPack {

    private final Knowledge knowledge;
    private final RuleIndex index;
    private final List<Routine> exported;

    /** The record types that one exported function makes and another releases. Each is a resource of its own. */
    private final Set<RecordType> handles = new HashSet<>();

    public InferredPack(Program program, Knowledge knowledge, RuleIndex index) {

        this.knowledge = knowledge;
        this.index = index;
        Map<List<Object>, List<Routine>> byForm = new LinkedHashMap<>();
        for (Function function : program.functions()) {
            Declaration declared = function.declaration();
            if (declared.external()
                    && !declared.inline()
                    && !declared.key().equals("main")
                    && !declared.simpleName().startsWith("operator")
                    && declared.kind() != Declaration.Kind.DESTRUCTOR
                    && declared.attributes().stream().noneMatch(InferredPack::hides)) {
                byForm.computeIfAbsent(
                                List.of(declared.name(), declared.parameters().size()), key -> new ArrayList<>())
                        .add(program.routine(function));
            }
        }
        // A rule cannot tell overloads with as many parameters apart.
        exported = byForm.values().stream()
                .filter(overloads -> overloads.size() == 1)
                .map(overloads -> overloads.get(0))
                .sorted(Comparator.comparing(routine -> routine.declaration().displayName()))
                .toList();
        exported.forEach(routine -> Optional.ofNullable(made(routine)).ifPresent(handles::add));
        handles.removeIf(type -> exported.stream()
                .noneMatch(routine -> routine.parameters().stream()
                        .anyMatch(parameter ->
                                releases(routine, parameter) && Objects.equals(type, target(parameter.type())))));
    }

    private static boolean hides(Declaration.Attribute attribute) {
        return attribute.name().equals("visibility")
                && attribute.arguments().stream().anyMatch(word -> word.contains("hidden"));
    }

    /** The rules for all exported functions that no rule speaks of yet. */
    public List<Rule> rules() {
        return exported.stream()
                .filter(routine -> index.of(routine.declaration()).rules().isEmpty())
                .flatMap(routine -> rules(routine).stream())
                .toList();
    }

    /** What was inferred of one function, exported or not. */
    public List<Rule> rules(Routine routine) {
        FunctionSummary summary = knowledge.inferred(routine);
        InferredRules spelling = new InferredRules(routine, summary);
        RecordType made = made(routine);
        boolean fails = (made != null && handles.contains(made)) || knowledge.isResultTested(routine);
        List<Rule> rules = new ArrayList<>();
        rules.add(new InferredSummary(routine, summary, spelling).rule(parameter -> keeps(routine, parameter), fails));
        rules.addAll(steps(routine, summary, spelling));
        rules.addAll(new InferredSummary(routine, summary, spelling).flows());
        return rules;
    }

    private @Nullable RecordType made(Routine routine) {
        FunctionSummary.Allocation allocation = knowledge.inferred(routine).allocation();
        if (allocation == null) {
            return null;
        }
        return allocation.at() == FunctionSummary.RESULT
                ? target(routine.declaration().returnType())
                : routine.parameters().get(allocation.at()).type() instanceof Type.Ptr out
                        ? target(out.target())
                        : null;
    }

    private static @Nullable RecordType target(Type type) {
        return type instanceof Type.Ptr pointer && pointer.target() instanceof RecordType record ? record : null;
    }

    private boolean releases(Routine routine, Local parameter) {
        return (knowledge.inferred(routine).effects().releases() & Reach.direct(parameter.index())) != 0;
    }

    /** An object can give its own address only to its parts, unless the call gets another object or writes a global. */
    private boolean keeps(Routine routine, Local parameter) {
        Effects effects = knowledge.inferred(routine).effects();
        boolean alone = handles.contains(target(parameter.type()))
                && !knowledge.of(routine).writesGlobals()
                && routine.parameters().stream()
                                .filter(other -> target(other.type()) != null)
                                .count()
                        == 1;
        long taken = (alone ? 0 : effects.keeps())
                | (target(routine.declaration().returnType()) != null || !alone ? effects.returns() : 0);
        return ((taken | (handles.contains(target(parameter.type())) ? 0 : effects.releases()))
                        & Reach.direct(parameter.index()))
                != 0;
    }

    private List<Rule.ResourceStep> steps(Routine routine, FunctionSummary summary, InferredRules spelling) {
        List<Rule.ResourceStep> steps = new ArrayList<>();
        RecordType made = made(routine);
        FunctionSummary.Allocation allocation = summary.allocation();
        if (allocation != null && (made == null || handles.contains(made) || isLibraryType(routine))) {
            spelling.acquisition(made != null && handles.contains(made) ? resource(made) : allocation.resource())
                    .ifPresent(steps::add);
        }
        for (Local parameter : routine.parameters()) {
            RecordType type = target(parameter.type());
            int at = parameter.index();
            FunctionSummary.Resource released = summary.released();
            if (type != null && handles.contains(type)) {
                Rule.Action action = !releases(routine, parameter)
                        ? Rule.Action.USE
                        : meansToRelease(summary, at) ? Rule.Action.RELEASE : Rule.Action.TRANSFER;
                if (action != Rule.Action.USE || !keeps(routine, parameter)) {
                    spelling.step(resource(type), action, at, RangeSet.ALL).ifPresent(steps::add);
                }
            } else if (released != null && releases(routine, parameter)) {
                spelling.step(released, Rule.Action.RELEASE, at, summary.releasing(at))
                        .ifPresent(steps::add);
            }
        }
        return steps;
    }

    /** Whether the function hands on what a described one gives, as a stream. Its clients release that as they always do. */
    private boolean isLibraryType(Routine routine) {
        return routine.called().stream()
                .anyMatch(callee ->
                        callee.returnType().equals(routine.declaration().returnType())
                                && !index.of(callee).steps().isEmpty());
    }

    /** Whether it releases the parameter, except where it refuses the call and does nothing. */
    private static boolean meansToRelease(FunctionSummary summary, int parameter) {
        return summary.outcomes().stream()
                .allMatch(outcome -> outcome.refusal() || (outcome.releases() & Reach.direct(parameter)) != 0);
    }

    private static FunctionSummary.Resource resource(RecordType type) {
        String id = type.name()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^[-0-9]+|-$", "");
        return new FunctionSummary.Resource(id.isEmpty() ? "object" : id, List.of());
    }
}
