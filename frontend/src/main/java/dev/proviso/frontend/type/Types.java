package dev.proviso.frontend.type;

import dev.proviso.frontend.source.Target;
import java.util.ArrayList;
import java.util.List;

/** The target's basic types, sizes and arithmetic conversions. */
public final class Types {
    public static final CType VOID = new CType.Nothing("void");
    public static final CType NULL = new CType.Nothing("nullptr");
    public static final CType.Int BOOL = new CType.Int("bool", 1, false, 0, null);

    public static final CType.Int CHAR16 = new CType.Int("char16_t", 16, false, 2, null);
    public static final CType.Int CHAR32 = new CType.Int("char32_t", 32, false, 3, null);
    public static final CType.Pointer VOID_POINTER = new CType.Pointer(VOID);
    public static final CType.Pointer NULL_POINTER = new CType.Pointer(NULL);
    public static final CType.Real FLOAT = new CType.Real("float", 4, 4, null);

    public static final int CHAR_RANK = 1;
    public static final int SHORT_RANK = 2;
    public static final int INT_RANK = 3;
    public static final int LONG_RANK = 4;
    public static final int LONG_LONG_RANK = 5;
    public static final int WIDEST_RANK = 6;

    /** The prelude's {@code va_list} points to a struct of this name. */
    private static final String LIST_TAG = "__proviso_va_slot";

    private static final String PRECISE = "_BitInt";

    private static final List<String> NAMES = List.of("char", "short", "int", "long", "long long", "__int128");

    private final Target target;
    private final boolean cxx;
    private final List<CType.Int> integers = new ArrayList<>();

    public Types(Target target, boolean cxx) {
        this.target = target;
        this.cxx = cxx;
        int[] bits = {
            8,
            Math.min(16, target.intSize() * 8),
            target.intSize() * 8,
            target.longSize() * 8,
            target.longLongSize() * 8,
            128
        };
        for (int i = 0; i < bits.length; i++) {
            integers.add(new CType.Int("unsigned " + NAMES.get(i), bits[i], false, i + 1, null));
            integers.add(new CType.Int(i == 0 ? "signed char" : NAMES.get(i), bits[i], true, i + 1, null));
        }
    }

    public Target target() {
        return target;
    }

    public int pointerSize() {
        return target.pointerSize();
    }

    public CType.Int integer(int rank, boolean signed) {
        return integers.get((rank - 1) * 2 + (signed ? 1 : 0));
    }

    public CType.Int plainInt() {
        return integer(INT_RANK, true);
    }

    /** The integer of the lowest rank with at least this many bits; of {@code short} and {@code int} alike, the second. */
    public CType.Int ofBits(int bits, boolean signed) {
        int rank = CHAR_RANK;
        while (rank < WIDEST_RANK && integer(rank, signed).bits() < bits) {
            rank++;
        }
        return integer(rank == SHORT_RANK && target.intSize() == 2 ? INT_RANK : rank, signed);
    }

    /** C23's {@code _BitInt(bits)}. */
    public CType.Int precise(int bits, boolean signed) {
        return new CType.Int(
                PRECISE + (signed ? "(" : "(unsigned ") + bits + ")",
                bits,
                signed,
                ofBits(bits, signed).rank(),
                null);
    }

    private static boolean isPrecise(CType.Int type) {
        return type.name().startsWith(PRECISE);
    }

    /** The type of an enum that states none. {@code bits} are those of its largest value, without a sign. */
    public CType.Int enumeration(int bits, boolean negative, boolean packed) {
        int least = packed || target.abi().shortEnums() ? Byte.SIZE : plainInt().bits();
        return ofBits(Math.max(least, negative ? bits + 1 : bits), negative);
    }

    public CType.Int plainChar() {
        return new CType.Int("char", 8, target.charSigned(), CHAR_RANK, null);
    }

    public CType.Int wideChar() {
        CType.Int plain = ofBits(target.wcharSize() * 8, target.wcharSigned());
        return cxx ? new CType.Int("wchar_t", plain.bits(), plain.signed(), plain.rank(), null) : plain;
    }

    public CType.Int sizeType() {
        return ofBits(target.pointerSize() * 8, false);
    }

    public CType.Int differenceType() {
        return ofBits(target.pointerSize() * 8, true);
    }

    /** What a comparison gives. */
    public CType.Int truth() {
        return cxx ? BOOL : plainInt();
    }

    public CType.Real doubleType() {
        return new CType.Real("double", target.doubleSize(), target.doubleSize(), null);
    }

    public CType.Real longDouble() {
        int size = target.longDoubleSize();
        return new CType.Real("long double", size, Integer.lowestOneBit(size), null);
    }

    public static CType.Real complex(CType.Real part) {
        return new CType.Real("_Complex " + part.name(), part.size() * 2, part.alignment(), null);
    }

