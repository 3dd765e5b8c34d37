package dev.proviso.engine.value;

import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import java.util.List;

/** What a symbol stands for. */
public sealed interface Derivation {
    /** The values that the symbol is a function of. */
    default List<Num> operands() {
        return List.of();
    }

    /** A value from outside, in words: {@code argument 'n'}, {@code value returned by 'f'}. */
    record Described(String words, Location location) implements Derivation {}

    /** What a stretch of unknown memory holds; {@code start} and {@code width} count bits. */
    record Loaded(Blob source, long start, long width) implements Derivation {
        @Override
        public boolean equals(Object other) {
            return other instanceof Loaded that
                    && source.equals(that.source)
                    && start == that.start
                    && width == that.width;
        }

        @Override
        public int hashCode() {
            return (source.hashCode() * 8191 + Long.hashCode(start)) * 31 + Long.hashCode(width);
        }
    }

    /** What {@code size} bytes at a computed offset hold. */
    record Element(Region region, Num offset, long size) implements Derivation {}

    /** The operand modulo the type's range. */
    record Wrapped(Num operand, Type.Int type) implements Derivation {
        @Override
        public List<Num> operands() {
            return List.of(operand);
        }
    }

    /** A non-linear operation on mathematical integers. */
    record Computed(Operator operator, Num left, Num right) implements Derivation {
        @Override
        public List<Num> operands() {
            return List.of(left, right);
        }
    }

    /** 1 if the form is in the set, else 0. */
    record Membership(Num form, RangeSet set) implements Derivation {
        @Override
        public List<Num> operands() {
            return List.of(form);
        }
    }

    /** The larger or the smaller of two. */
    record Extreme(boolean largest, Num left, Num right) implements Derivation {
        @Override
        public List<Num> operands() {
            return List.of(left, right);
        }
    }

    /** A function that is not modelled: equal operands give an equal result. */
    record Uninterpreted(String name, List<Num> operands, Type type) implements Derivation {}

    /** The result of a pure function; {@code inputs} tells its calls apart. It takes no taint from them. */
    record Pure(String words, List<Object> inputs) implements Derivation {}

    /** Equal to another value, but with taint of its own. */
    record Alias(Num original) implements Derivation {}

    record AddressOf(Region region) implements Derivation {}

    record ExtentOf(Region region) implements Derivation {}

    record LengthOf(Region region) implements Derivation {}
}
