package dev.proviso.engine.memory;

import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.value.Blob;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What stays of forgotten bytes: their taint. A pointer that led to an object with untrusted parts becomes an unknown pointer
 * to a stand-in with the same untrusted parts, so that the object's other fields stay clean.
 */
final class Residue {
    private static final int DEPTH = 3;

    /** The stand-ins that one forgetting may make; after them, a pointer leads to data that is untrusted throughout. */
    private static final int MAX_STAND_INS = 6;

    private static final String STAND_IN = "a pointer that other code may have changed";

    private record Link(Span span, Pointer target) {}

    private final Memory memory;
    private final Memory before;
    private int standIns;

    /** Taint is read from {@code before}. */
    Residue(Memory memory, Memory before) {
        this.memory = memory;
        this.before = before;
    }

    /** {@code onto}, with what stays of a span of {@code old}. */
    Contents leave(Contents onto, Region region, Contents old, Span span) {
        return leave(onto, region, old, span, 0, DEPTH);
    }

    private Contents leave(Contents onto, Region region, Contents old, Span span, long shift, int depth) {
        Content unknown = new Content.Unknown(memory.symbols().blob(region, Blob.Cause.CHANGED), 0);
        List<Segment> parts = new ArrayList<>(1);
        List<Segment> pointers = new ArrayList<>(0);
        Span target = shift == 0 ? span : new Span(span.start() + shift, span.end() + shift);
        long reached = target.start();
        for (Segment part : before.hasTaint() ? old.slice(span) : List.<Segment>of()) {
            Taint taint = Tainting.ofSpan(before, old, part.span(), 0);
            for (Link link : links(part)) {
                Taint behind = Tainting.ofStored(before, link.target, depth);
                if (behind.isEmpty()) {
                    continue;
                }
                Pointer standIn =
                        link.span.width() == memory.symbols().addressType().bits() ? standIn(link.target, depth) : null;
                long at = link.span.start() + shift;
                Content content = standIn == null ? unknown : new Content.Scalar(standIn, at, link.span.width());
                pointers.add(new Segment(
                        at, link.span.end() + shift, content, standIn == null ? behind.blur() : Taint.NONE));
            }
            if (!taint.isEmpty()) {
                if (reached < part.start() + shift) {
                    parts.add(new Segment(reached, part.start() + shift, unknown, Taint.NONE));
                }
                reached = part.end() + shift;
                parts.add(new Segment(part.start() + shift, reached, unknown, taint.blur()));
            }
        }
        for (Contents.Ghost ghost : before.hasTaint() ? old.ghosts() : List.<Contents.Ghost>of()) {
            Span own = Contents.ghostSpan(ghost, before.facts()).within(span);
            Taint behind = ghost.value() instanceof Pointer pointer && !own.isEmpty()
                    ? Tainting.ofStored(before, pointer, 1)
                    : Taint.NONE;
            if (!behind.isEmpty()) {
                pointers.add(new Segment(own.start() + shift, own.end() + shift, unknown, behind.blur()));
            }
        }
        if (reached < target.end()) {
            parts.add(new Segment(reached, target.end(), unknown, Taint.NONE));
        }
        Contents result = onto.replace(parts);
        for (Segment pointer : pointers) {
            result = result.replace(pointer);
        }
        return result;
    }

    /** The pointers in a segment: the one that was stored, or those that the path has read from unknown bytes. */
    private List<Link> links(Segment part) {
        if (part.value() instanceof Pointer pointer) {
            return List.of(new Link(part.span(), pointer));
        }
        List<Link> links = new ArrayList<>(0);
        if (part.content() instanceof Content.Unknown unknown && part.taint().isEmpty()) {
            for (Symbol symbol : unknown.blob().loaded()) {
                Derivation.Loaded place = (Derivation.Loaded) symbol.derivation();
                Region region = symbol.region();
                long start = place.start() + unknown.at();
                if (region != null
                        && start >= part.start()
                        && start + place.width() <= part.end()
                        && before.stored(region) != null) {
                    links.add(new Link(new Span(start, start + place.width()), Pointer.to(region)));
                }
            }
        }
        return links;
    }

    /** Null where the target is a plain buffer, which has no parts to keep apart. */
    private @Nullable Pointer standIn(Pointer target, int depth) {
        Contents old = before.stored(target.region());
        if (old == null
                || depth <= 1
                || standIns >= MAX_STAND_INS
                || !target.offset().isConstant()
                || isBuffer(target, old)) {
            return null;
        }
        standIns++;
        Type type = new Type.Ptr(
                Type.VOID, false, false, memory.symbols().addressType().size());
        Pointer fresh = (Pointer) memory.symbols().fresh(new Derivation.Described(STAND_IN, Location.NONE), type);
        Span span = Span.rest(before.facts(), target).within(new Span(0, Span.FAR / 2));
        Contents blank = Contents.of(
                new Content.Unknown(memory.symbols().blob(fresh.region(), Blob.Cause.CHANGED), 0), Taint.NONE);
        memory.put(fresh.region(), leave(blank, fresh.region(), old, span, -span.start(), depth - 1));
        return fresh;
    }

    private static boolean isBuffer(Pointer target, Contents contents) {
        Type type = target.member() != null
                ? target.member().field().type()
                : target.region().type();
        return !(type instanceof RecordType)
                && contents.segments().stream().noneMatch(part -> part.value() instanceof Pointer);
    }

    /** Each forgetting makes new ones and leaves the old behind, so they don't tell paths apart. */
    static boolean isStandIn(Region region) {
        Symbol address = region.address();
        return address != null
                && address.derivation() instanceof Derivation.Described origin
                && origin.words().equals(STAND_IN);
    }
}
