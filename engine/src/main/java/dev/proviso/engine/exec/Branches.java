package dev.proviso.engine.exec;

import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Constraints;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Loop;
import dev.proviso.engine.value.Expectation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Moves a path along the edges of its function, splitting it where more than one is possible. */
final class Branches {
    private final Subscriptions events;
    private final Evaluator evaluator;
    private final Loops loops;
    private final Activations activations;

    Branches(Subscriptions events, Evaluator evaluator, Loops loops) {
        this.events = events;
        this.evaluator = evaluator;
        this.loops = loops;
        this.activations = new Activations(events);
    }

    List<Path> take(Path path, Terminator terminator) {
        if (terminator instanceof Terminator.Jump jump) {
            return List.of(go(path, jump.target()));
        } else if (terminator instanceof Terminator.Branch branch) {
            return branch(path, branch);
        } else if (terminator instanceof Terminator.Switch choice) {
            return select(path, choice);
        }
        List<Path> paths = new ArrayList<>();
        if (terminator instanceof Terminator.Choice choice) {
            for (int target : choice.targets()) {
                Path fork = path.fork();
                fork.note(Note.Kind.GUESS, choice.location(), () -> "Jumping to a computed label", List.of());
                paths.add(go(fork, target));
            }
        }
        return paths;
    }

    /** Takes one edge. */
    Path go(Path path, int target) {
        Frame frame = path.frame();
        Loop loop = frame.routine().flow().loopAt(target);
        if (loop != null && !frame.routine().returns() && loop.contains(frame.block())) {
            activations.announceRound(path, loop);
        }
        if (loop != null || !frame.rounds().isEmpty()) {
            loops.cross(path, target, loop);
            Calls.announceEscapes(path, events, null);
        }
        frame.moveTo(target);
        return path;
    }

    private List<Path> branch(Path path, Terminator.Branch branch) {
        Condition condition = evaluator.condition(path, branch.condition());
        if (events.wants(Event.Branch.class)) {
            events.fire(path, new Event.Branch(path.facts().truth(condition), branch.location()));
        }
        if (condition instanceof Condition.Decided decided) {
            adoptTestedNull(path, branch);
            return List.of(goOneWay(path, branch, decided.value()));
        }
        Constraints before = path.facts().constraints();
        Condition opposite = condition.negate();
        Constraints whenTrue = before.assume(condition);
        Constraints whenFalse = before.assume(opposite);
        if (whenTrue == null || whenFalse == null) {
            path.note(Note.Kind.TEST, branch.location(), () -> "", condition.forms());
            boolean neither = whenTrue == null && whenFalse == null;
            return neither ? List.of() : List.of(goOneWay(path, branch, whenTrue != null));
        }
        Path other = path.fork();
        guess(path, whenTrue, condition, branch.location(), () -> assuming(branch, "true"));
        guess(other, whenFalse, opposite, branch.location(), () -> assuming(branch, "false"));
        List<Path> paths = new ArrayList<>(3);
        addWithLastRound(paths, path, condition, branch.whenTrue(), branch.whenFalse());
        addWithLastRound(paths, other, opposite, branch.whenFalse(), branch.whenTrue());
        return paths;
    }

    private Path goOneWay(Path path, Terminator.Branch branch, boolean outcome) {
        int target = outcome ? branch.whenTrue() : branch.whenFalse();
        LoopTests.stay(path, null, target, outcome ? branch.whenFalse() : branch.whenTrue());
        return go(path, target);
    }

    private void addWithLastRound(List<Path> paths, Path path, Condition condition, int target, int otherTarget) {
        LoopTests.stay(path, condition, target, otherTarget);
        LoopTests.approach(path, condition, target, otherTarget);
        LoopTests.leaveInTime(path, condition, target, otherTarget);
        Path last = LoopTests.lastRound(path, condition, target, otherTarget);
        if (last != null) {
            paths.add(go(last, target));
        }
        paths.add(go(path, target));
    }

