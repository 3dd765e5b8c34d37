package dev.proviso.frontend.type;

import dev.proviso.frontend.source.Abi;
import java.util.ArrayList;
import java.util.List;

/** Places members as GCC does on the target, and bases as the Itanium ABI has it. */
public final class LayoutBuilder {
    /** In place of a bit-field's width. */
    public static final int WHOLE = -1;

    private final Types types;
    private final Struct struct;
    private final boolean union;
    private final boolean packed;
    private final long packLimit;
    private final List<Member> members = new ArrayList<>();
    private final Abi.BitFields rules;
    private long endBit;

    /** Under Microsoft's rules, the size of the unit that the last bit-field is in, or 0, and its bits still free. */
    private long unitBits;

    private long freeBits;
    private long alignment = 1;

    /** {@code packLimit} is the argument of the {@code #pragma pack} in force, or 0. */
    public LayoutBuilder(Types types, Struct struct, boolean packed, long packLimit) {
        this.types = types;
        this.struct = struct;
        this.union = struct.isUnion();
        this.packed = packed || types.target().abi().packed();
        this.rules = types.target().abi().bitFields();
        this.packLimit = types.target().abi().packed() ? 0 : packLimit;
    }

    /** What a member's declaration says about its place; {@code alignment} is 0 where it says nothing. */
    public record Placement(int bitWidth, boolean packed, long alignment) {
        public static final Placement PLAIN = new Placement(WHOLE, false, 0);
    }

    public void add(String name, CType type, Placement placement, boolean hidden) {
        if (name.isEmpty() && type.bare() instanceof Struct anonymous && anonymous.isUnnamed()) {
            anonymous.enclose(struct);
        }
        long natural = types.alignment(type);
        boolean tight = packed || placement.packed();
        long wanted = Math.max(tight ? 1 : natural, placement.alignment());
        long aligned = limited(wanted, packLimit);
        // No packing but that of the command line moves a bit-field of no width.
        long unpacked = limited(natural, types.target().abi().packLimit());
        long bits = Math.max(0, types.size(type)) * 8;
        int width = placement.bitWidth();
        long at;
        if (rules == Abi.BitFields.MICROSOFT && width != WHOLE) {
            if (width == 0 && unitBits > 0) {
                alignment = Math.max(alignment, limited(natural, packLimit));
            }
            at = placeInUnit(bits, width, aligned);
        } else {
            at = union ? 0 : endBit;
            if (width == WHOLE || placement.alignment() > 0) {
                at = roundUp(at, aligned * 8);
            } else if (width == 0) {
                at = roundUp(at, unpacked * 8);
            } else if (rules != Abi.BitFields.CONTIGUOUS
                    && !tight
                    && packLimit == 0
                    && at % (natural * 8) + width > bits) {
                at = roundUp(at, natural * 8);
            }
            endBit = Math.max(endBit, at + (width == WHOLE ? bits : width));
            unitBits = 0;
            if (width == WHOLE || !name.isEmpty() || rules == Abi.BitFields.ARM) {
                // Under #pragma pack, GCC lets even a packed bit-field align its struct.
                long asked = width != WHOLE && packLimit > 0 && rules != Abi.BitFields.CONTIGUOUS
                        ? Math.max(aligned, limited(natural, packLimit))
                        : aligned;
                alignment = Math.max(alignment, width == 0 ? unpacked : asked);
            }
        }
        if (width == WHOLE || !name.isEmpty()) {
            members.add(new Member(struct, name, type, at / 8, (int) (at % 8), Math.max(0, width), false, hidden));
        }
    }

    /** A bit-field takes a whole unit of its type, and shares it only with the next ones of that size. */
    private long placeInUnit(long bits, int width, long aligned) {
        if (width == 0 && unitBits == 0) {
            return endBit;
        }
        alignment = Math.max(alignment, aligned);
        if (union) {
            endBit = Math.max(endBit, width);
            return 0;
        } else if (width == 0) {
            unitBits = 0;
            endBit = roundUp(endBit, aligned * 8);
            return endBit;
        } else if (unitBits != bits || width > freeBits) {
            endBit = (unitBits == bits ? endBit : roundUp(endBit, aligned * 8)) + bits;
            unitBits = bits;
            freeBits = bits;
        }
        freeBits -= width;
        return endBit - freeBits - width;
    }

    /** A base class that takes up {@code bytes}: none if it is empty, and less than its size if it lends its padding. */
    public long addBase(Struct base, long bytes) {
        long aligned = types.alignment(base);
        long at = bytes == 0 ? 0 : roundUp(endBit, aligned * 8);
        alignment = Math.max(alignment, aligned);
        endBit = Math.max(endBit, at + bytes * 8);
        members.add(new Member(struct, "", base, at / 8, 0, 0, false, false));
        return at / 8;
    }

    /** The number of members so far. */
    public int count() {
        return members.size();
    }

    /** The bytes taken so far. */
    public long bytes() {
        return (endBit + 7) / 8;
    }

    /** {@code leastSize} is 1 in C++, which has no empty objects. */
    public Layout build(long leastAlignment, long leastSize) {
        for (int i = union ? 0 : Math.max(0, members.size() - 1); i < members.size(); i++) {
            Member last = members.get(i);
            if (last.type().bare() instanceof CType.Array || last.name().isEmpty()) {
                members.set(i, new Member(struct, last.name(), last.type(), last.offset(), 0, 0, true, last.hidden()));
            }
        }
        long aligned = Math.max(alignment, leastAlignment);

        return new Layout(members, roundUp(Math.max(bytes(), leastSize), aligned), aligned);
    }

    private static long limited(long alignment, long limit) {
        return limit > 0 ? Math.min(alignment, limit) : alignment;
    }

    private static long roundUp(long value, long unit) {
        return (value + unit - 1) / unit * unit;
    }
}
