package dev.proviso.checkers.weigh;

import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Round;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.program.Loop;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The engine lets a loop with an unknown bound run any number of times, while the code around it usually knows better. */
final class LoopGuesses {
    private static final int MAX_GUESSES = 1;

    private LoopGuesses() {}

    /** Whether what is known of the values is that a loop over them did not run at all. Any loop allows for that. */
    static boolean skipped(Path path, Fault fault) {
        Set<Symbol> leaves = Symbol.leavesOf(fault.values());
        // An empty input is worth a thought, where it is not merely a negative count.
        if (fault.subject() == null
                && leaves.stream()
                        .allMatch(leaf -> path.facts().range(leaf.value()).contains(BigInteger.ZERO))) {
            return false;
        }
        Set<Round.Entry> run = new HashSet<>();
        for (Note note = path.trail(); note != null && !leaves.isEmpty(); note = note.before()) {
            for (Round round : note.rounds()) {
                if (round.count() > 0) {
                    run.add(round.entry());
                } else if (note.isGuess()
                        && !run.contains(round.entry())
                        && round.loop().canLeaveAt(note.block())
                        && note.concerns(leaves)
                        && !note.isUntrusted(path)
                        && !isIn(path, note.scope(), round)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether, since a variable's declaration, the first test of a loop that assigns it led out of that loop. */
    static boolean neverRan(Path path, Fault fault) {
        Local variable = variable(fault);
        Set<Round.Entry> run = Trail.since(path, fault.origin())
                .flatMap(note -> note.rounds().stream()
                        .filter(round -> round.count() > 0
                                || note.block() != round.loop().header()))
                .map(Round::entry)
                .collect(Collectors.toSet());
        return variable != null
                && Trail.guesses(path, fault.origin())
                        .filter(note -> note.scope().equals(path.frame().scope()) && !note.isUntrusted(path))
                        .anyMatch(note -> note.rounds().stream()
                                .anyMatch(round -> !run.contains(round.entry())
                                        && note.block() == round.loop().header()
                                        && !isIn(path, note.scope(), round)
                                        && sets(round.loop(), variable)));
    }

    /** The variable that is unset, or that was set to null. */
    private static @Nullable Local variable(Fault fault) {
        if (fault.uses().isEmpty()) {
            return null;
        }
        Expr use = fault.uses().get(0);
        return fault.shape() == Fault.Shape.NULL
                ? Walk.variable(Walk.root(use))
                : use instanceof Expr.LocalAddress address ? address.local() : null;
    }

    /** Input may come in any order, but the code's own state usually makes the first round set what later ones use. */
    static boolean missedEarlierRound(Path path, Fault fault) {
        Note declared = fault.origin();
        return declared != null
                && fault.uses().get(0) instanceof Expr.LocalAddress variable
                && path.frame().rounds().stream()
                        .anyMatch(round -> round.count() > 0
                                && declared.sequence() <= round.entry().notes()
                                && sets(round.loop(), variable.local())
                                && Trail.guesses(path, declared)
                                        .noneMatch(note ->
                                                note.sequence() > round.entry().notes() && note.isUntrusted(path)));
    }

    static boolean startedAnywhere(Path path, Fault fault) {
        Set<Symbol> leaves = Symbol.leavesOf(fault.values());
        return fault.subject() == null
                && leaves.size() > 1
                && leaves.stream().anyMatch(leaf -> leaf.widening() != Symbol.Widening.NONE);
    }

    private static boolean sets(Loop loop, Local variable) {
        return loop.effects().assigned().get(variable.index())
                || loop.effects().stores().stream()
                        .flatMap(instruction -> Walk.operands(instruction).stream())
                        .anyMatch(operand -> Walk.root(operand) instanceof Expr.LocalAddress address
                                && address.local().equals(variable));
    }

    static boolean endedOtherWalk(Path path, Fault fault) {
        Note note = fault.origin();
        if (note == null || !note.isGuess() || !(note.terminator() instanceof Terminator.Branch branch)) {
            return false;
        }
        Expr tested = Walk.comparedWithZero(branch.condition());
        Local cursor = tested == null ? null : Walk.variable(tested);
        if (cursor == null
                || note.rounds().stream()
                        .noneMatch(round -> round.loop().canLeaveAt(note.block())
                                && round.loop().effects().assigned().get(cursor.index()))) {
            return false;
        }
        return !note.scope().equals(path.frame().scope())
                || fault.uses().stream().noneMatch(use -> Objects.equals(cursor, Walk.variable(Walk.root(use))));
    }

    /**
     * Code that takes the first node of a list again and again relies on links that the engine does not follow back, as it takes
     * unknown pointers not to overlap.
     */
    static boolean meetsEarlierRound(Path path, Fault fault) {
        Note note = fault.latest();
        boolean linked = fault.subject() instanceof Pointer pointer
                && (fault.shape() == Fault.Shape.NULL
                        ? pointer.isAbsolute()
                        : pointer.region().holder() != null);
        for (Frame frame = path.frame(); frame != null && note != null && linked; frame = frame.caller()) {
            for (Round round : frame.rounds()) {
                if (round.entry().notes() < note.sequence()
                        && note.sequence() <= round.start().notes()
                        && (note.scope().depth() > frame.scope().depth()
                                || (fault.shape() == Fault.Shape.STALE && isOfOwnFunction(note))
                                || round.loop().effects().stores().stream()
                                        .anyMatch(store -> unlinks(store)
                                                && (fault.shape() == Fault.Shape.NULL || isInMacro(store))))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isOfOwnFunction(Note step) {
        return step.scope().routine().block(step.block()).instructions().stream()
                .anyMatch(each -> each instanceof Instruction.Call call
                        && call.location().equals(step.location())
                        && call.callee() instanceof Callee.Direct direct
                        && !direct.function().systemHeader());
    }

    private static boolean isInMacro(Instruction instruction) {
        return instruction.location().macro();
    }

    /** Whether it stores a pointer in a neighbour of some node, as in {@code node->before->after = node->after} or {@code *node->link = node->after}. */
    static boolean unlinks(Instruction instruction) {
        return instruction instanceof Instruction.Store store
                && store.value().type() instanceof Type.Ptr
                && (store.address() instanceof Expr.FieldAddress link ? link.base() : store.address())
                        instanceof Expr.Load neighbour
                && neighbour.address() instanceof Expr.FieldAddress;
    }

    static boolean isIn(Path path, Scope scope, Round round) {
        for (Frame frame = path.frame(); frame != null; frame = frame.caller()) {
            if (frame.scope().equals(scope)) {
                return frame.rounds().stream().anyMatch(now -> now.entry().equals(round.entry()));
            }
        }
        return false;
    }

    /** Whether a block on the heap has its size, or the access its place, from a loop that was guessed to end. Code counts first and fills later. */
    static boolean countedForBlock(Path path, Fault fault) {
        return fault.subject() instanceof Pointer block
                && block.region().kind() instanceof Region.Heap
                && !isByOneNumber(fault)
                && Trail.guesses(path, null)
                        .anyMatch(note -> note.rounds().stream()
                                .anyMatch(round -> round.loop().canLeaveAt(note.block())
                                        && !round.loop().effects().assigned().isEmpty()
                                        && !isIn(path, note.scope(), round)));
    }

    /** Whether one unknown gives both the size and the place, so that the access is wrong whatever it is. */
    private static boolean isByOneNumber(Fault fault) {
        List<Value> values = fault.values();
        return values.size() > 1
                && !Symbol.leavesOf(values.subList(0, 1)).isEmpty()
                && Symbol.leavesOf(values.subList(0, 1)).equals(Symbol.leavesOf(values.subList(1, 2)));
    }

    /** Whether a variable is still null in a loop that sets it, which the loop's own state usually tells. */
    static boolean missedSetting(Path path, Fault fault) {
        Local variable = variable(fault);
        Note made = fault.origin();
        return variable != null
                && made != null
                && made.kind() == Note.Kind.EVENT
                && made.scope().equals(path.frame().scope())
                && path.frame().rounds().stream().anyMatch(round -> sets(round.loop(), variable))
                && Trail.guesses(path, made)
                        .anyMatch(note -> !note.isUntrusted(path)
                                && !note.rounds().isEmpty()
                                && note.block() != note.rounds().get(0).loop().header());
    }

    static boolean lostValue(Path path, Fault fault) {
        return Symbol.leavesOf(fault.values()).stream()
                .flatMap(leaf -> Stream.concat(
                        Stream.of(leaf), path.facts().constraints().relations().upperLimits(leaf).stream()))
                .anyMatch(leaf -> leaf.widening() == Symbol.Widening.LOST);
    }

    /** Whether a loop moves the address, and it took several guesses in it to get to this round and this place. */
    static boolean moved(Path path, Fault fault) {
        if (fault.shape() == Fault.Shape.UNSET && !isElement(fault)) {
            return false;
        }
        List<Expr> addresses = fault.uses();
        for (Frame frame = path.frame(); frame != null; frame = frame.caller()) {
            for (Round round : frame.rounds()) {
                // In a widened loop the fault is certain by its bound, unless it takes the rounds after the assumed
                // one.
                boolean bounded =
                        round.trips() != null && (round.counted() || (round.late() == 0 && hasTested(path, round)));
                if (!bounded
                        && addresses.stream().anyMatch(address -> varies(round.loop(), address))
                        && guesses(path, frame.scope(), round) > MAX_GUESSES) {
                    return true;
                }
            }
            CallSite site = frame.scope().site();
            addresses = site == null || fault.subject() == null
                    ? List.of()
                    : site.instruction().arguments();
        }
        return false;
    }

    private static boolean hasTested(Path path, Round round) {
        return Trail.since(path, null)
                .takeWhile(note -> note.sequence() > round.start().notes())
                .anyMatch(note -> note.concerns(Set.of(Objects.requireNonNull(round.trips()))));
    }

    private static boolean varies(Loop loop, Expr address) {
        boolean[] varies = {false};
        Walk.all(address, expr -> {
            Local local = Walk.variable(expr);
            varies[0] |= local != null ? loop.effects().assigned().get(local.index()) : expr instanceof Expr.Load;
        });
        return varies[0];
    }

    /** An interpreter's input is made to suit the state of its loop, whoever supplies it, so a switch always counts. */
    private static int guesses(Path path, Scope scope, Round round) {
        return Trail.guesses(path, null)
                .takeWhile(note -> note.sequence() > round.entry().notes())
                .filter(note -> note.scope().equals(scope)
                        ? !(round.counted() && round.loop().canLeaveAt(note.block()))
                        : !round.counted() && round.count() > 0)
                .mapToInt(
                        note -> !(note.terminator() instanceof Terminator.Branch) ? 2 : note.isUntrusted(path) ? 0 : 1)
                .sum();
    }

    static boolean endedEarly(Path path, Fault fault) {
        return (fault.shape() == Fault.Shape.UNSET ? isElement(fault) : readsFilledArray(path, fault))
                && Trail.guesses(path, fault.origin())
                        .anyMatch(note -> note.rounds().stream()
                                .anyMatch(round -> round.loop().canLeaveAt(note.block())
                                        && !round.loop().effects().stores().isEmpty()
                                        && !isIn(path, note.scope(), round)));
    }

    /** Whether a call objects to constant contents of a local array that some loop of its function writes to. */
    private static boolean readsFilledArray(Path path, Fault fault) {
        Frame frame = path.frame();
        List<Instruction> instructions = frame.routine().block(frame.block()).instructions();
        if (!fault.values().isEmpty()
                || frame.position() == 0
                || !(instructions.get(frame.position() - 1) instanceof Instruction.Call call)) {
            return false;
        }
        Set<Expr> given = call.arguments().stream()
                .map(Walk::root)
                .filter(Expr.LocalAddress.class::isInstance)
                .collect(Collectors.toSet());
        return Trail.guesses(path, null)
                .filter(note -> note.scope().equals(frame.scope()))
                .flatMap(note -> note.rounds().stream())
                .flatMap(round -> round.loop().effects().stores().stream())
                .anyMatch(instruction -> instruction instanceof Instruction.Store store
                        ? given.contains(Walk.root(store.address()))
                        : instruction instanceof Instruction.Call filler && sharesObject(filler, call));
    }

    /** As {@code push_back} in a loop does with the {@code back} after it. */
    private static boolean sharesObject(Instruction.Call filler, Instruction.Call reader) {
        return filler.callee() instanceof Callee.Direct method
                && method.function().hasThis()
                && !method.function().constThis()
                && !filler.equals(reader)
                && !reader.arguments().isEmpty()
                && Walk.root(reader.arguments().get(0)) instanceof Expr.LocalAddress object
                && Walk.root(filler.arguments().get(0)) instanceof Expr.LocalAddress filled
                && filled.local().equals(object.local());
    }

    /** Whether unset bytes are part of an array or of allocated memory, or were copied from there. */
    private static boolean isElement(Fault fault) {
        Note declaration = fault.origin();
        return fault.subject() instanceof Pointer pointer
                && (!(pointer.region().kind() instanceof Region.Variable)
                        || pointer.region().type() instanceof Type.Array
                        || fault.uses().stream().anyMatch(Expr.ElementAddress.class::isInstance)
                        || (declaration != null
                                && declaration.location().line()
                                        != pointer.region().location().line()));
    }
}
