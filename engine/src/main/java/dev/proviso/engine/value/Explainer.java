package dev.proviso.engine.value;

import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Puts values into words, for findings and for the debug functions alike. */
public final class Explainer {
    private static final int MAX_DEPTH = 4;
    private static final int MAX_NAME = 70;
    private static final int MAX_QUOTED = 32;

    private Explainer() {}

    public static String explain(Value value) {
        return value(value, 0);
    }

    /** The object itself: {@code local variable 'buf'}. */
    public static String region(Region region) {
        return region(region, 0);
    }

    /** The buffer that a pointer may move in: the array field that it came from, or else its whole region. */
    public static String buffer(Pointer pointer) {
        Pointer.Member member = pointer.member();
        Region region = pointer.region();
        Symbol address = region.kind() instanceof Region.Pointee ? region.address() : null;
        String holder = address == null ? null : Formula.of(address.value());
        String words = address == null ? region(region) : holder == null ? null : "the memory behind " + holder;
        String whole = words == null || words.length() > MAX_NAME ? "the object that the pointer leads to" : words;
        return member != null && member.isLimit() ? "field '" + member.field().name() + "' of " + whole : whole;
    }

    /** The {@code size} bytes at a pointer: {@code field 'y' of parameter 'p'}. */
    public static String place(Pointer pointer, long size) {
        return place(pointer.region(), pointer.offset(), size, 0);
    }

    private static String value(Value value, int depth) {
        if (value instanceof Num number) {
            return number(number, depth);
        }
        if (!(value instanceof Pointer pointer)) {
            return "undefined value";
        }
        if (pointer.isAbsolute()) {
            return pointer.offset().isZero() ? "null pointer" : "address " + number(pointer.offset(), depth);
        }
        Symbol address = pointer.region().address();
        Pointer.Member member = pointer.member();
        if (member == null && pointer.offset().isZero()) {
            return pointer.region().kind() instanceof Region.Pointee && address != null
                    ? symbol(address, depth)
                    : "pointer to " + region(pointer.region(), depth);
        }
        long size = member != null && member.start().equals(pointer.offset()) ? member.size() : 0;
        return "pointer to " + place(pointer.region(), pointer.offset(), size, depth);
    }

    private static String number(Num number, int depth) {
        if (number.isConstant()) {
            return number.constant().toString();
        }
        Symbol only = number.asSymbol();
        if (only != null) {
            return symbol(only, depth);
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < number.terms(); i++) {
            BigInteger factor = number.factor(i);
            if (i > 0 || factor.signum() < 0) {
                text.append(i == 0 ? "-" : factor.signum() < 0 ? " - " : " + ");
            }
            text.append('(').append(symbol(number.symbol(i), depth + 1)).append(')');
            if (!factor.abs().equals(BigInteger.ONE)) {
                text.append(" * ").append(factor.abs());
            }
        }
        if (number.constant().signum() != 0) {
            text.append(number.constant().signum() < 0 ? " - " : " + ")
                    .append(number.constant().abs());
        }
        return text.toString();
    }

    private static String symbol(Symbol symbol, int depth) {
        Derivation derivation = symbol.derivation();
        if (derivation instanceof Derivation.Described described) {
            return described.words();
        }
        if (derivation instanceof Derivation.Pure pure) {
            return pure.words();
        }
        if (depth > MAX_DEPTH) {
            return "a computed value";
        }
        if (derivation instanceof Derivation.Loaded loaded) {
            Blob source = loaded.source();
            return (source.cause() == Blob.Cause.INITIAL ? "initial value of " : "value of ")
                    + place(source.region(), Num.of(loaded.start() >> 3), (loaded.width() + 7) >> 3, depth + 1);
        }
        if (derivation instanceof Derivation.Element element) {
            return "value of " + place(element.region(), element.offset(), element.size(), depth + 1);
        }
        if (derivation instanceof Derivation.Wrapped wrapped) {
            Type.Int type = wrapped.type();
            return operand(wrapped.operand(), depth) + " as " + (type.signed() ? "a signed " : "an unsigned ")
                    + type.bits() + "-bit integer";
        }
        if (derivation instanceof Derivation.Computed computed) {
            return operand(computed.left(), depth) + " " + sign(computed.operator()) + " "
                    + operand(computed.right(), depth);
        }
        if (derivation instanceof Derivation.Membership test) {
            return "whether " + operand(test.form(), depth) + " is " + test.set();
        }
        if (derivation instanceof Derivation.Extreme extreme) {
            return (extreme.largest() ? "the larger of " : "the smaller of ") + operand(extreme.left(), depth) + " and "
                    + operand(extreme.right(), depth);
        }
        if (derivation instanceof Derivation.Uninterpreted function) {
            return function.name();
        }
        if (derivation instanceof Derivation.Alias alias) {
            return number(alias.original(), depth + 1);
        }
        if (derivation instanceof Derivation.AddressOf address) {
            return "address of " + region(address.region(), depth + 1);
        }
        if (derivation instanceof Derivation.ExtentOf extent) {
            return "extent of " + region(extent.region(), depth + 1);
        }
        Region text = ((Derivation.LengthOf) derivation).region();
        Symbol start = text.kind() instanceof Region.Pointee ? text.address() : null;
        return "length of the string in " + (start != null ? symbol(start, depth + 1) : region(text, depth + 1));
    }