    private static String assuming(Terminator.Branch branch, String outcome) {
        String text = branch.text();
        return "Assuming " + (text.isEmpty() || text.length() > 80 ? "the condition" : "'" + text + "'") + " is "
                + outcome;
    }

    private void guess(
            Path path, Constraints constraints, Condition condition, Location location, Supplier<String> words) {
        path.facts().adopt(constraints);
        path.facts().remark(() -> condition);
        // How often a counted loop runs is a fact that widening hid, not a guess about the data.
        Note.Kind kind = LoopTests.isAboutTrips(path, condition)
                ? Note.Kind.OUTCOME
                : isExpected(condition) ? Note.Kind.ASSUMPTION : Note.Kind.GUESS;
        path.note(kind, location, words, condition.forms()).setCondition(condition);
        if (events.wants(Event.Assumption.class)) {
            events.fire(path, new Event.Assumption(condition, location));
        }
    }

    /** Whether the analysed code gives the value no way to make the condition fail. */
    private static boolean isExpected(Condition condition) {
        if (!(condition instanceof Condition.In in) || in.form().terms() != 1) {
            return false;
        }
        Expectation expected = in.form().symbol(0).expectation();
        return expected != null
                && in.set()
                        .containsAll(expected.values()
                                .scale(in.form().factor(0))
                                .shift(in.form().constant()));
    }

    /** A function that tests for null a pointer that a callee gave it believes that it can be null. */
    private static void adoptTestedNull(Path path, Terminator.Branch branch) {
        Expr tested = Walk.comparedWithZero(branch.condition());
        Local local = tested == null ? null : Walk.variable(tested);
        Frame frame = path.frame();
        if (local != null
                && frame.get(local.index()) instanceof Pointer pointer
                && pointer.isAbsolute()
                && pointer.offset().origin() instanceof Note origin
                && !origin.scope().encloses(frame.scope())) {
            Note note = path.note(
                    Note.Kind.TEST, branch.location(), () -> "'" + local.name() + "' is null here", List.of());
            frame.set(local.index(), pointer.at(pointer.offset().from(note)));
        }
    }

    private List<Path> select(Path path, Terminator.Switch choice) {
        Num value = evaluator.number(path, choice.value());
        if (events.wants(Event.Branch.class)) {
            events.fire(path, new Event.Branch(value, choice.location()));
        }
        RangeSet possible = path.facts().range(value);
        List<RangeSet> matched = new ArrayList<>();
        Map<Integer, RangeSet> sets = new LinkedHashMap<>();
        for (Terminator.Arm arm : choice.arms()) {
            RangeSet set = RangeSet.of(arm.low(), arm.high());
            if (!possible.intersect(set).isEmpty()) {
                sets.merge(arm.target(), set, RangeSet::union);
                matched.add(set);
            }
        }
        RangeSet rest = possible.intersect(RangeSet.union(matched).complement());
        boolean fallsOut = !rest.isEmpty();
        if (fallsOut) {
            sets.merge(choice.otherwise(), rest, RangeSet::union);
        }
        if (sets.size() == 1) {
            if (!value.isConstant()) {
                path.note(Note.Kind.TEST, choice.location(), () -> "", List.of(value));
            }
            return List.of(go(path, sets.keySet().iterator().next()));
        }
        List<Path> paths = new ArrayList<>();
        sets.forEach((target, set) -> {
            Condition condition = Condition.in(value, set);
            Constraints constraints = path.facts().constraints().assume(condition);
            if (constraints != null) {
                Path fork = path.fork();
                boolean none = fallsOut && target == choice.otherwise();
                guess(
                        fork,
                        constraints,
                        condition,
                        choice.location(),
                        () -> none ? "Assuming no case matches" : "Assuming the value is " + set);
                paths.add(go(fork, target));
            }
        });
        return paths;
    }
}
