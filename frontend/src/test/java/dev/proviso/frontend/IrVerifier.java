package dev.proviso.frontend;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.code.Fold;
import java.util.ArrayList;
import java.util.List;

/** Checks a function against the contracts of the IR. */
public final class IrVerifier {
    private final Function function;
    private final List<String> faults = new ArrayList<>();
    private Location location;

    private IrVerifier(Function function) {
        this.function = function;
        this.location = function.location();
    }

    public static List<String> faults(Function function) {
        IrVerifier verifier = new IrVerifier(function);
        verifier.parameters();
        for (Block block : function.blocks()) {
            block.instructions().forEach(verifier::check);
            verifier.check(block.terminator());
        }
        return verifier.faults;
    }

    private void require(boolean holds, String contract) {
        if (!holds) {
            faults.add(location + ": " + function.declaration().displayName() + ": " + contract);
        }
    }

    private void parameters() {
        Declaration declaration = function.declaration();
        long count = function.locals().stream()
                .takeWhile(local -> local.kind() == Local.Kind.PARAMETER)
                .count();
        require(
                count == declaration.parameters().size() + (declaration.hasThis() ? 1 : 0),
                "locals start with the parameters");
    }

    private void check(Instruction step) {
        location = step.location();
        if (step instanceof Instruction.Store store) {
            address(store.address());
            check(store.value());
        } else if (step instanceof Instruction.Copy copy) {
            address(copy.to());
            address(copy.from());
            require(copy.bytes() >= 0, "a copy has a size");
        } else if (step instanceof Instruction.Clear clear) {
            address(clear.address());
        } else if (step instanceof Instruction.Evaluate evaluate) {
            check(evaluate.value());
        } else if (step instanceof Instruction.Declare declare) {
            own(declare.local());
        } else if (step instanceof Instruction.Unknown unknown) {
            unknown.touched().forEach(this::check);
        } else if (step instanceof Instruction.Call call) {
            call(call);
        }
    }

    private void call(Instruction.Call call) {
        call.arguments().forEach(this::check);
        require(call.arguments().size() == call.argumentTypes().size(), "each argument has a type");
        require((call.result() != null) == Type.isScalar(call.resultType()), "a scalar result has a temporary");
        require(
                (call.resultAddress() != null) == call.resultType() instanceof RecordType,
                "an aggregate result has an address");
        if (call.unwind() != Block.NONE) {
            target(call.unwind());
        }
        if (call.callee() instanceof Callee.Direct direct && !direct.function().variadic()) {
            int wanted =
                    direct.function().parameters().size() + (direct.function().hasThis() ? 1 : 0);
            require(
                    call.arguments().size() == wanted,
                    "arguments fit " + direct.function().key());
        }
    }

    private void check(Terminator way) {
        location = way.location();
        if (way instanceof Terminator.Jump jump) {
            target(jump.target());
        } else if (way instanceof Terminator.Branch branch) {
            check(branch.condition());
            require(!(branch.condition() instanceof Expr.Constant), "a constant condition is a jump");
            target(branch.whenTrue());
            target(branch.whenFalse());
        } else if (way instanceof Terminator.Switch choice) {
            check(choice.value());
            choice.arms().forEach(arm -> target(arm.target()));
            target(choice.otherwise());
        } else if (way instanceof Terminator.Return exit && exit.value() != null) {
            check(exit.value());
            require(
                    exit.value().type().size()
                            == function.declaration().returnType().size(),
                    "a result has its type");
        }
    }

    private void target(int block) {
        require(block >= 0 && block < function.blocks().size(), "a target is a block");
    }

    private void own(Local local) {
        require(
                local.index() < function.locals().size()
                        && function.locals().get(local.index()).equals(local),
                "a local is the function's own");
    }

    private void address(Expr value) {
        require(value.type() instanceof Type.Ptr, "an address is a pointer");
        check(value);
    }

    private void check(Expr value) {
        require(Type.isScalar(value.type()), "an expression is scalar");
        if (value instanceof Expr.Constant constant) {
            require(
                    !(constant.type() instanceof Type.Real)
                            && Fold.constant(constant.value(), constant.type(), constant.location())
                                    .equals(constant),
                    "a constant is in range");
        } else if (value instanceof Expr.LocalAddress local) {
            own(local.local());
        } else if (value instanceof Expr.Load load) {
            require(load.address().type() instanceof Type.Ptr, "an address is a pointer");
        } else if (value instanceof Expr.ElementAddress element) {
            require(
                    element.base().type() instanceof Type.Ptr && element.index().type() instanceof Type.Int,
                    "a pointer is indexed by an integer");
        } else if (value instanceof Expr.Binary binary
                && binary.operator() != Operator.SHIFT_LEFT
                && binary.operator() != Operator.SHIFT_RIGHT) {
            require(binary.left().type().equals(binary.right().type()), "operands have one type");
        }
        Fold.operands(value).forEach(this::check);
    }
}
