package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.text.Place;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Fold;
import dev.proviso.frontend.code.Unsupported;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives the expression for an operand, with the sign and the pointer types that the source's operands had. */
final class Values {
    private final Body body;
    private final Arithmetic arithmetic;

    Values(Body body) {
        this.body = body;
        this.arithmetic = new Arithmetic(body);
    }

    /** The operand as a scalar of this type. */
    Expr as(Operand operand, Type type) {
        Op load = body.listing.definition(operand, "load");
        if (load != null) {
            body.hints.wanted(load.operand(0).register(), type);
        }
        return cast(of(operand), type);
    }

    /** LLVM's conversions do not tell the sign of their result, so another of the same width takes their place. */
    Expr cast(Expr value, Type type) {
        if (value instanceof Expr.Cast cast
                && cast.type() instanceof Type.Int own
                && type instanceof Type.Int other
                && (own.bits() == other.bits() || cast.operand().type().equals(Type.BOOL))) {
            return cast(cast.operand(), type);
        }
        return body.fold.cast(value, type, body.here());
    }

    Expr pointer(Operand operand) {
        Expr value = of(operand);
        return value.type() instanceof Type.Ptr ? value : cast(value, body.types.pointerTo(Type.VOID));
    }

    Expr constant(long value, Type type) {
        return Fold.constant(value, type, body.here());
    }

    Expr unknown(LlvmType type, List<Operand> inputs) {
        List<Expr> known = inputs.stream()
                .filter(input -> Type.isScalar(body.types.of(input.type())))
                .map(this::of)
                .toList();
        return new Expr.Opaque(known, body.types.of(type));
    }

    /** A scalar. */
    Expr of(Operand operand) {
        Expr bound = body.frame.bound(operand.register());
        Op op = body.listing.definition(operand);
        Type type = body.types.of(operand.type());
        if (bound != null) {
            return bound;
        } else if (op != null && op.is("alloca") && op.operands().isEmpty()) {
            return body.frame.slot(op);
        } else if (!Type.isScalar(type)) {
            throw new Unsupported("a value of several parts");
        } else if (op != null) {
            return !Schedule.isPure(op) || body.schedule.isKept(op)
                    ? Code.read(body.frame.temporary(op, null), body.at(op, "("))
                    : compute(op);
        } else if (operand instanceof Operand.Literal number) {
            return Fold.constant(number.value(), type, body.here());
        } else if (operand instanceof Operand.Symbol symbol) {
            return body.library.statics.address(symbol.name(), body.here());
        }
        Expr unknown = new Expr.Opaque(List.of(), type);
        Place division = operand instanceof Operand.Unknown && type instanceof Type.Int
                ? body.symbols.sources.zeroDivision(body.current)
                : null;
        // Clang has folded the division into an undefined value.
        return division == null
                ? unknown
                : new Expr.Binary(Operator.DIVIDE, unknown, constant(0, type), type, division.expression(""));
    }

    /** The expression of an operation without effects. */
    Expr compute(Op op) {
        Expr bits = body.bitFields.read(op);
        if (bits != null) {
            return bits;
        }
        return switch (op.code()) {
            case "load" -> load(pointer(op.operand(0)), op);
            case "getelementptr" -> body.addresses.step(op);
            case Codes.STEP_UNLESS_NULL -> body.bases.stepUnlessNull(op);
            case Codes.SHARED_BASE -> body.bases.sharedBase(op);
            case Codes.WHOLE, "freeze" -> of(op.operand(0));
            case Codes.CATCHES ->
                new Expr.Catches(body.symbols.typeKeys.key(op.operand(0).symbol()), Type.BOOL);
            case Codes.THROWN -> new Expr.Thrown(body.types.pointerTo(Type.VOID));
            case Codes.THROWN_POINTER -> load(new Expr.Thrown(body.types.pointerTo(Type.VOID)), op);
            case "extractvalue" -> part(op);
            default -> arithmetic.of(op);
        };
    }

    Expr load(Expr from, Op op) {
        Expr address = body.addresses.toScalar(from, op.type(), op);
        boolean indexed = Walk.withoutCasts(address) instanceof Expr.ElementAddress;
        // What a call's reference leads to is read by the call's own expression.
        Op call = op.is("load") ? body.listing.definition(op.operand(0), "call") : null;
        boolean referred = call != null && from.type() instanceof Type.Ptr pointer && pointer.reference();
        return new Expr.Load(
                address,
                ((Type.Ptr) address.type()).target(),
                op.words().contains("volatile") || op.words().contains("atomic"),
                call != null && referred ? body.at(call, "(") : body.at(op, indexed ? "[" : ""));
    }

    private Expr part(Op op) {
        Op whole = body.listing.definition(op.operand(0));
        int index = Objects.requireNonNull(op.operand(1).constant()).intValue();
        if (whole != null && whole.code().contains(".with.overflow.")) {
            return arithmetic.checked(whole, index == 1);
        }
        Expr object = object(op.operand(0));
        return object == null
                ? unknown(op.type(), List.of())
                : load(
                        body.addresses.displaced(
                                object, body.layout.offset(op.operand(0).type(), index), Type.VOID),
                        op);
    }

    /** Where a value of several parts lies; null if it lies nowhere. */
    @Nullable
    Expr object(Operand operand) {
        Op op = body.listing.definition(operand);
        Expr result = body.frame.result(operand);
        if (result != null || op == null || !op.is("load")) {
            return result;
        }
        return body.schedule.isKept(op) ? body.frame.temporary(op, null) : pointer(op.operand(0));
    }
}