    /** In bytes, or -1 for an incomplete or variably sized type. */
    public long size(CType type) {
        CType bare = type.bare();
        if (bare instanceof CType.Int integer) {
            if (!isPrecise(integer)) {
                return (integer.bits() + 7L) / 8;
            }
            return integer.bits() > Long.SIZE
                    ? (integer.bits() + 63L) / 64 * 8
                    : ofBits(integer.bits(), true).bits() / 8;
        } else if (bare instanceof CType.Pointer pointer) {
            return size(pointer);
        } else if (bare instanceof CType.Reference) {
            return target.pointerSize();
        } else if (bare instanceof CType.Real real) {
            return real.size();
        } else if (bare instanceof CType.Array array) {
            long element = size(array.element());
            return array.count() < 0 || element < 0 ? -1 : array.count() * element;
        } else if (bare instanceof Struct struct) {
            Layout layout = struct.layout();
            return layout == null ? -1 : layout.size();
        }
        return -1;
    }

    /** A {@code va_list} and a pointer to a method are plain pointers here, at the start of the room that they take. */
    private long size(CType.Pointer pointer) {
        if (pointer.target() instanceof Struct slot && slot.name().equals(LIST_TAG)) {
            return target.abi().listSize();
        }
        boolean method = cxx && pointer.target() instanceof CType.Signature function && !function.prototype();
        return target.pointerSize() * (method ? 2L : 1L);
    }

    public long alignment(CType type) {
        if (type instanceof CType.Qualified qualified) {
            return qualified.alignment() > 0 ? qualified.alignment() : alignment(qualified.base());
        } else if (type instanceof CType.Real real) {
            return real.lane() != null ? real.alignment() : Math.min(real.alignment(), mostAlignment(real.alignment()));
        } else if (type instanceof CType.Array array) {
            return alignment(array.element());
        } else if (type instanceof Struct struct) {
            Layout layout = struct.layout();
            return layout == null ? 1 : layout.alignment();
        }
        if (type instanceof CType.Pointer pointer && pointer.target() instanceof Struct && size(type) > pointerSize()) {
            // The compiler's va_list is a struct, which -fpack-struct=N packs too.
            return Math.min(
                    pointerSize(), target.abi().packLimit() > 0 ? target.abi().packLimit() : Long.MAX_VALUE);
        }
        long size = type instanceof CType.Pointer ? target.pointerSize() : Math.max(1, size(type));
        size = type instanceof CType.Int integer && isPrecise(integer) ? Math.min(size, Long.BYTES) : size;
        return Math.min(size, mostAlignment(size));
    }

    private long mostAlignment(long size) {
        return size > Long.BYTES ? target.abi().wideAlignment() : target.abi().scalarAlignment();
    }

    /** The integer promotions. */
    public CType promoted(CType type) {
        if (type.bare() instanceof CType.Int integer) {
            CType.Int plain = plainInt();
            if (isPrecise(integer)) {
                return integer;
            } else if (integer.bits() < plain.bits()) {
                return plain;
            }
            int rank = Math.max(
                    integer.rank(),
                    Math.max(INT_RANK, ofBits(integer.bits(), true).rank()));
            return integer(rank, integer.signed());
        }
        return type.bare();
    }

    /** The usual arithmetic conversions. */
    public CType common(CType left, CType right) {
        CType first = promoted(left);
        CType second = promoted(right);
        if (first instanceof CType.Int a && second instanceof CType.Int b) {
            boolean firstWins = a.bits() != b.bits() ? a.bits() > b.bits() : a.rank() >= b.rank() && !isPrecise(a);
            CType.Int higher = firstWins ? a : b;
            CType.Int lower = firstWins ? b : a;
            boolean signed = higher.signed() && (lower.signed() || higher.bits() > lower.bits());
            return isPrecise(higher) ? precise(higher.bits(), signed) : integer(higher.rank(), signed);
        }
        if (first instanceof CType.Real a && second instanceof CType.Real b) {
            return a.size() >= b.size() ? a : b;
        }
        return first instanceof CType.Real ? first : second;
    }

    /** C's compatibility, which {@code _Generic} selects by. */
    public static boolean compatible(CType left, CType right) {
        if (left.isConst() != right.isConst() || left.isVolatile() != right.isVolatile()) {
            return false;
        }
        CType first = left.bare();
        CType second = right.bare();
        if (first instanceof CType.Int a && second instanceof CType.Int b) {
            return a.name().equals(b.name()) && (a.enumeration() == null || b.enumeration() == null || a.equals(b));
        } else if (first instanceof CType.Pointer a && second instanceof CType.Pointer b) {
            return compatible(a.target(), b.target());
        } else if (first instanceof CType.Array a && second instanceof CType.Array b) {
            return compatible(a.element(), b.element()) && (a.count() < 0 || b.count() < 0 || a.count() == b.count());
        } else if (first instanceof CType.Signature a && second instanceof CType.Signature b) {
            return compatible(a.result().bare(), b.result().bare())
                    && (!a.prototype() || !b.prototype() || sameParameters(a, b));
        }
        return first.equals(second);
    }

    private static boolean sameParameters(CType.Signature a, CType.Signature b) {
        boolean same = a.variadic() == b.variadic()
                && a.parameters().size() == b.parameters().size();
        for (int i = 0; same && i < a.parameters().size(); i++) {
            same = compatible(a.parameters().get(i), b.parameters().get(i));
        }
        return same;
    }
}
