package dev.proviso.checkers.arithmetic;

import dev.proviso.checkers.catalog.Words;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Spelling;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operation whose result may not fit its type.
 *
 * @param exact the result in mathematical integers
 * @param operands what it was computed from
 * @param expr the operation or the conversion
 * @param step where it stands on the path
 */
record Hazard(Kind kind, Num exact, Type.Int type, List<Num> operands, Expr expr, Note step) {
    /** What becomes of a result that does not fit. */
    enum Kind {
        /** Signed arithmetic, which is then undefined. */
        OVERFLOW,
        /** Unsigned arithmetic. */
        WRAP,
        /** A conversion to fewer bits. */
        CUT,
        /** A conversion that keeps the bits, and changes what the highest one means. */
        SIGN
    }

    /** The end of its type that a result passes. */
    enum End {
        UPPER,
        LOWER
    }

    Location location() {
        return step.location();
    }

    boolean isConversion() {
        return kind == Kind.CUT || kind == Kind.SIGN;
    }

    /** Whether it is a sum or a product, and not a number as it came. */
    boolean isComputed() {
        return Walk.withoutCasts(expr) instanceof Expr.Binary binary
                && (binary.operator() == Operator.ADD || binary.operator() == Operator.MULTIPLY);
    }

    /** That the result does not pass this end. */
    Condition within(End end) {
        RangeSet all = RangeSet.of(type);
        return Condition.in(exact, end == End.UPPER ? RangeSet.atMost(all.max()) : RangeSet.atLeast(all.min()));
    }

    /** The same operation, where it only finishes one that may have wrapped: their errors can cancel. */
    Hazard withExact(Num whole) {
        return new Hazard(kind, whole, type, operands, expr, step);
    }

    /** {@code the sum of 'a' and 4}, {@code 'length'}. */
    static String subject(Expr expr) {
        Expr bare = Walk.withoutCasts(expr);
        if (!(bare instanceof Expr.Binary binary)) {
            String name = name(bare);
            return name == null ? "the value" : name;
        }
        String noun =
                switch (binary.operator()) {
                    case ADD -> "the sum";
                    case SUBTRACT -> "the difference";
                    case MULTIPLY -> "the product";
                    case DIVIDE, REMAINDER -> "the quotient";
                    case SHIFT_LEFT -> "the shifted value";
                    default -> "the value";
                };
        String left = name(binary.left());
        String right = name(binary.right());
        return left == null || right == null || noun.endsWith("value") ? noun : noun + " of " + left + " and " + right;
    }

    private static @Nullable String name(Expr operand) {
        String name = Spelling.of(operand);
        return name == null || Walk.withoutCasts(operand) instanceof Expr.Constant ? name : "'" + name + "'";
    }

    /** {@code a signed 32-bit integer}. */
    static String words(Type.Int type) {
        return (type.signed() ? "a signed " : "an unsigned ") + type.bits() + "-bit integer";
    }

    /** The start of a finding's message. */
    String describe(Facts facts, End end, boolean certain) {
        String subject = subject(expr);
        if (certain) {
            BigInteger value = facts.constant(exact);
            return Words.capital(subject) + (value == null ? "" : " is " + value + " and") + " does not fit "
                    + words(type);
        }
        return "Untrusted data can make " + subject
                + (end == End.UPPER ? " too large for " : type.signed() ? " too small for " : " negative in ")
                + words(type);
    }
}
