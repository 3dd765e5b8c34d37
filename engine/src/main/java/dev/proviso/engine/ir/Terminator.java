package dev.proviso.engine.ir;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a block ends. Targets are positions in {@link Function#blocks}. */
public sealed interface Terminator {
    Location location();

    record Jump(int target, Location location) implements Terminator {}

    /** Tests a scalar for non-zero. {@code text} is the condition's source, for the steps of a finding. */
    record Branch(Expr condition, int whenTrue, int whenFalse, String text, Location location) implements Terminator {}

    record Switch(Expr value, List<Arm> arms, int otherwise, Location location) implements Terminator {}

    /** An inclusive range of case values. */
    record Arm(BigInteger low, BigInteger high, int target, Location location) {}

    /** Goes to any of the targets, as a computed goto does. */
    record Choice(List<Integer> targets, Location location) implements Terminator {}

    /** {@code value} is null for void, for an aggregate, and where control falls off the end. */
    record Return(@Nullable Expr value, Location location) implements Terminator {}

    /**
     * Throws the object at an address, or with none goes on with the current exception.
     *
     * @param typeKeys the thrown type and its bases
     * @param handler the block to go to, or {@link Block#NONE} to leave the function
     */
    record Throw(@Nullable Expr object, List<String> typeKeys, int handler, Location location) implements Terminator {}

    record Unreachable(Location location) implements Terminator {}
}