    private static String operand(Num number, int depth) {
        return number.isConstant() ? number(number, depth) : "(" + number(number, depth + 1) + ")";
    }

    static String sign(Operator operator) {
        return switch (operator) {
            case MULTIPLY -> "*";
            case DIVIDE -> "/";
            case REMAINDER -> "%";
            case SHIFT_LEFT -> "<<";
            case SHIFT_RIGHT -> ">>";
            case AND -> "&";
            case OR -> "|";
            case XOR -> "^";
            default -> operator.name().toLowerCase(Locale.ROOT);
        };
    }

    public static String variable(Local local) {
        return switch (local.kind()) {
            case PARAMETER -> "parameter '" + local.name() + "'";
            case VARIABLE -> "local variable '" + local.name() + "'";
            case TEMPORARY -> "a temporary object";
        };
    }

    private static String region(Region region, int depth) {
        Region.Kind kind = region.kind();
        Symbol address = region.address();
        if (kind instanceof Region.Variable variable) {
            return variable(variable.local());
        } else if (kind instanceof Region.Static variable) {
            return (variable.global().external() ? "global" : "static") + " variable '"
                    + variable.global().displayName() + "'";
        } else if (kind instanceof Region.Literal literal) {
            return "string literal " + quoted(literal.units());
        } else if (kind instanceof Region.Code code) {
            return "function '" + code.function().displayName() + "'";
        } else if (kind instanceof Region.Scratch scratch) {
            return scratch.words();
        } else if (kind instanceof Region.Arguments) {
            return "the variadic arguments";
        } else if (kind instanceof Region.Heap heap) {
            return "the memory from '" + heap.function() + "'";
        }
        return address == null ? "a fixed address" : "pointee of " + symbol(address, depth + 1);
    }

    private static String quoted(List<Integer> units) {
        int end = !units.isEmpty() && units.get(units.size() - 1) == 0 ? units.size() - 1 : units.size();
        StringBuilder text = new StringBuilder("\"");
        for (int unit : units.subList(0, Math.min(end, MAX_QUOTED))) {
            int escape = "\n\t\r\"\\".indexOf(unit);
            if (escape >= 0) {
                text.append('\\').append("ntr\"\\".charAt(escape));
            } else if (unit >= ' ' && unit <= '~') {
                text.append((char) unit);
            } else {
                text.append("\\x").append(Integer.toHexString(unit < 0 ? unit & 0xff : unit));
            }
        }
        return text.append(end > MAX_QUOTED ? "...\"" : "\"").toString();
    }

    /** With a size of 0, names the outermost part that starts at the offset. */
    private static String place(Region region, Num offset, long size, int depth) {
        String words = region(region, depth);
        Type type = region.type();
        if (type != null && region.mayBeNull() && (!offset.isConstant() || !inside(offset, type))) {
            type = new Type.Array(type, -1);
        }
        if (!offset.isConstant()) {
            Num index = type instanceof Type.Array array && array.element().size() > 0
                    ? offset.divideExactly(BigInteger.valueOf(array.element().size()))
                    : null;
            String formula = depth > 1 ? null : Formula.of(index != null ? index : offset);
            if (formula == null) {
                return (index != null ? "an element of " : "a part of ") + words;
            }
            return (index != null ? "element (" : "byte (") + formula + ") of " + words;
        }
        long rest = offset.constant().longValue();
        while (type != null && (rest != 0 || (size > 0 && type.size() != size))) {
            Field field = type instanceof RecordType record ? fieldAt(record, rest) : null;
            if (field != null) {
                words = "field '" + field.name() + "' of " + words;
                rest -= field.offset();
                type = field.type();
            } else if (type instanceof Type.Array array && array.element().size() > 0) {
                type = array.element();
                words = "element " + Math.floorDiv(rest, type.size()) + " of " + words;
                rest = Math.floorMod(rest, type.size());
            } else {
                break;
            }
        }
        return rest == 0 ? words : "byte " + rest + " of " + words;
    }

    private static boolean inside(Num offset, Type type) {
        long at = offset.constant().longValue();
        return at >= 0 && at < type.size();
    }

    private static @Nullable Field fieldAt(RecordType record, long offset) {
        for (Field field : record.fields()) {
            if (offset >= field.offset()
                    && (field.open() || offset < field.offset() + field.type().size())) {
                return field;
            }
        }
        return null;
    }
}
