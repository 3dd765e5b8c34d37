package dev.proviso.engine.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A struct, union or class. It is made first and defined later, since its fields may point back to it. */
public final class RecordType implements Type {
    private final String name;
    private final boolean union;
    private long size = -1;
    private List<Field> fields = List.of();

    public RecordType(String name, boolean union) {
        this.name = name;
        this.union = union;
    }

    /** The fields include, at their offsets in this type, those of bases and of anonymous members. */
    public void define(long size, List<Field> fields) {
        this.size = size;
        this.fields = List.copyOf(fields);
    }

    public String name() {
        return name;
    }

    public boolean isUnion() {
        return union;
    }

    @Override
    public long size() {
        return size;
    }

    public List<Field> fields() {
        return fields;
    }

    public @Nullable Field field(String fieldName) {
        for (Field field : fields) {
            if (field.name().equals(fieldName)) {
                return field;
            }
        }
        return null;
    }

    /** By name and size, so that the units of a program agree. */
    @Override
    public boolean equals(Object other) {
        return other instanceof RecordType that && name.equals(that.name) && size == that.size;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
