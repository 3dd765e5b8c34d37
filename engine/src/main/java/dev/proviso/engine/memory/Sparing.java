package dev.proviso.engine.memory;

import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.summary.Place;
import dev.proviso.engine.summary.Spared;
import dev.proviso.engine.value.Region;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps, through a forgetting, the members and variables that the code which ran is known not to write. */
final class Sparing {
    private Sparing() {}

    /** The spans of a region that stay, each with whether the code may have tested what it holds. */
    static Map<Span, Boolean> of(Region region, Span within, Spared callees, boolean tainted) {
        Map<Span, Boolean> spared = new LinkedHashMap<>();
        if (region.kind() instanceof Region.Static variable
                && !(Place.element(variable.global().type()) instanceof RecordType)) {
            Place place = Place.of(variable.global());
            return callees.spares(place) ? Map.of(within, callees.tests(place)) : Map.of();
        }
        List<Span> changed = new ArrayList<>();
        for (Region.Named member : region.members()) {
            Span span = span(member).within(within);
            Place place = Place.of(member.field());
            if (member.also() != null || !callees.spares(place)) {
                changed.add(span);
            } else if (!span.isEmpty()) {
                spared.put(span, tainted && callees.tests(place));
            }
        }
        spared.keySet().removeIf(span -> changed.stream().anyMatch(span::overlaps));
        return spared;
    }

    static Span span(Region.Named member) {
        Field field = member.field();
        long start = member.offset() * 8 + field.bitOffset();
        return new Span(
                start,
                start + (field.bitWidth() > 0 ? field.bitWidth() : field.type().size() * 8));
    }

    /** Puts back what the spans held. Untrusted data that may have been validated no longer counts by its range. */
    static Contents restore(Memory memory, Contents before, Contents after, Map<Span, Boolean> spared) {
        Contents result = after;
        for (Map.Entry<Span, Boolean> entry : spared.entrySet()) {
            boolean validated = entry.getValue()
                    && memory.hasTaint()
                    && !Tainting.ofSpan(memory, before, entry.getKey(), 0).isEmpty();
            if (!validated) {
                result = result.replace(before.slice(entry.getKey()));
            }
        }
        return result;
    }
}
