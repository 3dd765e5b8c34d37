package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Operators and conversions. Where LLVM's operation has no sign, it takes that of its operands. */
final class Arithmetic {
    private static final Map<String, Operator> OPERATORS = Map.ofEntries(
            Map.entry("add", Operator.ADD),
            Map.entry("sub", Operator.SUBTRACT),
            Map.entry("mul", Operator.MULTIPLY),
            Map.entry("div", Operator.DIVIDE),
            Map.entry("rem", Operator.REMAINDER),
            Map.entry("shl", Operator.SHIFT_LEFT),
            Map.entry("shr", Operator.SHIFT_RIGHT),
            Map.entry("and", Operator.AND),
            Map.entry("or", Operator.OR),
            Map.entry("xor", Operator.XOR),
            Map.entry("eq", Operator.EQUAL),
            Map.entry("ne", Operator.NOT_EQUAL),
            Map.entry("lt", Operator.LESS),
            Map.entry("le", Operator.LESS_EQUAL),
            Map.entry("gt", Operator.GREATER),
            Map.entry("ge", Operator.GREATER_EQUAL));

    private final Body body;

    Arithmetic(Body body) {
        this.body = body;
    }

    Expr of(Op op) {
        String code = op.is("icmp") || op.is("fcmp") ? op.words().get(op.words().size() - 1) : op.code();
        String sign = OPERATORS.containsKey(code) ? "" : code.substring(0, 1);
        Operator operator = OPERATORS.get(code.substring(sign.length()));
        if (operator == null || op.operands().size() != 2) {
            return conversion(op);
        }
        LlvmType operands = op.operand(0).type();
        Location location = body.at(op, "");
        if (operands instanceof LlvmType.Int integer) {
            return integers(op, operator, sign, integer.bits(), location);
        } else if (operands instanceof LlvmType.Real && !op.code().startsWith("f")) {
            return body.values.unknown(op.type(), op.operands());
        }
        Expr left = body.values.of(op.operand(0));
        Type type = op.operand(0).constant() == null
                ? left.type()
                : body.values.of(op.operand(1)).type();
        return body.fold.binary(
                operator,
                body.values.cast(left, type),
                body.values.as(op.operand(1), type),
                body.types.of(op.type()),
                location);
    }

    private Expr integers(Op op, Operator operator, String sign, int bits, Location location) {
        Op first = body.listing.definition(op.operand(0), "ptrtoint");
        Op second = body.listing.definition(op.operand(1), "ptrtoint");
        if (op.result().startsWith("sub.ptr.sub") && first != null && second != null) {
            Expr from = body.values.pointer(first.operand(0));
            return new Expr.Binary(
                    operator, from, body.values.as(second.operand(0), from.type()), new Type.Int(bits, true), location);
        }
        Expr left = body.values.of(op.operand(0));
        Expr right = body.values.of(op.operand(1));
        boolean zero =
                right instanceof Expr.Constant constant && constant.value().signum() == 0;
        if (left.type().equals(Type.BOOL) && operator == Operator.NOT_EQUAL && zero) {
            return left;
        } else if (bits == 1 && operator == Operator.XOR && right instanceof Expr.Constant && !zero) {
            return body.fold.binary(Operator.EQUAL, left, body.values.constant(0, left.type()), Type.BOOL, location);
        }
        boolean shift = operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT;
        Type.Int type = new Type.Int(bits == 1 ? Integer.SIZE : bits, isSigned(op, sign, left, shift ? left : right));
        if (op.result().matches("dec\\d*") && operator == Operator.ADD) {
            return body.fold.binary(
                    Operator.SUBTRACT, body.values.cast(left, type), body.values.constant(1, type), type, location);
        }
        Expr result = body.fold.binary(
                operator,
                body.values.cast(left, type),
                body.values.cast(right, shift ? right.type() : type),
                operator.isComparison() ? Type.BOOL : type,
                location);
        return bits == 1 ? body.values.cast(result, Type.BOOL) : result;
    }

