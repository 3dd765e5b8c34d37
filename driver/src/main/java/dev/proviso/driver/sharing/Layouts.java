package dev.proviso.driver.sharing;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.Digester;
import dev.proviso.driver.codec.Hash;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keys the record types of one unit so that other units agree, whichever of the types behind pointers they define. */
final class Layouts extends Digester {
    private final IdentityHashMap<RecordType, Long> keys = new IdentityHashMap<>();
    private boolean behindPointer;

    Layouts(Checkout checkout) {
        super(checkout);
    }

    Inventory.Layout layout(int node, RecordType type) {
        List<Long> targets = new ArrayList<>();
        for (Field field : type.fields()) {
            RecordType target = target(field.type());
            if (target != null) {
                targets.add(target.size() < 0 ? 0 : key(target));
            }
        }
        return new Inventory.Layout(node, key(type), type.name(), type.isUnion(), type.size(), targets);
    }

    long key(RecordType type) {
        Long key = keys.get(type);
        if (key == null) {
            // Faulty code may hold a type within itself.
            keys.put(type, 0L);
            key = Hash.mix(super.recordType(type), of(type.fields()));
            keys.put(type, key);
        }
        return key;
    }

    /** The record that a type leads to through at least one pointer. */
    static @Nullable RecordType target(Type type) {
        boolean pointed = false;
        Type inner = type;
        while (inner instanceof Type.Ptr || inner instanceof Type.Array) {
            pointed |= inner instanceof Type.Ptr;
            inner = inner instanceof Type.Ptr pointer ? pointer.target() : ((Type.Array) inner).element();
        }
        return pointed && inner instanceof RecordType record ? record : null;
    }

    @Override
    protected long node(Record node) {
        boolean outer = behindPointer;
        behindPointer |= node instanceof Type.Ptr;
        long digest = components(node);
        behindPointer = outer;
        return digest;
    }

    @Override
    protected long recordType(RecordType type) {
        return behindPointer ? string(type.name()) : key(type);
    }
}
