package dev.proviso.checkers.resource;

import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.term.Operand;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Spelling;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Region;
import dev.proviso.rules.model.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts the references of a resource that has {@code retain}. The last release is left to {@link Transitions}. */
final class References {
    private final Protocols protocols;
    private final Program program;

    References(Protocols protocols, Program program) {
        this.protocols = protocols;
        this.program = program;
    }

    /**
     * Returns whether the step only changed the count. {@code old} is from before the call, so that a body that counts too, or a
     * second rule for the same value, changes nothing more.
     */
    boolean apply(
            Path path, Rule.ResourceStep step, Handle handle, @Nullable Tracked old, Condition when, CallSite call) {
        boolean retains = step.action() == Rule.Action.RETAIN;
        boolean releases = step.action() == Rule.Action.RELEASE;
        boolean counted = protocols.isCounted(step.resource())
                || (old != null && old.count().own() > 1);
        if (!counted || !(retains || releases || step.action() == Rule.Action.TRANSFER)) {
            return false;
        }
        Count count = old == null ? Count.OUTSIDE : old.count();
        if (releases && (count.own() <= 0 || (count.own() == 1 && count.others() == Count.Others.NONE))) {
            return false;
        }
        if (!path.facts().allows(when) || (old != null && old.released())) {
            return true;
        }
        Count next = count.plus(retains ? 1 : -1);
        if (!retains && !releases && count.others() == Count.Others.NONE) {
            next = new Count(next.own(), Count.Others.TAKER, null);
        }
        if (retains && old != null && isRepeated(path, old, call)) {
            next = Count.MANY;
        }
        String noun = protocols.noun(step.resource());
        String verb = retains
                ? " adds a reference to the "
                : releases ? " drops a reference to the " : " takes over a reference to the ";
        Note note = path.note(call.location(), () -> Words.capital(call.name()) + verb + noun);
        boolean first = retains && next.own() == 1;
        Tracked.Acquisition acquired = first
                ? new Tracked.Acquisition(call, note, step)
                : next.own() <= 0 && next.loan() != null ? next.loan() : old == null ? null : old.acquired();
        Region region = handle.symbol().region();
        boolean global = region != null && region.kind() instanceof Region.Static;
        boolean owned = next.own() > 0
                && next.own() < Count.MANY.own() / 2
                && !global
                && (first || (old != null && old.owned()));
        boolean certain = path.facts().proves(when);
        Condition doubt = old != null && old.before() == null ? old.condition() : Condition.TRUE;
        Ledger.put(
                path,
                new Tracked(
                        step.resource(),
                        handle,
                        false,
                        owned,
                        old == null ? step.kinds() : old.kinds(),
                        old == null ? null : old.state(),
                        old != null && old.inPlace(),
                        acquired,
                        new Tracked.Change(note, step),
                        certain ? doubt : Condition.and(doubt, when),
                        certain ? null : old,
                        next));
        return true;
    }

    /** Whether the same call made the last change too, in a loop. The path will not count all its rounds. */
    private static boolean isRepeated(Path path, Tracked old, CallSite call) {
        boolean looping = false;
        for (Frame frame = path.frame(); frame != null; frame = frame.caller()) {
            looping |= !frame.rounds().isEmpty();
        }
        return looping && old.last() != null && old.last().note().location().equals(call.location());
    }

    /** Whether a release or a transfer gives up a reference that an earlier transfer has given away. */
    boolean isOneTooMany(Rule.ResourceStep step, Tracked tracked) {
        Count count = tracked.count();
        return protocols.isCounted(step.resource())
                && (step.action() == Rule.Action.RELEASE
                        || (step.action() == Rule.Action.TRANSFER && count.others() == Count.Others.TAKER))
                && (count.own() < 0 || (count.own() == 0 && count.others() == Count.Others.TAKER));
    }

    /** A function that retains its argument and returns a pointer of that type returns the argument. */
    static void returnArgument(Path path, Operand argument, CallSite call) {
        if (call.instruction().resultType() instanceof Type.Ptr result
                && argument.type() instanceof Type.Ptr given
                && result.target().equals(given.target())) {
            path.setResult(argument.value());
        }
    }

    /**
     * Whether a reference that is left over was lost. One that was added to a value from outside may be meant for a holder that
     * the path does not see, or for the caller.
     */
    boolean isLost(Tracked tracked, Tracked.Acquisition acquired) {
        Routine routine = acquired.note().scope().routine();
        Derivation origin = tracked.handle().symbol().derivation();
        if (acquired.step().action() != Rule.Action.RETAIN
                || tracked.count().others() == Count.Others.TAKER
                || isDroppedElsewhere(acquired, routine)) {
            return true;
        }
        if (origin instanceof Derivation.Loaded || origin instanceof Derivation.Element) {
            return false;
        }
        Routine entry = acquired.note().scope().at(0).routine();
        boolean parameter = origin instanceof Derivation.Described described
                && entry.function().locals().stream()
                        .anyMatch(local -> local.kind() == Local.Kind.PARAMETER
                                && local.location().equals(described.location()));
        return !parameter
                || (!program.isCalled(entry)
                        && entry.called().stream()
                                        .map(Declaration::key)
                                        .distinct()
                                        .count()
                                > 1);
    }

    private boolean isDroppedElsewhere(Tracked.Acquisition acquired, Routine routine) {
        Set<String> names = new HashSet<>();
        acquired.call()
                .instruction()
                .arguments()
                .forEach(argument -> Optional.ofNullable(Spelling.of(argument)).ifPresent(names::add));
        List<Instruction> instructions = routine.function().blocks().stream()
                .flatMap(block -> block.instructions().stream())
                .toList();
        Local result = acquired.call().instruction().result();
        for (Instruction instruction : instructions) {
            // The value may be dropped under the name of a variable that it was copied to or from.
            if (instruction instanceof Instruction.Store store
                    && store.address() instanceof Expr.LocalAddress variable) {
                String source = Spelling.of(store.value());
                if (names.contains(source)
                        || (result != null && result.equals(Walk.variable(Walk.withoutCasts(store.value()))))) {
                    names.add(variable.local().name());
                }
            }
        }
        return instructions.stream()
                .anyMatch(instruction -> instruction instanceof Instruction.Call call
                        && call.callee() instanceof Callee.Direct callee
                        && protocols.has(
                                callee.function(),
                                acquired.step().resource(),
                                step -> step.action() == Rule.Action.RELEASE)
                        && call.arguments().stream().map(Spelling::of).anyMatch(names::contains));
    }
}
