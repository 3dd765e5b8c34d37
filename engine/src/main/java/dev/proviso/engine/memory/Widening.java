package dev.proviso.engine.memory;

import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import io.lacuna.bifurcan.IEntry;

/** Forgets what the remaining rounds of a loop may change. */
public final class Widening {
    private Widening() {}

    /** Forgets {@code size} bytes at a pointer. */
    public static void forget(Memory memory, Pointer pointer, long size) {
        forget(memory, pointer.region(), Span.touched(memory.facts(), pointer, Num.of(size)));
    }

    /** Forgets the array that a pointer moves in. */
    public static void forgetBuffer(Memory memory, Pointer pointer) {
        Pointer.Member member = pointer.member();
        forget(
                memory,
                pointer.region(),
                member != null && member.isLimit() ? Span.of(memory.facts(), member) : Span.EVERYTHING);
    }

    /** Forgets what the last round changed. {@code earlier} is this memory as that round began. */
    public static void forgetChanges(Memory memory, Memory earlier) {
        for (IEntry<Region, Contents> entry : memory.store()) {
            Contents old = earlier.stored(entry.key());
            if (old == null) {
                continue;
            }
            for (Segment segment : entry.value().segments()) {
                Segment was = old.segments().get(old.indexOf(segment.start()));
                if (!was.content().equals(segment.content())) {
                    // A value that replaced one of its own shape is a variable; anything else may be a moving cursor.
                    boolean variable = was.span().equals(segment.span())
                            && segment.content() instanceof Content.Scalar
                            && !(entry.key().type() instanceof Type.Array);
                    Span lost = variable ? segment.span() : memberAround(entry.key(), segment.span());
                    forget(memory, entry.key(), lost);
                    if (lost.equals(Span.EVERYTHING)) {
                        break;
                    }
                }
            }
        }
    }

    /** A cursor does not leave the member that it writes to. */
    private static Span memberAround(Region region, Span changed) {
        for (Region.Named member : region.members()) {
            Span own = Sparing.span(member);
            if (!member.field().open()
                    && own.within(changed).equals(changed)
                    && region.type() instanceof RecordType record
                    && own.end() <= record.size() * 8) {
                return own;
            }
        }
        return Span.EVERYTHING;
    }

    private static void forget(Memory memory, Region region, Span span) {
        if (!memory.isConstant(region) && !span.isEmpty()) {
            Contents contents = memory.contents(region);
            contents.forEachValue(span, memory.facts(), memory::escape);
            memory.put(region, Forgetting.blank(memory, memory, region, contents, span));
        }
    }
}
