package dev.proviso.checkers.arithmetic;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Spelling;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Path;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The instruction or the terminator in which a path is evaluating an expression.
 *
 * @param instruction null for a terminator
 */
record Statement(@Nullable Instruction instruction, List<Expr> operands, Location location, boolean inLoop) {
    /** An odd factor above this is a hash's or a random generator's. Units and powers of ten are even. */
    private static final BigInteger LARGEST_ODD_SCALE = BigInteger.valueOf(10_000);

    static Statement around(Path path, Expr expr) {
        Frame frame = path.frame();
        Block block = frame.routine().block(frame.block());
        boolean inLoop = !frame.rounds().isEmpty();
        if (frame.position() > 0) {
            Instruction last = block.instructions().get(frame.position() - 1);
            Statement statement = new Statement(last, Walk.operands(last), last.location(), inLoop);
            if (statement.parts().contains(expr)) {
                return statement;
            }
        }
        Expr operand = Walk.operand(block.terminator());
        return new Statement(
                null,
                List.of(operand == null ? expr : operand),
                block.terminator().location(),
                inLoop);
    }

    private List<Expr> parts() {
        List<Expr> all = new ArrayList<>();
        operands.forEach(operand -> Walk.all(operand, all::add));
        return all;
    }

    /** Whether it computes a hash, a checksum or a random number, where wrapping around is the point. */
    boolean scrambles() {
        for (Expr part : parts()) {
            if (part instanceof Expr.Binary binary && (isMixing(binary) || (inLoop && foldsIntoItself(binary)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isMixing(Expr.Binary binary) {
        if (binary.operator() == Operator.XOR) {
            return !(binary.right() instanceof Expr.Constant);
        }
        return binary.operator() == Operator.MULTIPLY && (isScrambler(binary.left()) || isScrambler(binary.right()));
    }

    private static boolean isScrambler(Expr factor) {
        return factor instanceof Expr.Constant constant
                && constant.value().testBit(0)
                && constant.value().abs().compareTo(LARGEST_ODD_SCALE) > 0;
    }

    /** As in {@code h = h * 31 + c} and {@code h = (h << 5) + h + c}. A number's digits are scaled by its even base. */
    private boolean foldsIntoItself(Expr.Binary binary) {
        if (!(instruction instanceof Instruction.Store store)) {
            return false;
        }
        String target = Spelling.object(store.address());
        if (target == null) {
            return false;
        }
        if (binary.operator() == Operator.SHIFT_LEFT) {
            return target.equals(Spelling.of(binary.left()));
        }
        return binary.operator() == Operator.MULTIPLY
                && ((target.equals(Spelling.of(binary.left())) && isOdd(binary.right()))
                        || (target.equals(Spelling.of(binary.right())) && isOdd(binary.left())));
    }

    private static boolean isOdd(Expr factor) {
        return factor instanceof Expr.Constant constant && constant.value().testBit(0);
    }

    /** Whether it moves a byte to the top of a word, as code does to put a number together. The sign bit is then meant. */
    boolean joinsBytes() {
        return parts().stream()
                .anyMatch(part -> part instanceof Expr.Binary binary
                        && binary.operator() == Operator.SHIFT_LEFT
                        && binary.right() instanceof Expr.Constant count
                        && count.value().longValue() == (binary.type().size() - 1) * Byte.SIZE);
    }

    /** Whether it takes bits out of a value, or puts them in. */
    boolean handlesBits() {
        return parts().stream()
                .anyMatch(part -> part instanceof Expr.Binary binary
                        && binary.operator().compareTo(Operator.SHIFT_LEFT) >= 0
                        && !binary.operator().isComparison());
    }

    /** Where an expression stands. A conversion has no place of its own. */
    Location locate(Expr expr) {
        Expr bare = Walk.withoutCasts(expr);
        Location own = bare instanceof Expr.Binary binary
                ? binary.location()
                : bare instanceof Expr.Load load ? load.location() : location;
        return own.line() > 0 ? own : location;
    }
}
