package dev.proviso.frontend.type;

import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Gives the IR's type for a source type. Records are defined at the end of the unit, when all are complete. */
public final class IrTypes {
    private final Types types;
    private final IdentityHashMap<Struct, RecordType> records = new IdentityHashMap<>();
    private final IdentityHashMap<Member, Field> fields = new IdentityHashMap<>();
    private final IdentityHashMap<Struct, Field.Owner> owners = new IdentityHashMap<>();
    private final Deque<Struct> undefined = new ArrayDeque<>();
    private final Map<Integer, Type.Int> integers = new HashMap<>();

    public IrTypes(Types types) {
        this.types = types;
    }

    public Type of(CType type) {
        CType bare = type.bare();
        if (bare instanceof CType.Int integer) {
            return integer(integer);
        } else if (bare instanceof CType.Pointer pointer) {
            return pointerTo(pointer.target());
        } else if (bare instanceof CType.Reference reference) {
            return new Type.Ptr(of(reference.target()), reference.target().isConst(), true, types.pointerSize());
        } else if (bare instanceof CType.Real real) {
            return new Type.Real(real.size());
        } else if (bare instanceof CType.Array array) {
            return new Type.Array(stored(array.element()), array.count());
        } else if (bare instanceof Struct struct) {
            return records.computeIfAbsent(struct, key -> {
                undefined.add(key);
                return new RecordType(key.name(), key.isUnion());
            });
        }
        return bare instanceof CType.Signature ? Type.CODE : Type.VOID;
    }

    /** The type of an object, which for a few scalars has more room than their value needs. */
    public Type stored(CType type) {
        Type value = of(type);
        long room = type.isScalar() ? types.size(type) : 0;
        return room > 0 && room > value.size() ? new Type.Array(new Type.Int(Byte.SIZE, false), room) : value;
    }

    public Type.Int integer(CType.Int type) {
        return integers.computeIfAbsent(
                type.signed() ? -type.bits() : type.bits(), key -> new Type.Int(Math.abs(key), key < 0));
    }

    public Type.Ptr pointerTo(CType target) {
        return new Type.Ptr(of(target), target.isConst(), false, types.pointerSize());
    }

    public Field field(Member member) {
        return fields.computeIfAbsent(
                member,
                m -> new Field(
                        m.name(),
                        m.bitWidth() > 0 ? of(m.type()) : stored(m.type()),
                        m.offset(),
                        m.bitOffset(),
                        m.bitWidth(),
                        isOpen(m),
                        owner(m.owner())));
    }

    private Field.Owner owner(Struct struct) {
        Field.Owner known = owners.get(struct);
        if (known == null) {
            Struct enclosing = struct.enclosing();
            Field.Owner outer = enclosing == null ? null : owner(enclosing);
            known = outer == null
                    ? new Field.Owner(struct.fullName() + "#" + shape(struct), struct.name(), struct.isUnion())
                    : new Field.Owner(outer.key(), outer.name(), outer.overlaid() || struct.isUnion());
            owners.put(struct, known);
        }
        return known;
    }

    /** C takes two definitions with one name and the same members for one type, wherever they stand. */
    private static String shape(Struct struct) {
        Layout layout = struct.layout();
        long hash = layout == null ? 0 : layout.size();
        for (Member member : layout == null ? List.<Member>of() : layout.namedMembers()) {
            hash = (hash * 1_000_003 + member.name().hashCode()) * 1_000_003 + member.offset() * 8 + member.bitOffset();
        }
        return Long.toHexString(hash);
    }

    private static boolean isOpen(Member member) {
        return member.open() && member.type().bare() instanceof CType.Array;
    }

    /** See {@link Unit#aliases}. */
    public Map<String, Set<String>> aliases() {
        Map<String, Set<String>> aliases = new TreeMap<>();
        for (Struct struct : records.keySet()) {
            for (String alias : struct.aliases()) {
                if (!alias.equals(struct.name())) {
                    aliases.computeIfAbsent(struct.name(), name -> new TreeSet<>())
                            .add(alias);
                }
            }
        }
        return aliases;
    }

    /** Defines the next record that was handed out; false when there is none left. */
    public boolean defineNext() {
        Struct struct = undefined.poll();
        if (struct == null) {
            return false;
        }
        Layout layout = struct.layout();
        if (layout != null && of(struct) instanceof RecordType record) {
            List<Field> visible = new ArrayList<>();
            for (Member member : layout.namedMembers()) {
                if (!member.hidden()) {
                    visible.add(field(member));
                }
            }
            record.define(layout.size(), visible);
        }
        return true;
    }
}