    private static boolean isSigned(Op op, String sign, Expr left, Expr right) {
        if (!sign.isEmpty() || op.words().contains("nsw")) {
            return sign.isEmpty() || sign.equals("s") || sign.equals("a");
        }
        boolean wraps = op.is("add") || op.is("sub") || op.is("mul");
        boolean narrow = op.type() instanceof LlvmType.Int integer
                && integer.bits() < Integer.SIZE
                && op.result().matches("(in|de)c\\d*");
        // A literal shows no sign, and the 1 of a mask is often unsigned.
        if ((wraps && !narrow) || (op.is("shl") && (left instanceof Expr.Constant || left instanceof Expr.Cast))) {
            return false;
        }
        // A converted operand has taken the type of the other one.
        List<Expr> telling = Stream.of(left, right)
                .filter(e -> !(e instanceof Expr.Constant || e instanceof Expr.Cast))
                .toList();
        return (telling.isEmpty() ? List.of(left, right) : telling)
                .stream()
                        .allMatch(e ->
                                !(e.type() instanceof Type.Int integer) || integer.signed() || integer.bits() == 1);
    }

    private Expr conversion(Op op) {
        Type type = body.types.of(op.type());
        Operand operand = op.operands().isEmpty() ? null : op.operand(0);
        if (operand == null
                || operand.type() instanceof LlvmType.Real != op.code().startsWith("fp")) {
            return body.values.unknown(op.type(), op.operands());
        }
        int bits = operand.type() instanceof LlvmType.Int integer ? integer.bits() : 0;
        return switch (op.code()) {
            case "sext", "sitofp" ->
                bits == 1
                        ? body.values.unknown(op.type(), op.operands())
                        : body.fold.cast(body.values.as(operand, new Type.Int(bits, true)), type, body.here());
            case "zext", "uitofp" -> widened(operand, bits, type);
            case "fptoui", "ptrtoint" -> body.values.cast(body.values.of(operand), withSign(type, false));
            case "trunc" -> truncated(body.values.of(operand), type);
            case "inttoptr" -> toPointer(body.values.of(operand), type);
            case "fptosi", "fpext", "fptrunc" -> body.values.cast(body.values.of(operand), type);
            default -> body.values.unknown(op.type(), op.operands());
        };
    }

    private static Type withSign(Type type, boolean signed) {
        return type instanceof Type.Int integer && integer.bits() > 1 ? new Type.Int(integer.bits(), signed) : type;
    }

    /** What is narrower than {@code int} is promoted to it. */
    private Expr widened(Operand operand, int bits, Type type) {
        Expr value = body.values.of(operand);
        Expr narrow = value.type().equals(Type.BOOL) ? value : body.values.cast(value, new Type.Int(bits, false));
        return body.fold.cast(narrow, withSign(type, type.size() <= Integer.BYTES), body.here());
    }

    private Expr truncated(Expr value, Type type) {
        return type.equals(Type.BOOL)
                ? body.values.cast(value, type)
                : body.fold.cast(
                        value,
                        withSign(type, !(value.type() instanceof Type.Int integer) || integer.signed()),
                        body.here());
    }

    /** A pointer to a method holds its function as a number. */
    private Expr toPointer(Expr value, Type type) {
        if (value instanceof Expr.Load load
                && load.address() instanceof Expr.ElementAddress
                && load.type().size() == type.size()) {
            return new Expr.Load(
                    body.values.cast(load.address(), body.types.pointerTo(type)), type, false, load.location());
        }
        return body.values.cast(value, type);
    }

    /** The result of {@code llvm.sadd.with.overflow} and its kin, or whether it is not the exact one. */
    Expr checked(Op op, boolean overflow) {
        String name = op.code().split("\\.", -1)[1];
        int bits = ((LlvmType.Int) op.operand(0).type()).bits();
        Type.Int type = new Type.Int(bits, name.startsWith("s"));
        Type.Int wide = new Type.Int(2 * bits + 2, true);
        Location location = body.at(op, "(");
        Expr exact = body.fold.binary(
                Objects.requireNonNull(OPERATORS.get(name.substring(1))),
                body.fold.cast(body.values.as(op.operand(0), type), wide, location),
                body.fold.cast(body.values.as(op.operand(1), type), wide, location),
                wide,
                location);
        Expr result = body.fold.cast(exact, type, location);
        return overflow
                ? body.fold.binary(
                        Operator.NOT_EQUAL, exact, body.fold.cast(result, wide, location), Type.BOOL, location)
                : result;
    }
}
