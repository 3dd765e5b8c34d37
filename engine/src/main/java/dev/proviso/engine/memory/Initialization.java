package dev.proviso.engine.memory;

import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Pointer;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Asks and states which bytes were never written. */
public final class Initialization {
    /** A byte that was never written, at {@code offset} from the pointer that was asked about. */
    public record Gap(long offset, @Nullable Origin since) {}

    private Initialization() {}

    /** The first such byte among those that {@code count} is sure to cover. */
    public static @Nullable Gap firstUnset(Memory memory, Pointer pointer, Num count) {
        Contents contents = memory.stored(pointer.region());
        BigInteger offset = memory.facts().constant(pointer.offset());
        if (contents == null || offset == null) {
            return null;
        }
        Span span = new Span(
                Span.bits(offset),
                Span.bits(offset.add(memory.facts().range(count).min())));
        Num extent = pointer.region().extent();
        if (extent != null) {
            span = span.within(
                    new Span(0, Span.bits(memory.facts().range(extent).max())));
        }
        for (Segment part : contents.slice(span)) {
            if (part.content() instanceof Content.Unset unset) {
                return new Gap((part.start() - Span.bits(offset)) / Byte.SIZE, unset.origin());
            }
        }
        return null;
    }

    /** Makes {@code size} bytes, or with -1 the rest of the buffer, count as never written. */
    public static void unset(Memory memory, Pointer pointer, long size, Origin step) {
        Facts facts = memory.facts();
        if (pointer.region().isReadOnly() || !pointer.offset().isConstant() || !facts.allows(facts.nonZero(pointer))) {
            return;
        }
        Span span = size < 0 ? Span.rest(facts, pointer) : Span.touched(facts, pointer, Num.of(size));
        Contents contents = Stores.outdate(
                memory, memory.contents(pointer.region()), pointer.offset(), Num.of(span.width() / Byte.SIZE), span);
        memory.put(pointer.region(), contents.replace(new Segment(span, new Content.Unset(step), Taint.NONE)));
    }
}
