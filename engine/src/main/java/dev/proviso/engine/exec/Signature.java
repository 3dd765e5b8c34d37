package dev.proviso.engine.exec;

import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.check.Tracker;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Round;
import dev.proviso.engine.program.Registers;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Hashes what is worth telling paths apart by: taint, checkers' data, and of the live registers those that are unset,
 * null, flags, or pointers to known objects. Two paths at one place with one signature differ in nothing that is tracked,
 * so the second waits until nothing new is left. That is why a branch on other values does not double the work.
 */
final class Signature {
    private Signature() {}

    static int of(Path path, Subscriptions events) {
        Frame frame = path.frame();
        Registers registers = frame.routine().flow().registers();
        int hash = frame.callerSignature();
        BitSet live = registers.liveAt(frame.block());
        for (int register = live.nextSetBit(0); register >= 0; register = live.nextSetBit(register + 1)) {
            hash = hash * 31 + of(path, frame.get(register), registers.steers(register));
        }
        // A pointer whose address is taken is there for a callee to set.
        for (Region variable : frame.scope().regions()) {
            if (variable.type() instanceof Type.Ptr && path.memory().isVacant(variable)) {
                hash += variable.mark();
            }
        }
        for (Round round : frame.rounds()) {
            hash = hash * 31 + (round.trips() != null ? 4 + round.late() : Math.min(round.guessed(), 3));
            // Each round of a search through a table is about another entry.
            hash = hash * 31 + (round.isSearch() ? round.count() : 0);
        }
        for (Tracker tracker : events.trackers()) {
            hash = hash * 31 + tracker.signature(path);
        }
        // A position in untrusted data is worth most where no widening has blurred it.
        return hash * 31 + path.memory().taintSignature() + (path.memory().hasTaint() && path.isExact() ? 7 : 0);
    }

    private static int of(Path path, @Nullable Value value, boolean steers) {
        if (value instanceof Num number) {
            if (number.isConstant()) {
                return steers ? number.constant().intValue() * 8 + 5 : number.isZero() ? 5 : 0;
            }
            boolean lost = path.memory().hasTaint() && number.symbol(0).widening() == Symbol.Widening.LOST;
            return Tainting.of(path.memory(), number).signature() + (lost ? 11 : 0);
        }
        if (!(value instanceof Pointer pointer)) {
            return 1;
        }
        Symbol nullness = pointer.nullness();
        if (pointer.isAbsolute()
                || (nullness != null && path.facts().constraints().isZero(nullness))) {
            return 2;
        }
        Region region = pointer.region();
        int taint = path.memory().hasTaint()
                ? Tainting.ofStored(path.memory(), pointer, 1).signature()
                : 0;
        boolean object = region.extent() != null && !(region.kind() instanceof Region.Literal);
        return taint + (object || region.kind() instanceof Region.Code ? region.mark() * 8 + 3 : 0);
    }
}
