package dev.proviso.engine.ir;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Visits the parts of the IR. */
public final class Walk {
    private Walk() {}

    /** The expressions that an instruction evaluates. */
    public static List<Expr> operands(Instruction instruction) {
        if (instruction instanceof Instruction.Store store) {
            return List.of(store.value(), store.address());
        } else if (instruction instanceof Instruction.Call call) {
            List<Expr> all = new ArrayList<>(call.arguments());
            if (call.callee() instanceof Callee.Indirect indirect) {
                all.add(indirect.pointer());
            }
            if (call.resultAddress() != null) {
                all.add(call.resultAddress());
            }
            return all;
        } else if (instruction instanceof Instruction.Copy copy) {
            return List.of(copy.from(), copy.to());
        } else if (instruction instanceof Instruction.Clear clear) {
            return List.of(clear.address());
        } else if (instruction instanceof Instruction.Evaluate evaluate) {
            return List.of(evaluate.value());
        } else if (instruction instanceof Instruction.Allocate allocate) {
            return List.of(allocate.bytes());
        } else if (instruction instanceof Instruction.SetClass setClass) {
            return List.of(setClass.object());
        } else if (instruction instanceof Instruction.DynamicCast cast) {
            return List.of(cast.object());
        } else if (instruction instanceof Instruction.Marker marker) {
            return marker.address() instanceof Expr.LocalAddress ? List.of() : List.of(marker.address());
        } else if (instruction instanceof Instruction.Clobber clobber) {
            return clobber.touched();
        }
        return instruction instanceof Instruction.Unknown unknown ? unknown.touched() : List.of();
    }

    /** The expression that a terminator evaluates. */
    public static @Nullable Expr operand(Terminator terminator) {
        if (terminator instanceof Terminator.Branch branch) {
            return branch.condition();
        } else if (terminator instanceof Terminator.Switch choice) {
            return choice.value();
        } else if (terminator instanceof Terminator.Return exit) {
            return exit.value();
        }
        return terminator instanceof Terminator.Throw thrown ? thrown.object() : null;
    }

    public static void children(Expr expr, Consumer<Expr> action) {
        if (expr instanceof Expr.Load load) {
            action.accept(load.address());
        } else if (expr instanceof Expr.FieldAddress field) {
            action.accept(field.base());
        } else if (expr instanceof Expr.Cast cast) {
            action.accept(cast.operand());
        } else if (expr instanceof Expr.Binary binary) {
            action.accept(binary.left());
            action.accept(binary.right());
        } else if (expr instanceof Expr.ElementAddress element) {
            action.accept(element.base());
            action.accept(element.index());
        } else if (expr instanceof Expr.Opaque opaque) {
            opaque.inputs().forEach(action);
        }
    }

    /** Visits an expression and all within it. */
    public static void all(Expr expr, Consumer<Expr> action) {
        action.accept(expr);
        children(expr, child -> all(child, action));
    }

    /** The blocks that control can go to from a block, by an exception too. */
    public static List<Integer> successors(Block block) {
        Set<Integer> targets = new LinkedHashSet<>();
        Terminator terminator = block.terminator();
        if (terminator instanceof Terminator.Jump jump) {
            targets.add(jump.target());
        } else if (terminator instanceof Terminator.Branch branch) {
            targets.add(branch.whenTrue());
            targets.add(branch.whenFalse());
        } else if (terminator instanceof Terminator.Switch choice) {
            choice.arms().forEach(arm -> targets.add(arm.target()));
            targets.add(choice.otherwise());
        } else if (terminator instanceof Terminator.Choice choice) {
            targets.addAll(choice.targets());
        } else if (terminator instanceof Terminator.Throw thrown) {
            targets.add(thrown.handler());
        }
        for (Instruction instruction : block.instructions()) {
            if (instruction instanceof Instruction.Call call && call.guarded()) {
                targets.add(call.unwind());
            }
        }
        targets.remove(Block.NONE);
        return List.copyOf(targets);
    }

    public static Expr withoutCasts(Expr expr) {
        return expr instanceof Expr.Cast cast ? withoutCasts(cast.operand()) : expr;
    }

    /** The expression that an address is reached from by members, indexes and casts. */
    public static Expr root(Expr address) {
        if (address instanceof Expr.FieldAddress field) {
            return root(field.base());
        } else if (address instanceof Expr.ElementAddress element) {
            return root(element.base());
        }
        return address instanceof Expr.Cast cast ? root(cast.operand()) : address;
    }

    /** The local that an expression reads whole, if that is all it does. */
    public static @Nullable Local variable(Expr expr) {
        return expr instanceof Expr.Load load && load.address() instanceof Expr.LocalAddress address
                ? address.local()
                : null;
    }

    /** What a condition tests for being zero or null; null if it compares something else. */
    public static @Nullable Expr comparedWithZero(Expr condition) {
        Expr bare = withoutCasts(condition);
        if (!(bare instanceof Expr.Binary binary)) {
            return bare;
        }
        if (binary.operator() != Operator.EQUAL && binary.operator() != Operator.NOT_EQUAL) {
            return null;
        }
        if (isZero(binary.right())) {
            return comparedWithZero(binary.left());
        }
        return isZero(binary.left()) ? comparedWithZero(binary.right()) : null;
    }

    private static boolean isZero(Expr expr) {
        return withoutCasts(expr) instanceof Expr.Constant constant
                && constant.value().signum() == 0;
    }

    /** Whether the block ends with a test of a pointer for null. */
    public static boolean testsPointer(Block block) {
        Expr tested =
                block.terminator() instanceof Terminator.Branch branch ? comparedWithZero(branch.condition()) : null;
        return tested != null && tested.type() instanceof Type.Ptr;
    }
}
