package dev.proviso.checkers.safety;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Constraints;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds input that is read first and has its position tested afterwards, as in {@code while (text[i] != '"' && i < length)}. */
record LateTest(Safety safety) implements Checker {
    private record Read(Pointer address, long size, Expr expr, Location location, Scope scope, int guesses) {}

    private static final Key<List<Read>> LATEST = new Key<>(List.of());

    @Override
    public void subscribe(Subscriptions events) {
        events.on(Event.Load.class, LateTest::read);
        events.on(Event.Comparison.class, this::compare);
    }

    private static void read(Path path, Event.Load load) {
        Pointer address = load.address();
        if (path.memory().hasTaint()
                && load.size() > 0
                && !(load.expr() instanceof Expr.FieldAddress)
                && !load.location().macro()
                && limit(address) != null) {
            path.put(
                    LATEST,
                    List.of(new Read(
                            address,
                            load.size(),
                            load.expr(),
                            load.location(),
                            path.frame().scope(),
                            path.guesses())));
        }
    }

    private static @Nullable Num limit(Pointer address) {
        Region region = address.region();
        return region.extent() != null ? region.extent() : region.room();
    }

    private void compare(Path path, Event.Comparison test) {
        List<Read> latest = path.get(LATEST);
        Operator operator = test.expr().operator();
        if (latest.isEmpty() || (operator != Operator.LESS && operator != Operator.GREATER)) {
            return;
        }
        Read read = latest.get(0);
        Num position = operator == Operator.LESS ? test.left() : test.right();
        Num length = operator == Operator.LESS ? test.right() : test.left();
        Constraints known = path.facts().constraints();
        Num limit = Objects.requireNonNull(limit(read.address));
        if (!read.scope.equals(path.frame().scope())
                || read.location.line() != test.expr().location().line()
                || read.location.column() >= test.expr().location().column()
                || path.guesses() > read.guesses + 1
                || !known.simplify(position.times(read.size).minus(read.address.offset()))
                        .isZero()
                || !isEnd(known.simplify(limit.minus(length.times(read.size))), read)
                || !path.facts().allows(Condition.atMost(length, position.plus(1)))) {
            return;
        }
        String message = "The code reads " + Explainer.buffer(read.address)
                + " before it tests the position, so untrusted data can make it read past the end";
        for (Taint.Mark mark : Tainting.ofStored(path.memory(), read.address, 1).marks()) {
            if (mark.countsFor(Catalog.OUT_OF_BOUNDS, path.facts())) {
                safety.report(path, new Fault(Catalog.OUT_OF_BOUNDS, message, read.location).from(mark));
            }
        }
    }

    /** The room that a member promises includes one element for a terminator, which nothing here says is there. */
    private static boolean isEnd(Num spare, Read read) {
        return spare.isZero() || (read.address.region().extent() == null && spare.equals(Num.of(read.size)));
    }
}
