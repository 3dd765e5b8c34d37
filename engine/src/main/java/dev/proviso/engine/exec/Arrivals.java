package dev.proviso.engine.exec;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Spelling;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Stitching;
import dev.proviso.engine.summary.Held;
import dev.proviso.engine.summary.Length;
import dev.proviso.engine.summary.Place;
import dev.proviso.engine.value.Blob;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Expectation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Applies what inference knows to the values that a path has not seen made: parameters, members and globals. */
final class Arrivals {
    private Arrivals() {}

    /** A value was just loaded from an address. */
    static void loaded(Path path, Expr.Load load, Pointer address, Value value) {
        Symbol symbol = symbolOf(value);
        boolean unseen = symbol != null
                && (symbol.derivation() instanceof Derivation.Element
                        || (symbol.derivation() instanceof Derivation.Loaded loaded
                                && loaded.source().cause() != Blob.Cause.RAW
                                && loaded.source().region().equals(address.region())));
        if (symbol == null
                || !unseen
                || (symbol.expectation() != null && !path.reports().isSeeded())) {
            return;
        }
        Place place = Place.at(load.address());
        if (place == null) {
            symbol.expect(Expectation.NONE);
            return;
        }
        receive(
                path,
                value,
                load.type(),
                path.knowledge().held(place),
                () -> "'" + Objects.requireNonNullElse(Spelling.object(load.address()), place.name()) + "'");
        if (value instanceof Pointer buffer && load.address() instanceof Expr.FieldAddress member) {
            measure(path, buffer, address, member.field(), symbol);
        }
    }

    private static @Nullable Symbol symbolOf(Value value) {
        return value instanceof Num number
                ? number.asSymbol()
                : value instanceof Pointer pointer
                                && pointer.offset().isZero()
                                && pointer.region().kind() instanceof Region.Pointee
                        ? pointer.region().address()
                        : null;
    }

    static void receive(Path path, Value value, Type type, Held held, Supplier<String> subject) {
        Symbol symbol = symbolOf(value);
        if (symbol == null || type instanceof Type.Real) {
            return;
        }
        RangeSet seen = !(type instanceof Type.Ptr)
                ? held.seen()
                : held.seen().contains(BigInteger.ZERO) ? RangeSet.ALL : RangeSet.NON_ZERO;
        symbol.expect(seen.containsAll(symbol.bounds()) ? Expectation.NONE : new Expectation(seen, subject.get()));
        Held.Untrusted untrusted = held.untrusted();
        if (untrusted == null
                || !path.reports().isSeeded()
                || !Tainting.of(path.memory(), symbol.value()).isEmpty()) {
            return;
        }
        if (value instanceof Pointer || path.facts().assume(Condition.in(symbol.value(), untrusted.reach()))) {
            Taint taint = Stitching.taint(path, untrusted.source());
            path.reports().seed(taint.marks().get(0).source());
            Tainting.mark(path.memory(), value, taint);
        }
    }

    /** A length counts only if it was read from the same unknown state of the object as its pointer. */
    private static void measure(Path path, Pointer buffer, Pointer address, Field field, Symbol symbol) {
        Length length = path.knowledge().length(field);
        if (length == null || !(symbol.derivation() instanceof Derivation.Loaded own)) {
            return;
        }
        Pointer beside = address.plus(length.member().offset() - field.offset());
        if (Loads.load(path.memory(), beside, length.member().type()) instanceof Num count
                && count.asSymbol() != null
                && count.symbol(0).derivation() instanceof Derivation.Loaded its
                && its.source().equals(own.source())) {
            // Text often has a terminator after its length.
            buffer.region().suggestRoom(count.plus(1).times(length.unit()));
        }
    }
}
