package dev.proviso.frontend.code;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes expressions, and evaluates those of constants. What would fault is left for the engine to find. */
public final class Fold {
    /** The IR has no floating values, but {@code (int) (2 * 1.5)} is a constant all the same. */
    private final IdentityHashMap<Expr, Double> reals = new IdentityHashMap<>();

    public static Expr.Constant constant(long value, Type type, Location location) {
        return constant(BigInteger.valueOf(value), type, location);
    }

    /** Wraps {@code value} into the range of an integer or pointer type. */
    public static Expr.Constant constant(BigInteger value, Type type, Location location) {
        if (type.equals(Type.BOOL)) {
            return new Expr.Constant(value.signum() == 0 ? BigInteger.ZERO : BigInteger.ONE, type, location);
        }
        int bits = type instanceof Type.Int integer ? integer.bits() : (int) type.size() * 8;
        boolean signed = type instanceof Type.Int integer && integer.signed();
        if (value.bitLength() < bits && (signed || value.signum() >= 0)) {
            return new Expr.Constant(value, type, location);
        }
        BigInteger modulus = BigInteger.ONE.shiftLeft(bits);
        BigInteger low = value.mod(modulus);
        return new Expr.Constant(signed && low.testBit(bits - 1) ? low.subtract(modulus) : low, type, location);
    }

    public Expr real(double value, Type type) {
        Expr made = new Expr.Opaque(List.of(), type);
        reals.put(made, type.size() == Float.BYTES ? (float) value : value);
        return made;
    }

    public Expr zero(Type type, Location location) {
        return type instanceof Type.Real ? real(0, type) : constant(0, type, location);
    }

    public Expr cast(Expr operand, Type type, Location location) {
        if (operand.type().equals(type)) {
            return operand;
        }
        if (operand instanceof Expr.Constant constant) {
            return type instanceof Type.Real
                    ? real(constant.value().doubleValue(), type)
                    : constant(constant.value(), type, constant.location());
        }
        if (operand.type() instanceof Type.Ptr) {
            return pointerCast(operand, type, location);
        }
        Double real = operand instanceof Expr.Opaque ? reals.get(operand) : null;
        if (real != null && type instanceof Type.Real) {
            return real(real, type);
        } else if (real != null && type.equals(Type.BOOL)) {
            return constant(real == 0 ? 0 : 1, type, location);
        } else if (real != null && Double.isFinite(real)) {
            BigInteger whole = new BigDecimal(real).toBigInteger();
            Expr.Constant converted = constant(whole, type, location);
            return converted.value().equals(whole) ? converted : new Expr.Opaque(List.of(), type);
        }
        return new Expr.Cast(operand, type);
    }

    private Expr pointerCast(Expr operand, Type type, Location location) {
        if (type instanceof Type.Ptr pointer) {
            if (operand instanceof Expr.Cast inner && inner.operand().type() instanceof Type.Ptr) {
                return cast(inner.operand(), type, location);
            }
            if (operand instanceof Expr.Text text && text.type().target().equals(pointer.target())) {
                return new Expr.Text(text.units(), pointer, text.location());
            }
            return new Expr.Cast(operand, type);
        }
        BigInteger address = fixedAddress(operand);
        return address == null || type instanceof Type.Real
                ? new Expr.Cast(operand, type)
                : constant(address, type, location);
    }

    /** The address where it is a plain number, as in the usual definition of {@code offsetof}. */
    public static @Nullable BigInteger fixedAddress(Expr address) {
        if (address instanceof Expr.Constant constant) {
            return constant.value();
        } else if (address instanceof Expr.Cast cast && cast.operand().type() instanceof Type.Ptr) {
            return fixedAddress(cast.operand());
        } else if (address instanceof Expr.FieldAddress field) {
            BigInteger base = fixedAddress(field.base());
            return base == null
                    ? null
                    : base.add(BigInteger.valueOf(field.field().offset()));
        } else if (address instanceof Expr.ElementAddress element && element.index() instanceof Expr.Constant index) {
            BigInteger base = fixedAddress(element.base());
            return base == null ? null : base.add(index.value().multiply(BigInteger.valueOf(element.scale())));
        }
        return null;
    }

    public Expr binary(Operator operator, Expr left, Expr right, Type type, Location location) {
        BigInteger a = number(left);
        BigInteger b = a == null ? null : number(right);
        if (a != null && b != null) {
            BigInteger result = apply(operator, a, b, left.type().size() * 8);
            if (result != null) {
                return constant(result, type, location);
            }
        } else if (left instanceof Expr.Opaque && right instanceof Expr.Opaque) {
            Double x = reals.get(left);
            Double y = reals.get(right);
            if (x != null && y != null && Double.isFinite(x) && Double.isFinite(y)) {
                return reals(operator, x, y, type, location);
            }
        }
        return new Expr.Binary(operator, left, right, type, location);
    }

    private static @Nullable BigInteger number(Expr value) {
        if (value instanceof Expr.Constant constant) {
            return constant.value();
        }
        return value.type() instanceof Type.Ptr ? fixedAddress(value) : null;
    }

    private Expr reals(Operator operator, double x, double y, Type type, Location location) {
        return switch (operator) {
            case ADD -> real(x + y, type);
            case SUBTRACT -> real(x - y, type);
            case MULTIPLY -> real(x * y, type);
            case DIVIDE -> real(x / y, type);
            default ->
                operator.isComparison() && type instanceof Type.Int
                        ? constant(holds(operator, (int) Math.signum(x - y)) ? 1 : 0, type, location)
                        : new Expr.Opaque(List.of(), type);
        };
    }

    private static @Nullable BigInteger apply(Operator operator, BigInteger a, BigInteger b, long bits) {
        if (operator.isComparison()) {
            return holds(operator, a.compareTo(b)) ? BigInteger.ONE : BigInteger.ZERO;
        }
        return operator.apply(a, b, bits - 1);
    }

    private static boolean holds(Operator comparison, int order) {
        return switch (comparison) {
            case EQUAL -> order == 0;
            case NOT_EQUAL -> order != 0;
            case LESS -> order < 0;
            case LESS_EQUAL -> order <= 0;
            case GREATER -> order > 0;
            default -> order >= 0;
        };
    }

    public static List<Expr> operands(Expr value) {
        if (value instanceof Expr.Load load) {
            return List.of(load.address());
        } else if (value instanceof Expr.Cast cast) {
            return List.of(cast.operand());
        } else if (value instanceof Expr.FieldAddress field) {
            return List.of(field.base());
        } else if (value instanceof Expr.ElementAddress element) {
            return List.of(element.base(), element.index());
        } else if (value instanceof Expr.Binary binary) {
            return List.of(binary.left(), binary.right());
        }
        return value instanceof Expr.Opaque opaque ? opaque.inputs() : List.of();
    }
}
