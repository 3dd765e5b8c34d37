package dev.proviso.engine.infer;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.summary.Place;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Questions about the members of record types. */
final class Layouts {
    private Layouts() {}

    /** The record that a pointer of this type leads to, as an array's element too. */
    static @Nullable RecordType target(Type type) {
        return type instanceof Type.Ptr pointer && Place.element(pointer.target()) instanceof RecordType record
                ? record
                : null;
    }

    /** The record behind an address, as the code saw it before any cast. */
    static @Nullable RecordType target(Expr address) {
        RecordType inner = address instanceof Expr.Cast cast ? target(cast.operand()) : null;
        return inner != null ? inner : target(address.type());
    }

    /** Visits the members that lie within a record, at any depth. */
    static void members(RecordType record, Consumer<Field> action) {
        for (Field field : record.fields()) {
            action.accept(field);
            if (Place.element(field.type()) instanceof RecordType inner) {
                members(inner, action);
            }
        }
    }

    /** Visits a record and those that its pointers lead to, at any depth. */
    static void reachable(RecordType record, Set<RecordType> seen) {
        Deque<RecordType> pending = new ArrayDeque<>(List.of(record));
        while (!pending.isEmpty()) {
            RecordType next = pending.pop();
            if (seen.add(next)) {
                members(
                        next,
                        field -> Optional.ofNullable(target(Place.element(field.type())))
                                .ifPresent(pending::push));
            }
        }
    }

    /** Whether one record has the other as a member or a base, so that a cast between them renames no bytes. */
    static boolean embeds(RecordType outer, RecordType inner) {
        Set<Place> places = new HashSet<>();
        members(outer, field -> places.add(Place.of(field)));
        return inner.fields().stream().allMatch(field -> places.contains(Place.of(field)));
    }

    /** The innermost place at an offset in a variable. */
    static Place placeAt(Type type, long offset, Place whole) {
        if (type instanceof Type.Array array && array.element().size() > 0) {
            return placeAt(array.element(), offset % array.element().size(), whole);
        }
        for (Field field : type instanceof RecordType record ? record.fields() : List.<Field>of()) {
            if (offset >= field.offset()
                    && (field.open() || offset < field.offset() + field.type().size())) {
                return placeAt(field.type(), offset - field.offset(), Place.of(field));
            }
        }
        return whole;
    }
}
