package dev.proviso.engine.exec;

import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Strings;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Held;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Starts an entry function with what its callers can give it. */
final class Entrance {
    private Entrance() {}

    static void enter(Path path, Subscriptions events) {
        Routine routine = path.frame().routine();
        List<Held> passed = path.knowledge().parameters(routine);
        List<Value> values = new ArrayList<>();
        for (Local local : routine.parameters()) {
            if (Type.isScalar(local.type())) {
                Value value = argument(path, local, passed.get(local.index()));
                Instructions.assign(path, local, value);
                values.add(value);
            } else {
                values.add(Pointer.to(path.frame().scope().region(local, path.symbols())));
            }
        }
        new Activations(events).announce(path, routine.declaration(), values);
        measure(path, routine, values);
    }

    private static Value argument(Path path, Local local, Held held) {
        Value value = path.symbols().fresh("argument '" + local.name() + "'", local.location(), local.type());
        boolean object = local.type() instanceof Type.Ptr type
                && (type.reference() || (path.frame().routine().declaration().hasThis() && local.index() == 0));
        if (object || (value instanceof Pointer && !held.possible().contains(BigInteger.ZERO))) {
            path.assume(path.facts().nonZero(value));
        } else if (value instanceof Num number
                && local.type() instanceof Type.Int
                && held.possible().single() == null) {
            // What the one value that callers pass causes is weighed on their paths.
            path.facts().assume(Condition.in(number, held.possible()));
        }
        Arrivals.receive(path, value, local.type(), held, () -> "parameter '" + local.name() + "'");
        return value;
    }

    /** Ties each buffer to its length: as the code uses them, or as one source gives both side by side. */
    private static void measure(Path path, Routine routine, List<Value> values) {
        for (FunctionSummary.Buffer buffer : path.knowledge().inferred(routine).buffers()) {
            if (values.get(buffer.pointer()) instanceof Pointer pointer
                    && values.get(buffer.length()) instanceof Num length) {
                pointer.region().suggestRoom(length.times(buffer.unit()));
            }
        }
        for (int i = 1; i < values.size() && path.memory().hasTaint(); i++) {
            if (values.get(i - 1) instanceof Pointer pointer
                    && values.get(i) instanceof Num length
                    && routine.parameters().get(i - 1).type() instanceof Type.Ptr type
                    && type.target().size() <= 1
                    && routine.parameters().get(i).type().size() >= 2
                    && !Tainting.of(path.memory(), length)
                            .sharing(Tainting.ofStored(path.memory(), pointer, 1), true)
                            .isEmpty()) {
                pointer.region().suggestRoom(length);
            }
        }
        for (Local local : path.memory().hasTaint() ? routine.parameters() : List.<Local>of()) {
            // Untrusted text that comes with no length ends at its terminator.
            if (local.type() instanceof Type.Ptr type
                    && type.target().equals(new Type.Int(8, true))
                    && values.get(local.index()) instanceof Pointer text
                    && text.region().room() == null
                    && !path.reports().isSeeded()
                    && !Tainting.ofStored(path.memory(), text, 1).isEmpty()
                    && values.stream()
                            .noneMatch(
                                    other -> !Tainting.of(path.memory(), other).isEmpty())) {
                text.region()
                        .suggestRoom(
                                Strings.measure(path.memory(), text, 1).length().plus(1));
            }
        }
    }
}
