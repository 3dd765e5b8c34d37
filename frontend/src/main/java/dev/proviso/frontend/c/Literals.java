package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.code.Fold;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Types;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;

/** Gives numbers, characters and strings their values and types. */
public final class Literals {
    private final UnitContext unit;
    private final Types types;

    Literals(UnitContext unit) {
        this.unit = unit;
        this.types = unit.types;
    }

    public Value lower(IASTLiteralExpression literal, Location location) {
        return lower(literal.getKind(), new String(literal.getValue()), location);
    }

    public Value lower(int kind, String text, Location location) {
        return switch (kind) {
            case IASTLiteralExpression.lk_integer_constant -> integer(text.replace("'", ""), location);
            case IASTLiteralExpression.lk_float_constant -> real(text.replace("'", ""), location);
            case IASTLiteralExpression.lk_char_constant -> character(text, location);
            case IASTLiteralExpression.lk_string_literal -> string(text, location);
            case IASTLiteralExpression.lk_true -> of(1, Types.BOOL, location);
            case IASTLiteralExpression.lk_false -> of(0, Types.BOOL, location);
            case IASTLiteralExpression.lk_nullptr -> of(0, Types.NULL_POINTER, location);
            default -> throw new Unsupported("the literal " + text);
        };
    }

    public Value of(long value, CType type, Location location) {
        return of(BigInteger.valueOf(value), type, location);
    }

    public Value of(BigInteger value, CType type, Location location) {
        return Value.of(type, Fold.constant(value, unit.ir.of(type), location), location);
    }

    public Value size(long bytes, Location location) {
        return of(bytes, types.sizeType(), location);
    }

    private Value integer(String literal, Location location) {
        String text = literal.toLowerCase(Locale.ROOT);
        int radix = text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : text.startsWith("0") ? 8 : 10;
        int start = radix == 16 || radix == 2 ? 2 : 0;
        int end = start;
        while (end < text.length() && Character.digit(text.charAt(end), radix) >= 0) {
            end++;
        }
        String suffix = text.substring(end);
        if (suffix.equals("i") || suffix.equals("j")) {
            return real(literal, location);
        } else if (end > start && suffix.replace("u", "").equals("wb")) {
            BigInteger value = new BigInteger(text.substring(start, end), radix);
            boolean signed = !suffix.contains("u");
            return of(value, types.precise(Math.max(2, value.bitLength() + (signed ? 1 : 0)), signed), location);
        } else if (end == start || !suffix.chars().allMatch(c -> c == 'u' || c == 'l' || c == 'z')) {
            throw new Unsupported("the number " + literal);
        }
        BigInteger value = new BigInteger(text.substring(start, end), radix);
        boolean unsigned = suffix.contains("u");
        int rank =
                suffix.contains("ll") ? Types.LONG_LONG_RANK : suffix.contains("l") ? Types.LONG_RANK : Types.INT_RANK;
        for (; rank <= Types.LONG_LONG_RANK; rank++) {
            int bits = types.integer(rank, true).bits();
            if (!unsigned && value.bitLength() < bits) {
                return of(value, types.integer(rank, true), location);
            } else if ((unsigned || radix != 10) && value.bitLength() <= bits) {
                return of(value, types.integer(rank, false), location);
            }
        }
        return of(value, types.integer(Types.LONG_LONG_RANK, false), location);
    }

    private Value real(String literal, Location location) {
        String text = literal.toLowerCase(Locale.ROOT);
        String digits = text.replaceFirst("(?:[ij]?(?:f\\d*x?|l|q|w|d[fdl])?[ij]?)$", "");
        if (text.startsWith("0x") && !digits.contains("p")) {
            digits = text.replaceFirst("[fl]$", "");
        }
        String suffix = text.substring(digits.length());
        CType.Real type =
                suffix.contains("l") ? types.longDouble() : suffix.contains("f") ? Types.FLOAT : types.doubleType();
        if (suffix.contains("i") || suffix.contains("j")) {
            CType complex = Types.complex(type);
            return Value.of(complex, new Expr.Opaque(List.of(), unit.ir.of(complex)), location);
        }
        try {
            return Value.of(type, unit.fold.real(Double.parseDouble(digits), unit.ir.of(type)), location);
        } catch (NumberFormatException malformed) {
            throw new Unsupported("the number " + literal);
        }
    }

    private Value character(String literal, Location location) {
        CType.Int type = unitType(literal);
        List<Integer> units = Spelling.units(literal, type.bits());
        long value = 0;
        for (int next : units) {
            value = type.bits() == Byte.SIZE ? value << Byte.SIZE | next : next;
        }
        if (type.bits() > Byte.SIZE || (unit.cxx && units.size() == 1)) {
            return of(value, type, location);
        }
        return of(units.size() == 1 && type.signed() ? (byte) value : value, types.plainInt(), location);
    }

    private CType.Int unitType(String literal) {
        return switch (Spelling.prefix(literal)) {
            case "L", "LR" -> types.wideChar();
            case "u", "uR" -> unit.cxx ? Types.CHAR16 : types.integer(Types.SHORT_RANK, false);
            case "U", "UR" -> unit.cxx ? Types.CHAR32 : types.ofBits(Integer.SIZE, false);
            default -> types.plainChar();
        };
    }

    private Value string(String literal, Location location) {
        CType.Int type = unitType(literal);
        return text(Spelling.units(literal, type.bits()), type, location);
    }

    public Value text(String plain, Location location) {
        return text(Spelling.units("R\"(" + plain + ")\"", Byte.SIZE), types.plainChar(), location);
    }

    private Value text(List<Integer> units, CType.Int type, Location location) {
        CType element = type.qualified(unit.cxx, false);
        return Value.object(
                new CType.Array(element, units.size() + 1L, null),
                new Expr.Text(units, unit.ir.pointerTo(element), location),
                location);
    }
}
