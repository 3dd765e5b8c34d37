package dev.proviso.driver.sharing;

import dev.proviso.driver.codec.Decoder;
import dev.proviso.driver.codec.Records;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One object for each record type of the program. A field that points to a record points to the definition that the units
 * agree on, even if some only declare it; where two define it differently, to an incomplete type.
 */
final class SharedTypes {
    private static final long CONFLICT = -1;

    private static final class Entry {
        final RecordType type;
        final long[] targets;
        /** Where its fields are read from: the first unit that has it, and the first node there. */
        long source = Long.MAX_VALUE;

        Entry(Inventory.Layout layout) {
            type = new RecordType(layout.name(), layout.union());
            type.define(layout.size(), List.of());
            targets = new long[layout.targets().size()];
        }
    }

    private final Map<Long, Entry> entries = new HashMap<>();

    synchronized void add(int unit, List<Inventory.Layout> layouts) {
        for (Inventory.Layout layout : layouts) {
            Entry entry = entries.computeIfAbsent(layout.key(), key -> new Entry(layout));
            entry.source = Math.min(entry.source, source(unit, layout));
            for (int i = 0; i < entry.targets.length; i++) {
                long target = layout.targets().get(i);
                if (target != 0 && target != entry.targets[i]) {
                    entry.targets[i] = entry.targets[i] == 0 ? target : CONFLICT;
                }
            }
        }
    }

    private static long source(int unit, Inventory.Layout layout) {
        return (long) unit << Integer.SIZE | layout.node();
    }

    /** Puts the shared types in place of a unit's own, and defines those that it is the first to have. */
    void apply(int unit, List<Inventory.Layout> layouts, Decoder decoder) {
        layouts.forEach(layout -> decoder.substitute(layout.node(), entry(layout.key()).type));
        for (Inventory.Layout layout : layouts) {
            Entry entry = entry(layout.key());
            if (entry.source == source(unit, layout)) {
                entry.type.define(layout.size(), agreed(decoder.fields(layout.node()), layout, entry));
            }
        }
    }

    private List<Field> agreed(List<Field> own, Inventory.Layout layout, Entry entry) {
        List<Field> fields = new ArrayList<>(own);
        int slot = 0;
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            RecordType target = Layouts.target(field.type());
            if (target == null) {
                continue;
            }
            long key = entry.targets[slot];
            if (key != layout.targets().get(slot++)) {
                RecordType agreed = key == CONFLICT ? new RecordType(target.name(), target.isUnion()) : entry(key).type;
                fields.set(i, Records.with(Field.class, field, "type", leadingTo(agreed, field.type())));
            }
        }
        return fields;
    }

    private static Type leadingTo(RecordType target, Type type) {
        if (type instanceof Type.Ptr pointer) {
            return Records.with(Type.Ptr.class, pointer, "target", leadingTo(target, pointer.target()));
        }
        return type instanceof Type.Array array
                ? Records.with(Type.Array.class, array, "element", leadingTo(target, array.element()))
                : target;
    }

    private Entry entry(long key) {
        return Objects.requireNonNull(entries.get(key));
    }
}
