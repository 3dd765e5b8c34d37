package dev.proviso.engine.exec;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.memory.Stores;
import dev.proviso.engine.memory.Strings;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Round;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.program.Loop;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the variables of a loop that is widened their values for any later round. */
record Counters(Path path, Round round, Symbol trips) {
    static final RangeSet TRIPS = RangeSet.of(0, 1L << 40);

    void widenRegisters() {
        Frame frame = path.frame();
        Loop loop = round.loop();
        BitSet changed = (BitSet) loop.effects().assigned().clone();
        changed.and(frame.routine().flow().registers().liveAt(loop.header()));
        changed.stream().forEach(register -> {
            Local local = frame.routine().function().locals().get(register);
            Loop.Induction induction = loop.effects().inductions().get(register);
            Long repeated = induction == null || !induction.regular() ? repeatedStep(register) : null;
            Value old = frame.get(register);
            Value value = widened(local, old, repeated == null ? induction : new Loop.Induction(repeated, true, false));
            keepInString(old, value, local.type());
            RangeSet always = path.knowledge().invariant(frame.routine(), loop.header(), register);
            if (value instanceof Num number && local.type() instanceof Type.Int) {
                path.facts().assume(Condition.in(number, always));
            } else if (value instanceof Pointer && !always.contains(BigInteger.ZERO)) {
                path.facts().assume(path.facts().nonZero(value));
            }
            frame.set(register, value);
        });
    }

    /**
     * A cursor that the last round's tests have only just kept within its string stays within it. The rounds that run after the
     * widening show whether some way through the loop steps over the terminator.
     */
    private void keepInString(@Nullable Value old, Value widened, Type type) {
        Facts facts = path.facts();
        if (old instanceof Pointer from
                && widened instanceof Pointer to
                && from.region().equals(to.region())
                && !from.isAbsolute()
                && type instanceof Type.Ptr cursor
                && cursor.target() instanceof Type.Int character) {
            Num rest = Strings.knownLength(path.memory(), from, (int) character.size());
            Num moved = to.offset().minus(from.offset()).divideExactly(BigInteger.valueOf(character.size()));
            if (rest != null
                    && moved != null
                    && !rest.isConstant()
                    && facts.range(rest).min().signum() == 0) {
                facts.assume(Condition.atMost(moved, rest));
            }
        } else if (old instanceof Num from && widened instanceof Num to) {
            for (Symbol leaf : Symbol.leavesOf(List.of(from))) {
                for (Symbol limit : facts.constraints().relations().upperLimits(leaf)) {
                    if (limit.derivation() instanceof Derivation.LengthOf
                            && facts.range(limit.value().minus(from)).min().signum() == 0) {
                        facts.assume(Condition.atMost(to, limit.value()));
                    }
                }
            }
        }
    }

    /**
     * What the last round added to a register that no test looks at, if input alone chose that round's way. The same input again
     * and again adds the same each time.
     */
    private @Nullable Long repeatedStep(int register) {
        Long step =
                distance(round.start().registers().apply(register), path.frame().get(register));
        return step != null && step > 0 && !round.loop().effects().compared().get(register) && isRepeatable()
                ? step
                : null;
    }

    /** Whether input alone chose the last round's way, and says how many rounds there are. */
    private boolean isRepeatable() {
        Round.Driver driver = round.driver();
        return (trips.widening() == Symbol.Widening.OPEN_ROUNDS || (driver != null && driver.limited()))
                && Trail.guesses(path, null)
                        .takeWhile(note -> note.sequence() > round.start().notes())
                        .allMatch(note -> note.isUntrusted(path));
    }

    private static @Nullable Long distance(@Nullable Value from, @Nullable Value to) {
        Num moved = from instanceof Num a && to instanceof Num b
                ? b.minus(a)
                : from instanceof Pointer a
                                && to instanceof Pointer b
                                && a.region().equals(b.region())
                        ? b.offset().minus(a.offset())
                        : null;
        return moved != null && moved.isConstant() && moved.constant().bitLength() < Short.SIZE
                ? moved.constant().longValue()
                : null;
    }

    /** The stores that widen the counters in memory, to be run once the rest is forgotten. */
    List<Runnable> inMemory(LoopWrites writes) {
        List<Runnable> stores = new ArrayList<>(0);
        round.loop().effects().counters().forEach((store, step) -> {
            Pointer place = writes.fixedTarget(store, isRepeatable());
            Type type = store.value().type();
            Value now = place == null ? null : Loads.load(path.memory(), place, type);
            if (place != null
                    && step != 0
                    && step.equals(distance(Loads.load(round.start().memory().fork(), place, type), now))) {
                Local counter = new Local(-1, "a counter", type, Local.Kind.TEMPORARY, store.location());
                stores.add(() -> Stores.store(
                        path.memory(),
                        place,
                        widened(counter, now, new Loop.Induction(step, true, false)),
                        type.size()));
            }
        });
        return stores;
    }

    private Value widened(Local local, @Nullable Value old, Loop.@Nullable Induction induction) {
        Facts facts = path.facts();
        if (induction != null && (old instanceof Pointer || (old instanceof Num && local.type() instanceof Type.Int))) {
            Num moved = induction.regular()
                    ? trips.value().times(induction.step())
                    : lost(path.symbols().fresh("what the loop adds", local.location(), TRIPS))
                            .times(Long.signum(induction.step()));
            if (old instanceof Pointer pointer) {
                return pointer.plus(moved);
            }
            Type.Int type = (Type.Int) local.type();
            Num value = ((Num) old).plus(moved);
            // A signed counter must not overflow, and one that ends the loop is taken not to run through its whole
            // range.
            boolean bounded =
                    type.bits() >= 32 && (type.signed() || (induction.tested() && Math.abs(induction.step()) == 1));
            return bounded && facts.assume(Condition.in(value, RangeSet.of(type))) ? value : facts.wrap(value, type);
        }
        Value unknown =
                path.symbols().fresh("value of '" + local.name() + "' after the loop", local.location(), local.type());
        if (unknown instanceof Num number) {
            lost(number);
        }
        if (old != null) {
            Tainting.mark(
                    path.memory(),
                    unknown,
                    Tainting.ofStored(path.memory(), old, 1).blur());
            path.memory().escape(old);
        }
        return unknown;
    }

    private static Num lost(Num fresh) {
        fresh.symbol(0).setWidening(Symbol.Widening.LOST);
        return fresh;
    }
}
